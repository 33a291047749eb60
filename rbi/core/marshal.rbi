# typed: true

module Marshal
  MAJOR_VERSION = T.let(T.unsafe(nil), Integer)
  MINOR_VERSION = T.let(T.unsafe(nil), Integer)

  #: (top) -> String
  #: (top, Integer) -> String
  #: (top, untyped, ?Integer) -> untyped
  def self.dump(value, destination = nil, limit = nil); end

  #: (String | IO, ?untyped, ?freeze: bool) -> untyped
  def self.load(source, callback = nil, freeze: nil); end

  #: (untyped, ?untyped, ?freeze: bool) -> untyped
  def self.restore(source, callback = nil, freeze: nil); end
end
