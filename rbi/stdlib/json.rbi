# typed: true

module JSON
  class JSONError < StandardError; end
  class GeneratorError < JSON::JSONError; end
  class ParserError < JSON::JSONError; end
  class NestingError < JSON::ParserError; end

  #: (untyped, ?untyped, ?untyped, ?untyped) -> untyped
  def dump(value, destination = nil, limit = nil, options = nil); end

  #: (untyped, ?untyped, ?untyped, ?untyped) -> untyped
  def self.dump(value, destination = nil, limit = nil, options = nil); end

  #: (untyped, ?untyped) -> String
  def generate(value, options = nil); end

  #: (untyped, ?untyped) -> String
  def self.generate(value, options = nil); end

  #: (untyped, ?untyped) -> String
  def fast_generate(value, options = nil); end

  #: (untyped, ?untyped) -> String
  def self.fast_generate(value, options = nil); end

  #: (untyped, ?untyped) -> String
  def pretty_generate(value, options = nil); end

  #: (untyped, ?untyped) -> String
  def self.pretty_generate(value, options = nil); end

  #: (untyped, ?untyped, ?untyped) -> untyped
  def load(source, callback = nil, options = nil); end

  #: (untyped, ?untyped, ?untyped) -> untyped
  def self.load(source, callback = nil, options = nil); end

  # Since Ruby 3.4.
  #: (untyped, ?untyped, ?untyped) -> untyped
  def unsafe_load(source, callback = nil, options = nil); end

  # Since Ruby 3.4.
  #: (untyped, ?untyped, ?untyped) -> untyped
  def self.unsafe_load(source, callback = nil, options = nil); end

  #: (String | Pathname, ?untyped) -> untyped
  def load_file(path, options = nil); end

  #: (String | Pathname, ?untyped) -> untyped
  def self.load_file(path, options = nil); end

  #: (String | Pathname, ?untyped) -> untyped
  def load_file!(path, options = nil); end

  #: (String | Pathname, ?untyped) -> untyped
  def self.load_file!(path, options = nil); end

  #: (String, ?untyped) -> untyped
  def parse(source, options = nil); end

  #: (String, ?untyped) -> untyped
  def self.parse(source, options = nil); end

  #: (String, ?untyped) -> untyped
  def parse!(source, options = nil); end

  #: (String, ?untyped) -> untyped
  def self.parse!(source, options = nil); end
end
