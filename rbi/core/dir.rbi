# typed: true

class Dir < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: String } }

  #: (*(String | Pathname | Array[String | Pathname]), ?base: String | Pathname | nil, ?sort: bool) ?{ (String) -> top } -> Array[String]
  def self.[](*patterns, base: nil, sort: nil, &block); end

  #: (String | Pathname | Array[String | Pathname], ?untyped, ?untyped) -> Array[String]
  #: (String | Pathname | Array[String | Pathname], ?untyped, ?untyped) { (String) -> top } -> nil
  def self.glob(pattern, flags = nil, options = nil, &block); end

  #: (?(String | Pathname)) -> Integer
  #: [U] (?(String | Pathname)) { (String) -> U } -> U
  def self.chdir(path = nil, &block); end

  # Since Ruby 3.3.
  #: (Integer) ?{ (?) -> untyped } -> untyped
  def self.fchdir(descriptor, &block); end

  #: (String | Pathname, **untyped) -> Array[String]
  def self.children(path, **options); end

  #: (String | Pathname, **untyped) -> Array[String]
  def self.entries(path, **options); end

  #: (String | Pathname) -> Integer
  def self.chroot(path); end

  #: (String | Pathname) -> Integer
  def self.delete(path); end

  #: (String | Pathname) -> Integer
  def self.rmdir(path); end

  #: (String | Pathname) -> Integer
  def self.unlink(path); end

  #: (String | Pathname, **untyped) { (String) -> top } -> nil
  #: (String | Pathname, **untyped) -> Enumerator[String]
  def self.each_child(path, **options, &block); end

  #: (String | Pathname, **untyped) { (String) -> top } -> nil
  #: (String | Pathname, **untyped) -> Enumerator[String]
  def self.foreach(path, **options, &block); end

  #: (String | Pathname) -> bool
  def self.empty?(path); end

  #: (String | Pathname) -> bool
  def self.exist?(path); end

  # Since Ruby 3.3.
  #: (Integer) -> Dir
  def self.for_fd(descriptor); end

  #: -> String
  def self.getwd; end

  #: -> String
  def self.pwd; end

  #: -> String
  def self.tmpdir; end

  #: (?String?) -> String
  def self.home(user = nil); end

  #: (String | Pathname, ?Integer) -> Integer
  def self.mkdir(path, permissions = nil); end

  #: (?untyped, ?(String | Pathname | nil), **untyped) -> String
  #: [U] (?untyped, ?(String | Pathname | nil), **untyped) { (String) -> U } -> U
  def self.mktmpdir(affixes = nil, parent = nil, **options, &block); end

  #: (String | Pathname, **untyped) -> Dir
  #: [U] (String | Pathname, **untyped) { (Dir) -> U } -> U
  def self.open(path, **options, &block); end

  #: (String | Pathname, **untyped) -> void
  def initialize(path, **options); end

  # Since Ruby 3.3.
  #: ?{ (?) -> untyped } -> untyped
  def chdir(&block); end

  #: -> Array[String]
  def children; end

  #: -> nil
  def close; end

  #: { (String) -> top } -> self
  #: -> Enumerator[String]
  def each(&block); end

  #: { (String) -> top } -> self
  #: -> Enumerator[String]
  def each_child(&block); end

  #: -> Integer
  def fileno; end

  #: -> Integer
  def tell; end

  #: -> Integer
  def pos; end

  #: (Integer) -> Integer
  def pos=(value); end

  #: -> String
  def inspect; end

  #: -> String?
  def path; end

  #: -> String?
  def to_path; end

  #: -> String?
  def read; end

  #: -> self
  def rewind; end

  #: (Integer) -> self
  def seek(position); end
end
