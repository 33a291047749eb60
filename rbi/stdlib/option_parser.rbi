# typed: true

class OptionParser < Object
  class ParseError < RuntimeError; end
  class AmbiguousOption < OptionParser::ParseError; end
  class InvalidArgument < OptionParser::ParseError; end
  class InvalidOption < OptionParser::ParseError; end
  class MissingArgument < OptionParser::ParseError; end
  class NeedlessArgument < OptionParser::ParseError; end

  #: (?String?, ?Integer, ?String) ?{ (OptionParser) -> top } -> void
  def initialize(banner = nil, width = nil, indent = nil, &block); end

  #: -> String
  def help; end

  #: -> String
  def to_s; end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def on(*options, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def on_head(*options, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def on_tail(*options, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def order(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def order!(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def parse(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def parse!(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def permute(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Array[String]
  def permute!(*args, &block); end

  #: (String) -> untyped
  def separator(text); end
end
