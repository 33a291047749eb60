# typed: true

class Symbol < Object
  include Comparable

  #: -> Array[Symbol]
  def self.all_symbols; end

  #: (BasicObject) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (top) -> bool
  def ===(other); end

  #: (BasicObject) -> Integer?
  def =~(other); end

  #: (Integer | Range[Integer?] | String | Regexp, ?(Integer | String | Symbol)) -> String
  def [](index, length = nil); end

  #: (Integer | Range[Integer?] | String | Regexp, ?(Integer | String | Symbol)) -> String
  def slice(index, length = nil); end

  #: (*Symbol) -> Symbol
  def capitalize(*options); end

  #: (*Symbol) -> Symbol
  def downcase(*options); end

  #: (*Symbol) -> Symbol
  def swapcase(*options); end

  #: (*Symbol) -> Symbol
  def upcase(*options); end

  #: (Symbol) -> Integer?
  def casecmp(other); end

  #: (Symbol) -> bool?
  def casecmp?(other); end

  #: -> bool
  def empty?; end

  #: -> Encoding
  def encoding; end

  #: (*String) -> bool
  def end_with?(*suffixes); end

  #: (*(String | Regexp)) -> bool
  def start_with?(*prefixes); end

  #: -> String
  def id2name; end

  #: -> String
  def inspect; end

  #: -> String
  def name; end

  #: -> String
  def to_s; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: (String | Regexp, ?Integer) ?{ (?) -> untyped } -> MatchData?
  def match(pattern, offset = nil, &block); end

  #: (untyped, ?Integer) -> bool
  def match?(pattern, offset = nil); end

  #: -> Symbol
  def next; end

  #: -> Symbol
  def succ; end

  #: -> Symbol
  def to_sym; end

  #: -> Symbol
  def intern; end

  #: -> Proc
  def to_proc; end
end
