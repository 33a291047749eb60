# typed: true

class IO < Object
  include File::Constants
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: String } }
  SEEK_CUR = T.let(T.unsafe(nil), Integer)
  SEEK_DATA = T.let(T.unsafe(nil), Integer)
  SEEK_END = T.let(T.unsafe(nil), Integer)
  SEEK_HOLE = T.let(T.unsafe(nil), Integer)
  SEEK_SET = T.let(T.unsafe(nil), Integer)
  READABLE = T.let(T.unsafe(nil), Integer)
  WRITABLE = T.let(T.unsafe(nil), Integer)
  PRIORITY = T.let(T.unsafe(nil), Integer)

  module WaitReadable; end
  module WaitWritable; end
  class TimeoutError < IOError; end

  #: (String | Pathname, ?Integer?, ?Integer?) -> String
  def self.binread(path, length = nil, offset = nil); end

  #: (String | Pathname, ?Integer?, ?Integer?, ?encoding: String | Encoding, **untyped) -> String
  def self.read(path, length = nil, offset = nil, encoding: nil, **options); end

  #: (String | Pathname, Object, ?Integer?, **untyped) -> Integer
  def self.write(path, data, offset = nil, **options); end

  #: (String | Pathname, Object, ?Integer?, **untyped) -> Integer
  def self.binwrite(path, data, offset = nil, **options); end

  #: (String | Pathname, ?(String | Integer | nil), ?Integer, **untyped) -> Array[String]
  def self.readlines(path, separator = nil, limit = nil, **options); end

  #: (untyped, ?untyped, ?untyped, **untyped) { (String) -> top } -> nil
  #: (untyped, ?untyped, ?untyped, **untyped) -> Enumerator[String]
  def self.foreach(path, separator = nil, limit = nil, **options, &block); end

  #: (untyped, untyped, ?Integer?, ?Integer) -> Integer
  def self.copy_stream(source, destination, length = nil, offset = nil); end

  #: (Integer, ?untyped, **untyped) -> instance
  def self.for_fd(descriptor, mode = nil, **options); end

  #: (untyped, ?untyped, **untyped) ?{ (?) -> untyped } -> untyped
  def self.open(descriptor, mode = nil, **options, &block); end

  #: (?untyped, ?untyped, **untyped) -> [IO, IO]
  #: [U] (?untyped, ?untyped, **untyped) { ([IO, IO]) -> U } -> U
  def self.pipe(external = nil, internal = nil, **options, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.popen(*args, &block); end

  #: (Array[untyped]?, ?Array[untyped]?, ?Array[untyped]?, ?Numeric?) -> Array[Array[IO]]?
  def self.select(read, write = nil, error = nil, timeout = nil); end

  #: (String | Pathname, ?(String | Integer), ?Integer) -> Integer
  def self.sysopen(path, mode = nil, permissions = nil); end

  #: (top) -> IO?
  def self.try_convert(value); end

  #: (Integer, ?untyped, **untyped) -> void
  def initialize(descriptor, mode = nil, **options); end

  #: (BasicObject) -> self
  def <<(value); end

  #: (Symbol, ?Integer, ?Integer) -> nil
  def advise(advice, offset = nil, length = nil); end

  #: (bool) -> bool
  def autoclose=(value); end

  #: (bool) -> bool
  def close_on_exec=(value); end

  #: (bool) -> bool
  def sync=(value); end

  #: -> bool
  def autoclose?; end

  #: -> bool
  def binmode?; end

  #: -> bool
  def close_on_exec?; end

  #: -> bool
  def closed?; end

  #: -> bool
  def eof; end

  #: -> bool
  def eof?; end

  #: -> bool
  def isatty; end

  #: -> bool
  def tty?; end

  #: -> bool
  def sync; end

  #: -> self
  def binmode; end

  #: -> self
  def flush; end

  #: -> self
  def to_io; end

  #: -> nil
  def close; end

  #: -> nil
  def close_read; end

  #: -> nil
  def close_write; end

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

  #: -> Encoding?
  def external_encoding; end

  #: -> Encoding?
  def internal_encoding; end

  #: -> Encoding?
  def set_encoding_by_bom; end

  #: (Integer, ?untyped) -> Integer
  def fcntl(command, argument = nil); end

  #: (Integer, ?untyped) -> Integer
  def ioctl(command, argument = nil); end

  #: -> Integer?
  def fdatasync; end

  #: -> Integer?
  def fsync; end

  #: -> Integer?
  def getbyte; end

  #: -> Integer
  def fileno; end

  #: -> Integer
  def to_i; end

  #: -> Integer
  def pid; end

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

  #: -> String?
  def getc; end

  # Since Ruby 3.2.
  #: -> String?
  def path; end

  # Since Ruby 3.2.
  #: -> String?
  def to_path; end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String?
  def gets(separator = nil, limit = nil, chomp: nil); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String
  def readline(separator = nil, limit = nil, chomp: nil); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> Array[String]
  def readlines(separator = nil, limit = nil, chomp: nil); end

  #: -> String
  def inspect; end

  #: -> String
  def readchar; end

  #: (Integer, Integer, ?String) -> String
  def pread(length, offset, buffer = nil); end

  #: (Object, Integer) -> Integer
  def pwrite(data, offset); end

  #: (*BasicObject) -> nil
  def print(*values); end

  #: (*top) -> nil
  def printf(*values); end

  #: (*BasicObject) -> nil
  def puts(*values); end

  #: (Numeric | String) -> untyped
  def putc(character); end

  #: -> String
  #: (Integer?, ?String?) -> String?
  def read(length = nil, buffer = nil); end

  #: (Integer, ?String?) -> String
  #: (Integer, ?String?, ?exception: bool) -> untyped
  def read_nonblock(length, buffer = nil, exception: nil); end

  #: (Integer, ?String) -> String
  def readpartial(length, buffer = nil); end

  #: (Integer, ?String) -> String
  def sysread(length, buffer = nil); end

  #: (untyped, ?untyped, **untyped) -> IO
  def reopen(target, mode = nil, **options); end

  #: (Integer, ?(Integer | Symbol)) -> Integer
  def seek(offset, whence = nil); end

  #: (Integer, ?(Integer | Symbol)) -> Integer
  def sysseek(offset, whence = nil); end

  #: (String | Encoding | nil, ?(String | Encoding | nil), **untyped) -> self
  def set_encoding(external, internal = nil, **options); end

  #: -> File::Stat
  def stat; end

  #: (Object) -> Integer
  def syswrite(data); end

  # Since Ruby 3.2.
  #: -> Numeric?
  def timeout; end

  # Since Ruby 3.2.
  #: (Numeric?) -> Numeric?
  def timeout=(value); end

  #: (String | Integer) -> nil
  def ungetbyte(data); end

  #: (String | Integer) -> nil
  def ungetc(data); end

  #: (*untyped) -> untyped
  def wait(*args); end

  #: (*untyped) -> untyped
  def wait_priority(*args); end

  #: (*untyped) -> untyped
  def wait_readable(*args); end

  #: (*untyped) -> untyped
  def wait_writable(*args); end

  #: (*Object) -> Integer
  def write(*data); end

  #: (Object, ?exception: bool) -> untyped
  def write_nonblock(data, exception: nil); end

  #: -> [Integer, Integer]
  def winsize; end
end
