# typed: true

class File < IO
  Elem = type_member(:out) { { fixed: String } }
  PATH_SEPARATOR = T.let(T.unsafe(nil), String)
  SEPARATOR = T.let(T.unsafe(nil), String)
  Separator = T.let(T.unsafe(nil), String)
  ALT_SEPARATOR = T.let(T.unsafe(nil), T.nilable(String))

  module Constants
    # Access, for `File.open`.
    RDONLY = T.let(T.unsafe(nil), Integer)
    WRONLY = T.let(T.unsafe(nil), Integer)
    RDWR = T.let(T.unsafe(nil), Integer)
    APPEND = T.let(T.unsafe(nil), Integer)
    BINARY = T.let(T.unsafe(nil), Integer)

    # Making the file.
    CREAT = T.let(T.unsafe(nil), Integer)
    EXCL = T.let(T.unsafe(nil), Integer)
    TRUNC = T.let(T.unsafe(nil), Integer)
    TMPFILE = T.let(T.unsafe(nil), Integer)

    # When data reaches the disk.
    SYNC = T.let(T.unsafe(nil), Integer)
    DSYNC = T.let(T.unsafe(nil), Integer)
    RSYNC = T.let(T.unsafe(nil), Integer)
    DIRECT = T.let(T.unsafe(nil), Integer)
    NONBLOCK = T.let(T.unsafe(nil), Integer)

    # Other effects of opening.
    NOFOLLOW = T.let(T.unsafe(nil), Integer)
    NOCTTY = T.let(T.unsafe(nil), Integer)
    NOATIME = T.let(T.unsafe(nil), Integer)
    SHARE_DELETE = T.let(T.unsafe(nil), Integer)

    # For `File#flock`.
    LOCK_SH = T.let(T.unsafe(nil), Integer)
    LOCK_EX = T.let(T.unsafe(nil), Integer)
    LOCK_UN = T.let(T.unsafe(nil), Integer)
    LOCK_NB = T.let(T.unsafe(nil), Integer)

    # For `File.fnmatch` and `Dir.glob`.
    FNM_PATHNAME = T.let(T.unsafe(nil), Integer)
    FNM_DOTMATCH = T.let(T.unsafe(nil), Integer)
    FNM_EXTGLOB = T.let(T.unsafe(nil), Integer)
    FNM_NOESCAPE = T.let(T.unsafe(nil), Integer)
    FNM_CASEFOLD = T.let(T.unsafe(nil), Integer)
    FNM_SYSCASE = T.let(T.unsafe(nil), Integer)
    FNM_SHORTNAME = T.let(T.unsafe(nil), Integer)

    NULL = T.let(T.unsafe(nil), String)
  end

  #: (String | Pathname, ?(String | Pathname | nil)) -> String
  def self.absolute_path(path, base = nil); end

  #: (top, ?top) -> String
  def self.expand_path(path, base = nil); end

  #: (String | Pathname, ?(String | Pathname | nil)) -> String
  def self.realpath(path, base = nil); end

  #: (String | Pathname, ?(String | Pathname | nil)) -> String
  def self.realdirpath(path, base = nil); end

  #: (String | Pathname) -> bool
  def self.absolute_path?(path); end

  #: (String | Pathname | IO) -> Time
  def self.atime(file); end

  #: (String | Pathname | IO) -> Time
  def self.birthtime(file); end

  #: (String | Pathname | IO) -> Time
  def self.ctime(file); end

  #: (String | Pathname | IO) -> Time
  def self.mtime(file); end

  #: (String | Pathname, ?String) -> String
  def self.basename(path, suffix = nil); end

  #: (top) -> bool
  def self.blockdev?(file); end

  #: (top) -> bool
  def self.chardev?(file); end

  #: (top) -> bool
  def self.directory?(file); end

  #: (top) -> bool
  def self.empty?(file); end

  #: (top) -> bool
  def self.executable?(file); end

  #: (top) -> bool
  def self.executable_real?(file); end

  #: (top) -> bool
  def self.exist?(file); end

  #: (top) -> bool
  def self.file?(file); end

  #: (top) -> bool
  def self.grpowned?(file); end

  #: (top) -> bool
  def self.owned?(file); end

  #: (top) -> bool
  def self.pipe?(file); end

  #: (top) -> bool
  def self.readable?(file); end

  #: (top) -> bool
  def self.readable_real?(file); end

  #: (top) -> bool
  def self.setgid?(file); end

  #: (top) -> bool
  def self.setuid?(file); end

  #: (top) -> bool
  def self.socket?(file); end

  #: (top) -> bool
  def self.sticky?(file); end

  #: (top) -> bool
  def self.symlink?(file); end

  #: (top) -> bool
  def self.writable?(file); end

  #: (top) -> bool
  def self.writable_real?(file); end

  #: (top) -> bool
  def self.zero?(file); end

  #: (Integer, *(String | Pathname)) -> Integer
  def self.chmod(mode, *paths); end

  #: (Integer, *(String | Pathname)) -> Integer
  def self.lchmod(mode, *paths); end

  #: (Integer?, Integer?, *(String | Pathname)) -> Integer
  def self.chown(owner, group, *paths); end

  #: (Integer?, Integer?, *(String | Pathname)) -> Integer
  def self.lchown(owner, group, *paths); end

  #: (*(String | Pathname)) -> Integer
  def self.delete(*paths); end

  #: (*(String | Pathname)) -> Integer
  def self.unlink(*paths); end

  #: (String | Pathname, ?Integer) -> String
  def self.dirname(path, level = nil); end

  #: (String | Pathname) -> String
  def self.extname(path); end

  #: (String | Pathname) -> String
  def self.ftype(path); end

  #: (String | Pathname) -> String
  def self.path(path); end

  #: (String | Pathname) -> String
  def self.readlink(path); end

  #: (String, String | Pathname, ?Integer) -> bool
  def self.fnmatch(pattern, path, flags = nil); end

  #: (String, String | Pathname, ?Integer) -> bool
  def self.fnmatch?(pattern, path, flags = nil); end

  #: (String | Pathname | IO, String | Pathname | IO) -> bool
  def self.identical?(first, second); end

  #: (*BasicObject) -> String
  def self.join(*parts); end

  #: (String | Pathname, String | Pathname) -> Integer
  def self.link(from, to); end

  #: (String | Pathname, String | Pathname) -> Integer
  def self.rename(from, to); end

  #: (String | Pathname, String | Pathname) -> Integer
  def self.symlink(from, to); end

  #: (top) -> File::Stat
  def self.lstat(path); end

  #: (top) -> File::Stat
  def self.stat(path); end

  #: (Time | Numeric | nil, Time | Numeric | nil, *(String | Pathname)) -> Integer
  def self.lutime(accessed, modified, *paths); end

  #: (Time | Numeric | nil, Time | Numeric | nil, *(String | Pathname)) -> Integer
  def self.utime(accessed, modified, *paths); end

  #: (String | Pathname, ?Integer) -> Integer
  def self.mkfifo(path, mode = nil); end

  #: (String | Pathname | Integer, ?(String | Integer), ?Integer?, **untyped) -> File
  #: [U] (String | Pathname | Integer, ?(String | Integer), ?Integer?, **untyped) { (File) -> U } -> U
  def self.open(path, mode = nil, permissions = nil, **options, &block); end

  #: (String | Pathname | IO) -> Integer
  def self.size(file); end

  #: (String | Pathname | IO) -> Integer?
  def self.size?(file); end

  #: (String | Pathname | IO) -> Integer?
  def self.world_readable?(file); end

  #: (String | Pathname | IO) -> Integer?
  def self.world_writable?(file); end

  #: (String | Pathname) -> [String, String]
  def self.split(path); end

  #: (String | Pathname, Integer) -> Integer
  def self.truncate(path, length); end

  #: (?Integer) -> Integer
  def self.umask(mask = nil); end

  #: (String | Pathname | Integer, ?(String | Integer), ?Integer?, **untyped) -> void
  def initialize(path, mode = nil, permissions = nil, **options); end

  #: -> Time
  def atime; end

  #: -> Time
  def birthtime; end

  #: -> Time
  def ctime; end

  #: -> Time
  def mtime; end

  #: (Integer) -> Integer
  def chmod(mode); end

  #: (Integer?, Integer?) -> Integer
  def chown(owner, group); end

  #: (Integer) -> (Integer | bool)
  def flock(operation); end

  #: -> File::Stat
  def lstat; end

  #: -> String
  def path; end

  #: -> String
  def to_path; end

  #: -> Integer
  def size; end

  #: (Integer) -> Integer
  def truncate(length); end
end

class File::Stat < Object
  include Comparable

  #: (String | Pathname) -> void
  def initialize(path); end

  #: (untyped) -> Integer?
  def <=>(other); end

  #: -> Time
  def atime; end

  # Since Ruby 4.0 on Linux.
  #: -> Time
  def birthtime; end

  #: -> Time
  def ctime; end

  #: -> Time
  def mtime; end

  #: -> Integer?
  def blksize; end

  #: -> Integer?
  def blocks; end

  #: -> Integer?
  def size?; end

  #: -> Integer?
  def world_readable?; end

  #: -> Integer?
  def world_writable?; end

  #: -> bool
  def blockdev?; end

  #: -> bool
  def chardev?; end

  #: -> bool
  def directory?; end

  #: -> bool
  def executable?; end

  #: -> bool
  def executable_real?; end

  #: -> bool
  def file?; end

  #: -> bool
  def grpowned?; end

  #: -> bool
  def owned?; end

  #: -> bool
  def pipe?; end

  #: -> bool
  def readable?; end

  #: -> bool
  def readable_real?; end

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

  #: -> Integer
  def dev; end

  #: -> Integer
  def dev_major; end

  #: -> Integer
  def dev_minor; end

  #: -> Integer
  def gid; end

  #: -> Integer
  def ino; end

  #: -> Integer
  def mode; end

  #: -> Integer
  def nlink; end

  #: -> Integer
  def rdev; end

  #: -> Integer
  def rdev_major; end

  #: -> Integer
  def rdev_minor; end

  #: -> Integer
  def size; end

  #: -> Integer
  def uid; end

  #: -> String
  def ftype; end

  #: -> String
  def inspect; end
end
