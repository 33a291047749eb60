# typed: true

class OpenStruct < Object
  #: (top) -> bool
  def ==(other); end

  #: (?untyped) -> void
  def initialize(attributes = nil); end

  #: (String | Symbol) ?{ (?) -> untyped } -> untyped
  def [](name, &block); end

  #: (String | Symbol) ?{ (?) -> untyped } -> untyped
  def delete_field(name, &block); end

  #: (String | Symbol, untyped) -> untyped
  def []=(name, value); end

  #: (String | Symbol, *untyped) -> untyped
  def dig(name, *keys); end

  #: { ([Symbol, untyped]) -> top } -> self
  #: -> Enumerator[[Symbol, untyped]]
  def each_pair(&block); end

  #: ?{ (?) -> untyped } -> Hash[Symbol, untyped]
  def to_h(&block); end
end
