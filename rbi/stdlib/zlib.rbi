# typed: true

module Zlib
  #: (?untyped, ?Integer) -> Integer
  def adler32(data = nil, initial = nil); end

  #: (?untyped, ?Integer) -> Integer
  def self.adler32(data = nil, initial = nil); end

  #: (?untyped, ?Integer) -> Integer
  def crc32(data = nil, initial = nil); end

  #: (?untyped, ?Integer) -> Integer
  def self.crc32(data = nil, initial = nil); end

  #: (String, ?Integer) -> String
  def self.deflate(data, level = nil); end

  #: (String) -> String
  def self.inflate(data); end

  #: (String) -> String
  def self.gunzip(data); end

  #: (String, ?level: Integer?, ?strategy: Integer?) -> String
  def self.gzip(data, level: nil, strategy: nil); end
end
