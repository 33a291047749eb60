# typed: true

module Shellwords
  #: (untyped) -> String
  def self.escape(word); end

  #: (untyped) -> String
  def shellescape(word); end

  #: (untyped) -> String
  def self.shellescape(word); end

  #: (Array[untyped]) -> String
  def self.join(words); end

  #: (Array[untyped]) -> String
  def shelljoin(words); end

  #: (Array[untyped]) -> String
  def self.shelljoin(words); end

  #: (String) -> Array[String]
  def self.split(line); end

  #: (String) -> Array[String]
  def shellsplit(line); end

  #: (String) -> Array[String]
  def self.shellsplit(line); end

  #: (String) -> Array[String]
  def shellwords(line); end

  #: (String) -> Array[String]
  def self.shellwords(line); end
end
