# typed: true

module Enumerable
  extend T::Generic

  abstract!

  Elem = type_member(:out)

  # Only its descendants define it.
  # @abstract
  #: { (Elem) -> BasicObject } -> untyped
  def each(&block); end

  #: (?top) ?{ (Elem) -> top } -> bool
  def all?(pattern = nil, &block); end

  #: (?top) ?{ (Elem) -> top } -> bool
  def any?(pattern = nil, &block); end

  #: (?top) ?{ (Elem) -> top } -> bool
  def none?(pattern = nil, &block); end

  #: (?top) ?{ (Elem) -> top } -> bool
  def one?(pattern = nil, &block); end

  #: [U] (*Enumerable[U]) -> Enumerator::Chain[Elem | U]
  def chain(*others); end

  #: [U] () { (Elem) -> U } -> Enumerator[[U, Array[Elem]]]
  #: -> Enumerator[untyped]
  def chunk(&block); end

  #: { (Elem, Elem) -> top } -> Enumerator[Array[Elem]]
  def chunk_while(&block); end

  #: { (Elem, Elem) -> top } -> Enumerator[Array[Elem]]
  def slice_when(&block); end

  #: (?top) ?{ (Elem) -> top } -> Enumerator[Array[Elem]]
  def slice_after(pattern = nil, &block); end

  #: (?top) ?{ (Elem) -> top } -> Enumerator[Array[Elem]]
  def slice_before(pattern = nil, &block); end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def map(&block); end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def collect(&block); end

  #: [U] () { (Elem) -> (Array[U] | U) } -> Array[U]
  #: -> Enumerator[Elem]
  def flat_map(&block); end

  #: [U] () { (Elem) -> (Array[U] | U) } -> Array[U]
  #: -> Enumerator[Elem]
  def collect_concat(&block); end

  #: [U] () { (Elem) -> (nil | false | U) } -> Array[U]
  #: -> Enumerator[Elem]
  def filter_map(&block); end

  #: -> Array[Elem]
  def compact; end

  #: (?BasicObject) ?{ (Elem) -> top } -> Integer
  def count(item = nil, &block); end

  #: (?Integer?) { (Elem) -> top } -> nil
  #: (?Integer?) -> Enumerator[Elem]
  def cycle(times = nil, &block); end

  #: { (Elem) -> top } -> Elem?
  #: -> Enumerator[Elem]
  #: [U] (^() -> U) { (Elem) -> top } -> (U | Elem)
  #: [U] (^() -> U) -> Enumerator[U | Elem]
  def find(if_none = nil, &block); end

  #: { (Elem) -> top } -> Elem?
  #: -> Enumerator[Elem]
  #: [U] (^() -> U) { (Elem) -> top } -> (U | Elem)
  #: [U] (^() -> U) -> Enumerator[U | Elem]
  def detect(if_none = nil, &block); end

  #: (Integer) -> Array[Elem]
  def drop(count); end

  #: (Integer) -> Array[Elem]
  def take(count); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def drop_while(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def take_while(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def select(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def filter(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def find_all(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def reject(&block); end

  #: (Integer) { (Array[Elem]) -> top } -> self
  #: (Integer) -> Enumerator[Array[Elem]]
  def each_cons(size, &block); end

  #: (Integer) { (Array[Elem]) -> top } -> self
  #: (Integer) -> Enumerator[Array[Elem]]
  def each_slice(size, &block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def each_entry(&block); end

  #: { (Elem) -> top } -> self
  #: -> Enumerator[Elem]
  def reverse_each(&block); end

  #: { (Elem, Integer) -> top } -> self
  #: -> Enumerator[[Elem, Integer]]
  def each_with_index(&block); end

  #: [U] (U) { (Elem, U) -> top } -> U
  #: [U] (U) -> Enumerator[[Elem, U]]
  def each_with_object(memo, &block); end

  #: -> Array[Elem]
  def entries; end

  #: -> Array[Elem]
  def to_a; end

  #: -> Enumerator[Elem]
  #: { (Elem) -> top } -> Integer?
  #: (BasicObject) -> Integer?
  def find_index(item = nil, &block); end

  #: -> Elem?
  #: (Integer) -> Array[Elem]
  def first(count = nil); end

  #: [U] (Module[U]) -> Array[U & Elem]
  #: [U, W] (Module[U]) { (U & Elem) -> W } -> Array[W]
  #: (top) -> Array[Elem]
  #: [U] (top) { (Elem) -> U } -> Array[U]
  def grep(pattern, &block); end

  #: (top) -> Array[Elem]
  #: [U] (top) { (Elem) -> U } -> Array[U]
  def grep_v(pattern, &block); end

  #: [U] () { (Elem) -> U } -> Hash[U, Array[Elem]]
  #: -> Enumerator[Elem]
  def group_by(&block); end

  #: (top) -> bool
  def include?(item); end

  #: (BasicObject) -> bool
  def member?(item); end

  #: (?untyped, ?(String | Symbol)) -> untyped
  #: (?untyped) { (untyped, Elem) -> untyped } -> untyped
  def inject(initial = nil, operator = nil, &block); end

  #: (untyped, ?(String | Symbol)) -> untyped
  #: { (untyped, Elem) -> untyped } -> untyped
  #: [U] (U) { (U, Elem) -> U } -> U
  def reduce(initial = nil, operator = nil, &block); end

  #: -> Enumerator::Lazy[Elem]
  def lazy; end

  #: ?{ (Elem, Elem) -> top } -> Elem?
  #: (Integer) ?{ (Elem, Elem) -> top } -> Array[Elem]
  def max(count = nil, &block); end

  #: ?{ (Elem, Elem) -> top } -> Elem?
  #: (Integer) ?{ (Elem, Elem) -> top } -> Array[Elem]
  def min(count = nil, &block); end

  #: { (Elem) -> (Comparable | Array[BasicObject]) } -> Elem?
  #: -> Enumerator[Elem]
  #: (Integer) { (Elem) -> (Comparable | Array[BasicObject]) } -> Array[Elem]
  #: (Integer) -> Enumerator[Elem]
  def max_by(count = nil, &block); end

  #: { (Elem) -> (Comparable | Array[BasicObject]) } -> Elem?
  #: -> Enumerator[Elem]
  #: (Integer) { (Elem) -> (Comparable | Array[BasicObject]) } -> Array[Elem]
  #: (Integer) -> Enumerator[Elem]
  def min_by(count = nil, &block); end

  #: ?{ (Elem, Elem) -> top } -> [Elem?, Elem?]
  def minmax(&block); end

  #: { (Elem) -> (Comparable | Array[BasicObject]) } -> [Elem?, Elem?]
  #: -> Enumerator[Elem]
  def minmax_by(&block); end

  #: { (Elem) -> top } -> [Array[Elem], Array[Elem]]
  #: -> Enumerator[Elem]
  def partition(&block); end

  #: ?{ (Elem, Elem) -> Integer? } -> Array[Elem]
  def sort(&block); end

  #: { (Elem) -> (Comparable | Array[BasicObject]) } -> Array[Elem]
  #: -> Enumerator[Elem]
  def sort_by(&block); end

  #: -> (Elem & Numeric)
  #: [U] () { (Elem) -> U } -> U
  #: (untyped) ?{ (Elem) -> untyped } -> untyped
  def sum(initial = nil, &block); end

  #: (?Hash[untyped, Integer]) -> Hash[Elem, Integer]
  def tally(counts = nil); end

  #: -> Hash[untyped, untyped]
  #: [U, W] () { (Elem) -> [U, W] } -> Hash[U, W]
  def to_h(&block); end

  #: -> Set[Elem]
  #: [U] () { (Elem) -> U } -> Set[U]
  #: (untyped, *untyped) ?{ (?) -> untyped } -> untyped
  def to_set(klass = nil, *args, &block); end

  #: ?{ (Elem) -> top } -> Array[Elem]
  def uniq(&block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def zip(*others, &block); end
end
