# typed: true

# Since Ruby 3.2.
class Data < Object
  #: (*(String | Symbol)) ?{ (?) [self: untyped] -> untyped } -> untyped
  def self.define(*members, &block); end

  #: (*untyped) -> instance
  def self.[](*args); end

  #: -> Array[Symbol]
  def self.members; end

  #: (*untyped) -> void
  def initialize(*args); end

  #: (top) -> bool
  def ==(other); end

  #: (top) -> bool
  def eql?(other); end

  #: -> Array[untyped]
  def deconstruct; end

  #: (Array[String | Symbol]?) -> Hash[Symbol, untyped]
  def deconstruct_keys(keys); end

  #: -> Integer
  def hash; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: -> Array[Symbol]
  def members; end

  #: ?{ (Symbol, untyped) -> untyped } -> Hash[untyped, untyped]
  def to_h(&block); end

  #: (**untyped) -> self
  def with(**changes); end
end
