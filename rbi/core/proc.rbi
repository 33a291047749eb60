# typed: true

class Proc < Object
  sig { params(block: T.untyped).void }
  def initialize(&block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def call(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def [](*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def ===(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def yield(*args, &block); end

  #: (untyped) -> Proc
  def <<(other); end

  #: (untyped) -> Proc
  def >>(other); end

  #: -> Integer
  def arity; end

  #: -> Integer
  def hash; end

  #: -> Binding
  def binding; end

  #: (?Integer) -> Proc
  def curry(arity = nil); end

  #: -> bool
  def lambda?; end

  #: (?lambda: bool?) -> Array[[Symbol, Symbol]]
  def parameters(lambda: nil); end

  #: -> self
  def ruby2_keywords; end

  #: -> self
  def to_proc; end

  #: -> [String, Integer]
  def source_location; end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end
end
