# typed: true

class StringIO < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: String } }

  #: (?String, ?(String | Integer), **untyped) -> StringIO
  #: [U] (?String, ?(String | Integer), **untyped) { (StringIO) -> U } -> U
  def self.open(string = nil, mode = nil, **options, &block); end

  #: (?String?, ?(String | Integer | nil), **untyped) -> void
  def initialize(string = nil, mode = nil, **options); end

  #: (top) -> self
  def <<(value); end

  #: -> self
  def binmode; end

  #: -> self
  def flush; end

  #: -> nil
  def close; end

  #: -> nil
  def close_read; end

  #: -> nil
  def close_write; end

  #: -> bool
  def closed?; end

  #: -> bool
  def closed_read?; end

  #: -> bool
  def closed_write?; end

  #: -> bool
  def eof; end

  #: -> bool
  def eof?; end

  #: -> bool
  def isatty; end

  #: -> bool
  def tty?; end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) { (String) -> top } -> self
  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> Enumerator[String]
  def each(separator = nil, limit = nil, chomp: nil, &block); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) { (String) -> top } -> self
  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> Enumerator[String]
  def each_line(separator = nil, limit = nil, chomp: nil, &block); end

  #: { (Integer) -> top } -> self
  #: -> Enumerator[Integer]
  def each_byte(&block); end

  #: { (Integer) -> top } -> self
  #: -> Enumerator[Integer]
  def each_codepoint(&block); end

  #: { (String) -> top } -> self
  #: -> Enumerator[String]
  def each_char(&block); end

  #: -> Integer?
  def getbyte; end

  #: -> String?
  def getc; end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String?
  def gets(separator = nil, limit = nil, chomp: nil); end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> Integer
  def readbyte; end

  #: -> Integer
  def rewind; end

  #: -> Integer
  def tell; end

  #: -> Integer
  def lineno; end

  #: (Integer) -> Integer
  def lineno=(value); end

  #: -> Integer
  def pos; end

  #: (Integer) -> Integer
  def pos=(value); end

  #: (*top) -> nil
  def print(*values); end

  #: (*top) -> nil
  def printf(*values); end

  #: (*top) -> nil
  def puts(*values); end

  #: -> String
  def readchar; end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String
  def readline(separator = nil, limit = nil, chomp: nil); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> Array[String]
  def readlines(separator = nil, limit = nil, chomp: nil); end

  #: (?Integer, ?String) -> String
  def readpartial(length = nil, buffer = nil); end

  #: (?Integer, ?String) -> String
  def sysread(length = nil, buffer = nil); end

  #: (Integer, ?Integer) -> Integer
  def seek(offset, whence = nil); end

  #: (String | Encoding | nil, ?(String | Encoding | nil), **untyped) -> self
  def set_encoding(external, internal = nil, **options); end

  #: -> String
  def string; end

  #: (String) -> String
  def string=(value); end

  #: -> bool
  def sync; end

  #: (bool) -> bool
  def sync=(value); end

  #: (Integer) -> Integer
  def truncate(length); end

  #: (*Object) -> Integer
  def write(*data); end

  #: (?Integer?, ?String?) -> String?
  def read(length = nil, buffer = nil); end
end
