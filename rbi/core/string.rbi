# typed: true

class String < Object
  include Comparable

  #: (top) -> String?
  def self.try_convert(value); end

  #: (?String, ?encoding: String | Encoding | nil, ?capacity: Integer) -> void
  def initialize(string = nil, encoding: nil, capacity: nil); end

  #: (BasicObject) -> String
  def %(values); end

  #: (Integer) -> String
  def *(times); end

  #: (String) -> String
  def +(other); end

  #: -> String
  def +@; end

  #: -> String
  def -@; end

  # Since Ruby 3.2.
  #: -> String
  def dedup; end

  #: (String | Integer | Object) -> String
  def <<(other); end

  #: (String) -> Integer?
  #: (top) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def ===(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: (Object) -> Integer?
  def =~(other); end

  #: (Integer | Range[Integer?] | String | Regexp, ?(Integer | String | Symbol)) -> String?
  def [](index, length = nil); end

  #: (Integer | Range[Integer?] | String | Regexp, ?(Integer | String | Symbol)) -> String?
  def slice(index, length = nil); end

  #: (Integer | Range[Integer?] | String | Regexp, ?(Integer | String | Symbol)) -> String?
  def slice!(index, length = nil); end

  #: (untyped, untyped, ?untyped) -> String
  def []=(index, value, replacement = nil); end

  # Since Ruby 3.4.
  #: (*(String | Integer)) -> String
  def append_as_bytes(*objects); end

  #: -> bool
  def ascii_only?; end

  #: -> bool
  def empty?; end

  #: -> bool
  def valid_encoding?; end

  #: -> String
  def b; end

  #: -> String
  def chop; end

  #: -> String
  def chr; end

  #: -> String
  def clear; end

  #: -> String
  def dump; end

  #: -> String
  def undump; end

  #: -> String
  def inspect; end

  #: -> String
  def next; end

  #: -> String
  def next!; end

  #: -> String
  def succ; end

  #: -> String
  def succ!; end

  #: -> String
  def reverse; end

  #: -> String
  def reverse!; end

  #: -> String
  def to_s; end

  #: -> String
  def to_str; end

  #: (*String) -> String
  def strip(*selectors); end

  #: (*String) -> String
  def lstrip(*selectors); end

  #: (*String) -> String
  def rstrip(*selectors); end

  #: (*String) -> String?
  def strip!(*selectors); end

  #: (*String) -> String?
  def lstrip!(*selectors); end

  #: (*String) -> String?
  def rstrip!(*selectors); end

  #: -> String?
  def chop!; end

  #: (String | Regexp, ?Integer) -> Integer?
  def index(pattern, offset = nil); end

  #: (String | Regexp, ?Integer) -> Integer?
  def rindex(pattern, offset = nil); end

  # Since Ruby 3.2.
  #: (String | Regexp, ?Integer) -> Integer?
  def byteindex(pattern, offset = nil); end

  # Since Ruby 3.2.
  #: (String | Regexp, ?Integer) -> Integer?
  def byterindex(pattern, offset = nil); end

  #: ?{ (Integer) -> top } -> Array[Integer]
  def bytes(&block); end

  #: ?{ (Integer) -> top } -> Array[Integer]
  def codepoints(&block); end

  #: ?{ (String) -> top } -> Array[String]
  def chars(&block); end

  #: ?{ (String) -> top } -> Array[String]
  def grapheme_clusters(&block); end

  #: -> Integer
  def bytesize; end

  #: -> Integer
  def hash; end

  #: -> Integer
  def hex; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> Integer
  def oct; end

  #: -> Integer
  def ord; end

  #: (Integer | Range[Integer?], ?Integer) -> String?
  def byteslice(index, length = nil); end

  # Since Ruby 3.2.
  #: (*untyped) -> String
  def bytesplice(*args); end

  #: (*Symbol) -> String
  def capitalize(*options); end

  #: (*Symbol) -> String
  def downcase(*options); end

  #: (*Symbol) -> String
  def swapcase(*options); end

  #: (*Symbol) -> String
  def upcase(*options); end

  #: (*Symbol) -> String?
  def capitalize!(*options); end

  #: (*Symbol) -> String?
  def downcase!(*options); end

  #: (*Symbol) -> String?
  def swapcase!(*options); end

  #: (*Symbol) -> String?
  def upcase!(*options); end

  #: (BasicObject) -> Integer?
  def casecmp(other); end

  #: (top) -> untyped
  def casecmp?(other); end

  #: (Integer, ?String) -> String
  def center(width, padding = nil); end

  #: (Integer, ?String) -> String
  def ljust(width, padding = nil); end

  #: (Integer, ?String) -> String
  def rjust(width, padding = nil); end

  #: (?String?) -> String
  def chomp(separator = nil); end

  #: (?String?) -> String?
  def chomp!(separator = nil); end

  #: (*(String | Integer | Object)) -> String
  def concat(*others); end

  #: (*String) -> String
  def prepend(*others); end

  #: (String, *String) -> Integer
  def count(selector, *others); end

  #: (String) -> String
  def crypt(salt); end

  #: (String, *String) -> String
  def delete(selector, *others); end

  #: (String, *String) -> String?
  def delete!(selector, *others); end

  #: (String) -> String
  def delete_prefix(affix); end

  #: (String) -> String
  def delete_suffix(affix); end

  #: (String) -> String?
  def delete_prefix!(affix); end

  #: (String) -> String?
  def delete_suffix!(affix); end

  #: { (Integer) -> top } -> String
  #: -> Enumerator[Integer]
  def each_byte(&block); end

  #: { (Integer) -> top } -> String
  #: -> Enumerator[Integer]
  def each_codepoint(&block); end

  #: { (String) -> top } -> String
  #: -> Enumerator[String]
  def each_char(&block); end

  #: { (String) -> top } -> String
  #: -> Enumerator[String]
  def each_grapheme_cluster(&block); end

  #: (?String?, ?chomp: bool) { (String) -> top } -> String
  #: (?String?, ?chomp: bool) -> Enumerator[String]
  def each_line(separator = nil, chomp: nil, &block); end

  #: (?String?, ?chomp: bool) ?{ (String) -> top } -> Array[String]
  def lines(separator = nil, chomp: nil, &block); end

  #: (?(String | Encoding), ?(String | Encoding), **untyped) -> String
  def encode(to = nil, from = nil, **options); end

  #: (?(String | Encoding), ?(String | Encoding), **untyped) -> String
  def encode!(to = nil, from = nil, **options); end

  #: -> Encoding
  def encoding; end

  #: (*String) -> bool
  def end_with?(*suffixes); end

  #: (*(String | Regexp)) -> bool
  def start_with?(*prefixes); end

  #: (String | Encoding) -> String
  def force_encoding(encoding); end

  #: -> self
  def freeze; end

  #: (Integer) -> Integer?
  def getbyte(index); end

  #: (Integer, Integer) -> Integer
  def setbyte(index, byte); end

  #: (String | Regexp) -> Enumerator[String]
  #: (String | Regexp) { (String) -> top } -> String
  #: (String | Regexp, String | Hash[untyped, untyped]) -> String
  def gsub(pattern, replacement = nil, &block); end

  #: (String | Regexp) -> Enumerator[String]
  #: (String | Regexp) { (String) -> top } -> String?
  #: (String | Regexp, String | Hash[untyped, untyped]) -> String?
  def gsub!(pattern, replacement = nil, &block); end

  #: (String | Regexp) { (String) -> top } -> String
  #: (String | Regexp, String | Hash[untyped, untyped]) -> String
  def sub(pattern, replacement = nil, &block); end

  #: (String | Regexp) { (String) -> top } -> String?
  #: (String | Regexp, String | Hash[untyped, untyped]) -> String?
  def sub!(pattern, replacement = nil, &block); end

  #: (String) -> bool
  def include?(other); end

  #: (Integer, String) -> String
  def insert(index, other); end

  #: -> Symbol
  def intern; end

  #: -> Symbol
  def to_sym; end

  #: (String | Regexp, ?Integer) -> MatchData?
  #: [U] (String | Regexp, ?Integer) { (MatchData) -> U } -> U?
  def match(pattern, offset = nil, &block); end

  #: (String | Regexp, ?Integer) -> bool
  def match?(pattern, offset = nil); end

  #: (String | Regexp) -> [String, String, String]
  def partition(separator); end

  #: (String | Regexp) -> [String, String, String]
  def rpartition(separator); end

  #: (String) -> String
  def replace(other); end

  #: (String | Regexp) -> Array[Array[String] | String]
  #: (String | Regexp) { (untyped) -> top } -> Array[Array[String] | String]
  def scan(pattern, &block); end

  #: (?String?) ?{ (String) -> top } -> String
  def scrub(replacement = nil, &block); end

  #: (?String?) ?{ (String) -> top } -> String
  def scrub!(replacement = nil, &block); end

  #: (?(String | Regexp | nil), ?Integer) ?{ (String) -> top } -> Array[String]
  def split(pattern = nil, limit = nil, &block); end

  #: (*String) -> String
  def squeeze(*selectors); end

  #: (*String) -> String?
  def squeeze!(*selectors); end

  #: (?Integer) -> Integer
  def sum(bits = nil); end

  #: -> Complex
  def to_c; end

  #: -> BigDecimal
  def to_d; end

  #: -> Float
  def to_f; end

  #: (?Integer) -> Integer
  def to_i(base = nil); end

  #: -> Rational
  def to_r; end

  #: (String, String) -> String
  def tr(from, to); end

  #: (String, String) -> String
  def tr_s(from, to); end

  #: (String, String) -> String?
  def tr!(from, to); end

  #: (String, String) -> String?
  def tr_s!(from, to); end

  #: (?Symbol) -> String
  def unicode_normalize(form = nil); end

  #: (?Symbol) -> String
  def unicode_normalize!(form = nil); end

  #: (?Symbol) -> bool
  def unicode_normalized?(form = nil); end

  #: (String, ?offset: Integer) ?{ (?) -> untyped } -> Array[Integer | Float | String | nil]
  def unpack(template, offset: nil, &block); end

  #: (untyped, ?offset: Integer) -> untyped
  def unpack1(template, offset: nil); end

  #: (String, ?bool) { (String) -> top } -> String
  #: (String, ?bool) -> Enumerator[String]
  def upto(last, exclusive = nil, &block); end

  #: -> String
  def shellescape; end

  #: -> Array[String]
  def shellsplit; end
end
