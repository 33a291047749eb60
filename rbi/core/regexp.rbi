# typed: true

class Regexp < Object
  EXTENDED = T.let(T.unsafe(nil), Integer)
  FIXEDENCODING = T.let(T.unsafe(nil), Integer)
  IGNORECASE = T.let(T.unsafe(nil), Integer)
  MULTILINE = T.let(T.unsafe(nil), Integer)
  NOENCODING = T.let(T.unsafe(nil), Integer)

  class TimeoutError < RegexpError; end

  #: (String | Regexp, ?top, ?timeout: Numeric?) -> Regexp
  def self.compile(source, options = nil, timeout: nil); end

  #: (String | Symbol) -> String
  def self.escape(text); end

  #: (String | Symbol) -> String
  def self.quote(text); end

  #: -> MatchData?
  #: (Integer | String | Symbol) -> String?
  def self.last_match(group = nil); end

  # Since Ruby 3.2.
  #: (String | Regexp, *untyped) -> bool
  def self.linear_time?(pattern, *args); end

  # Since Ruby 3.2.
  #: -> (Float | Integer | nil)
  def self.timeout; end

  # Since Ruby 3.2.
  #: (Float | Integer | nil) -> (Float | Integer | nil)
  def self.timeout=(value); end

  #: (top) -> Regexp?
  def self.try_convert(value); end

  #: (*(String | Regexp | Symbol | Array[String | Regexp | Symbol])) -> Regexp
  def self.union(*patterns); end

  #: (String | Regexp, ?top, ?timeout: Numeric?) -> void
  def initialize(source, options = nil, timeout: nil); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def ===(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: (String | Symbol | nil) -> Integer?
  def =~(other); end

  #: -> Integer?
  def ~; end

  #: -> bool
  def casefold?; end

  #: -> bool
  def fixed_encoding?; end

  #: -> Encoding
  def encoding; end

  #: -> Integer
  def hash; end

  #: -> Integer
  def options; end

  #: -> String
  def inspect; end

  #: -> String
  def source; end

  #: -> String
  def to_s; end

  #: (String | Symbol | nil, ?Integer) -> MatchData?
  #: [U] (String | Symbol | nil, ?Integer) { (MatchData) -> U } -> U?
  def match(text, offset = nil, &block); end

  #: (String | Symbol | nil, ?Integer) -> bool
  def match?(text, offset = nil); end

  #: -> Hash[String, Array[Integer]]
  def named_captures; end

  #: -> Array[String]
  def names; end

  # Since Ruby 3.2.
  #: -> Float?
  def timeout; end
end

class MatchData < Object
  #: (top) -> bool
  def ==(other); end

  #: (top) -> bool
  def eql?(other); end

  #: (Integer | String | Symbol) -> String?
  #: (Range[Integer?]) -> Array[String]
  #: (Integer, Integer) -> Array[String]
  def [](group, length = nil); end

  #: (Integer | String | Symbol) -> Integer
  def begin(group); end

  #: (Integer | String | Symbol) -> Integer
  def end(group); end

  # Since Ruby 3.4.
  #: (Integer | String | Symbol) -> Integer
  def bytebegin(group); end

  # Since Ruby 3.4.
  #: (Integer | String | Symbol) -> Integer
  def byteend(group); end

  #: (Integer | String | Symbol) -> Array[Integer]
  def offset(group); end

  # Since Ruby 3.2.
  #: (Integer | String | Symbol) -> Array[Integer]
  def byteoffset(group); end

  #: -> Array[String]
  def captures; end

  # Since Ruby 3.2.
  #: -> Array[String]
  def deconstruct; end

  #: -> Array[String]
  def to_a; end

  # Since Ruby 3.2.
  #: (Array[Symbol]?) -> Hash[Symbol, String?]
  def deconstruct_keys(keys); end

  #: -> Integer
  def hash; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> String
  def inspect; end

  #: -> String
  def post_match; end

  #: -> String
  def pre_match; end

  #: -> String
  def string; end

  #: -> String
  def to_s; end

  #: (Integer | String | Symbol) -> String?
  def match(group); end

  #: (Integer | String | Symbol) -> Integer?
  def match_length(group); end

  #: -> Hash[String, String?]
  #: (?symbolize_names: bool) -> Hash[untyped, String?]
  def named_captures(symbolize_names: nil); end

  #: -> Array[String]
  def names; end

  #: -> Regexp
  def regexp; end

  #: (*(Integer | String | Symbol | Range[Integer?])) -> Array[String]
  def values_at(*groups); end
end
