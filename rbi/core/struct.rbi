# typed: true

class Struct < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: T.untyped } }

  # Only its descendants define it.
  #: (*untyped) -> instance
  def self.[](*args); end

  # Only its descendants define it.
  #: -> Array[Symbol]
  def self.members; end

  # Only its descendants define it.
  #: -> bool?
  def self.keyword_init?; end

  #: (*untyped) ?{ (?) [self: untyped] -> untyped } -> void
  def initialize(*args, &block); end

  # Only the checker has it: the class that `Struct.new` gives counts as a `Struct`, unless a constant takes it.
  #: (*untyped) -> Struct
  def new(*args); end

  #: (top) -> bool
  def ==(other); end

  #: (top) -> bool
  def eql?(other); end

  #: (String | Symbol | Integer) -> untyped
  def [](member); end

  #: (String | Symbol | Integer, untyped) -> untyped
  def []=(member, value); end

  #: -> Array[untyped]
  def deconstruct; end

  #: -> Array[untyped]
  def to_a; end

  #: -> Array[untyped]
  def values; end

  #: (untyped) -> Hash[Symbol, untyped]
  def deconstruct_keys(keys); end

  #: (untyped, *untyped) -> untyped
  def dig(member, *keys); end

  #: ?{ (untyped) -> top } -> untyped
  def each(&block); end

  #: ?{ ([Symbol, untyped]) -> top } -> untyped
  def each_pair(&block); end

  #: -> Integer
  def hash; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: -> Array[Symbol]
  def members; end

  #: ?{ (?) -> untyped } -> Hash[untyped, untyped]
  def to_h(&block); end

  #: (*(Integer | Range[Integer?])) -> Array[untyped]
  def values_at(*indexes); end

  # Only the checker has it, which takes what `Struct.new` gives for a `Struct`.
  #: (*untyped) -> Struct
  def new(*args); end
end
