# typed: true

class Set < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out)

  #: [U] (*U) -> Set[U]
  def self.[](*items); end

  #: (?Enumerable[top]?) ?{ (untyped) -> top } -> void
  def initialize(items = nil, &block); end

  #: (Enumerable[top]) -> Set[Elem]
  def &(other); end

  #: (Enumerable[top]) -> Set[Elem]
  def intersection(other); end

  #: (Enumerable[top]) -> Set[Elem]
  def -(other); end

  #: (Enumerable[top]) -> Set[Elem]
  def difference(other); end

  #: (Enumerable[untyped]) -> Set[Elem]
  def +(other); end

  #: (Enumerable[untyped]) -> Set[Elem]
  def |(other); end

  #: (Enumerable[untyped]) -> Set[Elem]
  def union(other); end

  #: (Enumerable[untyped]) -> Set[Elem]
  def ^(other); end

  #: (Set[top]) -> bool
  def <(other); end

  #: (Set[top]) -> bool
  def <=(other); end

  #: (Set[top]) -> bool
  def >(other); end

  #: (Set[top]) -> bool
  def >=(other); end

  #: (Set[top]) -> bool
  def subset?(other); end

  #: (Set[top]) -> bool
  def superset?(other); end

  #: (Set[top]) -> bool
  def proper_subset?(other); end

  #: (Set[top]) -> bool
  def proper_superset?(other); end

  #: (untyped) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: (Elem) -> self
  def <<(item); end

  #: (Elem) -> self
  def add(item); end

  #: (Elem) -> self
  def delete(item); end

  #: (Elem) -> self?
  def add?(item); end

  #: (Elem) -> self?
  def delete?(item); end

  #: (Elem) -> bool
  def include?(item); end

  #: (Elem) -> bool
  def member?(item); end

  #: (top) -> bool
  def ===(item); end

  #: [U] () { (Elem) -> U } -> Hash[U, Set[Elem]]
  def classify(&block); end

  #: -> self
  def clear; end

  #: -> self
  def compare_by_identity; end

  #: -> self
  def reset; end

  #: [U] () { (Elem) -> U } -> Set[U]
  def collect!(&block); end

  #: [U] () { (Elem) -> U } -> Set[U]
  def map!(&block); end

  #: -> bool
  def compare_by_identity?; end

  #: -> bool
  def empty?; end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def each(&block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def delete_if(&block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def keep_if(&block); end

  #: { (Elem) -> top } -> self?
  #: -> Enumerator[Elem]
  def select!(&block); end

  #: { (Elem) -> top } -> self?
  #: -> Enumerator[Elem]
  def filter!(&block); end

  #: { (Elem) -> top } -> self?
  #: -> Enumerator[Elem]
  def reject!(&block); end

  #: (Enumerable[top]) -> bool
  def disjoint?(other); end

  #: (Enumerable[top]) -> bool
  def intersect?(other); end

  #: ?{ (?) -> untyped } -> Set[Set[Elem]]
  def divide(&block); end

  #: -> Set[untyped]
  def flatten; end

  #: -> self?
  def flatten!; end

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

  #: (?String?) -> String
  def join(separator = nil); end

  #: (*Enumerable[Elem]) -> self
  def merge(*others); end

  #: (Enumerable[top]) -> self
  def replace(other); end

  #: (Enumerable[top]) -> self
  def subtract(other); end

  #: -> Array[Elem]
  def to_a; end
end
