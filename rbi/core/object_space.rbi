# typed: true

module ObjectSpace
  #: (?Hash[untyped, untyped]) -> Hash[Symbol, Integer]
  def self.count_objects(result = nil); end

  #: (top, ?untyped) ?{ (?) -> untyped } -> untyped
  def self.define_finalizer(object, finalizer = nil, &block); end

  #: -> Enumerator[BasicObject]
  #: { (BasicObject) -> top } -> Integer
  #: [U] (Module[U]) -> Enumerator[U]
  #: [U] (Module[U]) { (U) -> top } -> Integer
  def self.each_object(kind = nil, &block); end

  #: (**untyped) -> nil
  def self.garbage_collect(**options); end

  #: (top) -> untyped
  def self.undefine_finalizer(object); end
end
