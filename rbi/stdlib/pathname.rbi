# typed: true

class Pathname < Object
  #: -> Pathname
  def self.getwd; end

  #: -> Pathname
  def self.pwd; end

  #: (String | Pathname | Array[String | Pathname], ?Integer, **untyped) -> Array[Pathname]
  #: (String | Pathname | Array[String | Pathname], ?Integer, **untyped) { (Pathname) -> top } -> nil
  def self.glob(pattern, flags = nil, **options, &block); end

  # Since Ruby 3.4.
  #: -> Pathname
  #: [U] () { (Pathname) -> U } -> U
  def self.mktmpdir(&block); end

  #: (top) -> void
  def initialize(path); end

  #: (String | Pathname) -> Pathname
  def +(other); end

  #: (String | Pathname) -> Pathname
  def /(other); end

  #: (untyped) -> Integer?
  def <=>(other); end

  #: (untyped) -> bool
  def ==(other); end

  #: (untyped) -> bool
  def ===(other); end

  #: (untyped) -> bool
  def eql?(other); end

  #: -> bool
  def absolute?; end

  #: -> bool
  def blockdev?; end

  #: -> bool
  def chardev?; end

  #: -> bool
  def directory?; end

  #: -> bool
  def empty?; end

  #: -> bool
  def executable?; end

  #: -> bool
  def executable_real?; end

  #: -> bool
  def exist?; end

  #: -> bool
  def file?; end

  #: -> bool
  def grpowned?; end

  #: -> bool
  def mountpoint?; end

  #: -> bool
  def owned?; end

  #: -> bool
  def pipe?; end

  #: -> bool
  def readable?; end

  #: -> bool
  def readable_real?; end

  #: -> bool
  def relative?; end

  #: -> bool
  def root?; end

  #: -> bool
  def setgid?; end

  #: -> bool
  def setuid?; end

  #: -> bool
  def socket?; end

  #: -> bool
  def sticky?; end

  #: -> bool
  def symlink?; end

  #: -> bool
  def writable?; end

  #: -> bool
  def writable_real?; end

  #: -> bool
  def zero?; end

  #: { (Pathname) -> top } -> untyped
  #: -> Enumerator[Pathname]
  def ascend(&block); end

  #: { (Pathname) -> top } -> untyped
  #: -> Enumerator[Pathname]
  def descend(&block); end

  #: -> Time
  def atime; end

  #: -> Time
  def birthtime; end

  #: -> Time
  def ctime; end

  #: -> Time
  def mtime; end

  #: (?String) -> Pathname
  def basename(suffix = nil); end

  #: -> String
  #: (Integer?, ?Integer) -> untyped
  def binread(length = nil, offset = nil); end

  #: (?Integer?, ?Integer, **untyped) -> String
  def read(length = nil, offset = nil, **options); end

  #: (Object, ?Integer, **untyped) -> Integer
  def write(data, offset = nil, **options); end

  #: (Object, ?Integer, **untyped) -> Integer
  def binwrite(data, offset = nil, **options); end

  #: (?bool) -> Array[Pathname]
  def children(with_directory = nil); end

  #: (Integer) -> Integer
  def chmod(mode); end

  #: (Integer) -> Integer
  def lchmod(mode); end

  #: (Integer?, Integer?) -> Integer
  def chown(owner, group); end

  #: (Integer?, Integer?) -> Integer
  def lchown(owner, group); end

  #: (?bool) -> Pathname
  def cleanpath(consider_symlink = nil); end

  #: -> untyped
  def delete; end

  #: -> untyped
  def unlink; end

  #: -> untyped
  def rmdir; end

  #: -> Pathname
  def dirname; end

  #: -> Pathname
  def parent; end

  #: -> Pathname
  def readlink; end

  #: (?bool) { (Pathname) -> top } -> Array[Pathname]
  #: (?bool) -> Enumerator[Pathname]
  def each_child(with_directory = nil, &block); end

  #: { (Pathname) -> top } -> untyped
  #: -> Enumerator[Pathname]
  def each_entry(&block); end

  #: { (String) -> top } -> untyped
  #: -> Enumerator[String]
  def each_filename(&block); end

  #: (*untyped) { (String) -> top } -> untyped
  #: (*untyped) -> Enumerator[String]
  def each_line(*args, &block); end

  #: -> Array[Pathname]
  def entries; end

  #: (?(String | Pathname | nil)) -> Pathname
  def expand_path(base = nil); end

  #: (?(String | Pathname | nil)) -> Pathname
  def realpath(base = nil); end

  #: (?(String | Pathname | nil)) -> Pathname
  def realdirpath(base = nil); end

  #: -> String
  def extname; end

  #: -> String
  def ftype; end

  #: -> String
  def inspect; end

  #: -> String
  def to_path; end

  #: -> String
  def to_s; end

  #: (?ignore_error: bool) { (Pathname) -> top } -> nil
  #: (?ignore_error: bool) -> Enumerator[Pathname]
  def find(ignore_error: nil, &block); end

  #: (String, ?Integer) -> bool
  def fnmatch(pattern, flags = nil); end

  #: (String, ?Integer) -> bool
  def fnmatch?(pattern, flags = nil); end

  #: (String | Pathname | Array[String | Pathname], ?Integer) -> Array[Pathname]
  #: (String | Pathname | Array[String | Pathname], ?Integer) { (Pathname) -> top } -> nil
  def glob(pattern, flags = nil, &block); end

  #: -> Integer
  def hash; end

  #: -> Integer
  def size; end

  #: (*(String | Pathname)) -> Pathname
  def join(*parts); end

  #: -> File::Stat
  def lstat; end

  #: -> File::Stat
  def stat; end

  #: (String | Pathname) -> Integer
  def make_link(other); end

  #: (String | Pathname) -> Integer
  def make_symlink(other); end

  #: (String | Pathname) -> Integer
  def rename(other); end

  #: (?Integer) -> Integer
  def mkdir(permissions = nil); end

  #: (**untyped) -> untyped
  def mkpath(**options); end

  #: (**untyped) -> untyped
  def rmtree(**options); end

  #: (?(String | Integer), ?Integer?, **untyped) -> File
  #: [U] (?(String | Integer), ?Integer?, **untyped) { (File) -> U } -> U
  def open(mode = nil, permissions = nil, **options, &block); end

  #: -> Dir
  #: [U] () { (Dir) -> U } -> U
  def opendir(&block); end

  #: (?(String | Integer | nil), ?Integer, **untyped) -> Array[String]
  def readlines(separator = nil, limit = nil, **options); end

  #: (String | Pathname) -> Pathname
  def relative_path_from(base); end

  #: -> Integer?
  def size?; end

  #: -> Integer?
  def world_readable?; end

  #: -> Integer?
  def world_writable?; end

  #: -> [Pathname, Pathname]
  def split; end

  #: (String | Regexp, ?(String | Hash[untyped, untyped])) ?{ (String) -> top } -> Pathname
  def sub(pattern, replacement = nil, &block); end

  #: (String) -> Pathname
  def sub_ext(extension); end

  #: (?(String | Integer), ?Integer) -> Integer
  def sysopen(mode = nil, permissions = nil); end

  #: (Integer) -> Integer
  def truncate(length); end

  #: (Time | Numeric, Time | Numeric) -> Integer
  def utime(accessed, modified); end

  # Since Ruby 3.2.
  #: (Time | Numeric, Time | Numeric) -> Integer
  def lutime(accessed, modified); end
end
