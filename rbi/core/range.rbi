# typed: true

class Range < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out)

  #: (untyped, untyped, ?bool) -> void
  def initialize(from, to, exclude_end = nil); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def ===(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: (BasicObject) -> bool
  def cover?(other); end

  #: (BasicObject) -> bool
  def include?(other); end

  #: (BasicObject) -> bool
  def member?(other); end

  #: -> Elem
  def begin; end

  #: -> Elem
  def end; end

  #: { (Elem) -> top } -> Elem?
  #: -> Enumerator[Elem]
  def bsearch(&block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def each(&block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def reverse_each(&block); end

  #: -> bool
  def exclude_end?; end

  #: -> Elem
  #: (Integer) -> Array[Elem]
  def first(count = nil); end

  #: -> Elem
  #: (Integer) -> Array[Elem]
  def last(count = nil); end

  #: ?{ (Elem, Elem) -> top } -> Elem
  #: (Integer) ?{ (Elem, Elem) -> top } -> Array[Elem]
  def max(count = nil, &block); end

  #: ?{ (Elem, Elem) -> top } -> Elem
  #: (Integer) ?{ (Elem, Elem) -> top } -> Array[Elem]
  def min(count = nil, &block); end

  #: -> Integer
  def hash; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  # Since Ruby 3.3.
  #: (Range[top]) -> bool
  def overlap?(other); end

  #: -> Integer?
  def size; end

  #: (?(Integer | Float | Rational)) { (Elem) -> top } -> self
  #: (?(Integer | Float | Rational)) -> Enumerator[Elem]
  def step(step = nil, &block); end

  #: (?(Integer | Float | Rational)) { (Elem) -> top } -> self
  #: (?(Integer | Float | Rational)) -> Enumerator[Elem]
  def %(step = nil, &block); end
end
