# typed: true

class StringScanner < Object
  #: (String, ?untyped, ?fixed_anchor: bool) -> void
  def initialize(string, dup = nil, fixed_anchor: nil); end

  #: (Integer | String | Symbol) -> String?
  def [](group); end

  #: -> bool
  def beginning_of_line?; end

  #: -> bool
  def bol?; end

  #: -> bool
  def eos?; end

  #: -> bool
  def matched?; end

  #: -> bool
  def rest?; end

  #: -> Integer
  def charpos; end

  #: -> Integer
  def rest_size; end

  #: (String | Regexp) -> String?
  def check(pattern); end

  #: (String | Regexp) -> String?
  def check_until(pattern); end

  #: (String | Regexp) -> String?
  def scan(pattern); end

  #: (String | Regexp) -> String?
  def scan_until(pattern); end

  #: (String | Regexp) -> Integer?
  def exist?(pattern); end

  #: (String | Regexp) -> Integer?
  def match?(pattern); end

  #: (String | Regexp) -> Integer?
  def skip(pattern); end

  #: (String | Regexp) -> Integer?
  def skip_until(pattern); end

  #: -> String?
  def getch; end

  #: -> String?
  def get_byte; end

  #: -> String?
  def matched; end

  #: -> String?
  def post_match; end

  #: -> String?
  def pre_match; end

  #: (Integer) -> String
  def peek(length); end

  #: -> Integer
  def pos; end

  #: (Integer) -> Integer
  def pos=(value); end

  #: -> String
  def rest; end

  #: -> String
  def string; end

  #: (String) -> String
  def string=(value); end
end
