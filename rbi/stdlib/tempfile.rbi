# typed: true

class Tempfile < File
  Elem = type_member(:out) { { fixed: String } }

  #: (?(String | Array[String]), ?(String | Pathname | nil), **untyped) -> File
  #: [U] (?(String | Array[String]), ?(String | Pathname | nil), **untyped) { (File) -> U } -> U
  def self.create(basename = nil, directory = nil, **options, &block); end

  #: (?(String | Array[String]), ?(String | Pathname | nil), **untyped) -> Tempfile
  #: [U] (?(String | Array[String]), ?(String | Pathname | nil), **untyped) { (Tempfile) -> U } -> U
  def self.open(basename = nil, directory = nil, **options, &block); end

  #: (?(String | Array[String]), ?(String | Pathname | nil), **untyped) -> void
  def initialize(basename = nil, directory = nil, **options); end

  #: (?bool) -> untyped
  def close(unlink_now = nil); end

  #: -> untyped
  def close!; end

  #: -> untyped
  def delete; end

  #: -> untyped
  def unlink; end

  #: -> untyped
  def open; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> String?
  def path; end

  def read(length = nil, buffer = nil); end
end
