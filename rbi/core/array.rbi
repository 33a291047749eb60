# typed: true

class Array < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out)

  #: [U] (*U) -> Array[U]
  def self.[](*items); end

  #: (top) -> Array[untyped]?
  def self.try_convert(value); end

  #: (?(Integer | Array[Elem]), ?Elem) ?{ (Integer) -> untyped } -> void
  def initialize(size = nil, default = nil, &block); end

  #: (Array[top]) -> Array[Elem]
  def &(other); end

  #: (Array[top]) -> Array[Elem]
  def -(other); end

  #: (Integer) -> Array[Elem]
  #: (String) -> String
  def *(other); end

  #: [U] (Enumerable[U]) -> Array[Elem | U]
  def +(other); end

  #: [U] (Array[U]) -> Array[Elem | U]
  def |(other); end

  #: (Elem) -> Array[Elem]
  def <<(item); end

  #: (untyped) -> untyped
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (top) -> bool
  def eql?(other); end

  #: (Integer | Float) -> Elem?
  #: (Range[Integer?] | Enumerator::ArithmeticSequence) -> Array[Elem]?
  #: (Integer, Integer) -> Array[Elem]?
  def [](index, length = nil); end

  #: (Integer | Float) -> Elem?
  #: (Range[Integer?] | Enumerator::ArithmeticSequence) -> Array[Elem]?
  #: (Integer, Integer) -> Array[Elem]?
  def slice(index, length = nil); end

  #: (Integer | Float) -> Elem?
  #: (Range[Integer?] | Enumerator::ArithmeticSequence) -> Array[Elem]?
  #: (Integer, Integer) -> Array[Elem]?
  def slice!(index, length = nil); end

  #: (Integer, Elem) -> Elem
  #: (Range[Integer?], Elem | Array[Elem]) -> Elem
  #: (Integer, Integer, Elem | Array[Elem]) -> Elem
  def []=(index, value, replacement = nil); end

  #: (*Elem) -> Array[Elem]
  def append(*items); end

  #: (*Elem) -> Array[Elem]
  def push(*items); end

  #: (*Elem) -> Array[Elem]
  def prepend(*items); end

  #: (*Elem) -> Array[Elem]
  def unshift(*items); end

  #: (top) -> Elem?
  def assoc(key); end

  #: (top) -> Elem?
  def rassoc(key); end

  #: (Integer) -> Elem?
  def at(index); end

  #: (Integer) -> Elem?
  def delete_at(index); end

  #: { (Elem) -> top } -> Elem?
  #: -> Enumerator[Elem]
  def bsearch(&block); end

  #: { (Elem) -> top } -> Integer?
  #: -> Enumerator[Elem]
  def bsearch_index(&block); end

  #: -> Array[Elem]
  def clear; end

  #: -> Array[Elem]
  def compact; end

  #: -> Array[Elem]
  def reverse; end

  #: -> Array[Elem]
  def reverse!; end

  #: -> Array[Elem]
  def to_a; end

  #: -> Array[Elem]
  def to_ary; end

  #: -> Array[Elem]
  def deconstruct; end

  #: -> Array[Elem]?
  def compact!; end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def map(&block); end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def collect(&block); end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def map!(&block); end

  #: [U] () { (Elem) -> U } -> Array[U]
  #: -> Enumerator[Elem]
  def collect!(&block); end

  #: (Integer) { (Array[Elem]) -> top } -> Array[Elem]
  #: (Integer) -> Enumerator[Array[Elem]]
  def combination(size, &block); end

  #: (Integer) { (Array[Elem]) -> top } -> Array[Elem]
  #: (Integer) -> Enumerator[Array[Elem]]
  def repeated_combination(size, &block); end

  #: (Integer) { (Array[Elem]) -> top } -> Array[Elem]
  #: (Integer) -> Enumerator[Array[Elem]]
  def repeated_permutation(size, &block); end

  #: (?Integer) { (Array[Elem]) -> top } -> Array[Elem]
  #: (?Integer) -> Enumerator[Array[Elem]]
  def permutation(size = nil, &block); end

  #: [U] (*Array[U]) -> Array[Elem | U]
  def concat(*others); end

  #: (?top) ?{ (Elem) -> top } -> Integer
  def count(item = nil, &block); end

  #: (Elem) -> Elem?
  #: [U] (Elem) { (Elem) -> U } -> (Elem | U)
  def delete(item, &block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def each(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def reverse_each(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def delete_if(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def keep_if(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def select(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def filter(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def reject(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def drop_while(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def take_while(&block); end

  #: { (Elem) -> top } -> Array[Elem]
  #: -> Enumerator[Elem]
  def sort_by!(&block); end

  #: { (Elem) -> top } -> Array[Elem]?
  #: -> Enumerator[Elem]
  def select!(&block); end

  #: { (Elem) -> top } -> Array[Elem]?
  #: -> Enumerator[Elem]
  def filter!(&block); end

  #: { (Elem) -> top } -> Array[Elem]?
  #: -> Enumerator[Elem]
  def reject!(&block); end

  #: (*Array[top]) -> Array[Elem]
  def difference(*others); end

  #: (*Array[top]) -> Array[Elem]
  def intersection(*others); end

  #: [U] (*Array[U]) -> Array[Elem | U]
  def union(*others); end

  #: (untyped, *untyped) -> untyped
  def dig(index, *keys); end

  #: (Integer) -> Array[Elem]
  def drop(count); end

  #: (Integer) -> Array[Elem]
  def take(count); end

  #: { (Integer) -> top } -> Array[Elem]
  #: -> Enumerator[Integer]
  def each_index(&block); end

  #: -> bool
  def empty?; end

  #: (Integer) -> Elem
  #: [U] (Integer) { (Integer) -> U } -> (Elem | U)
  #: [U] (Integer, U) -> (Elem | U)
  def fetch(index, default = nil, &block); end

  # Since Ruby 3.4.
  #: (*Integer) ?{ (?) -> untyped } -> Array[Elem]
  def fetch_values(*indexes, &block); end

  #: (*untyped) ?{ (Integer) -> Elem } -> Array[Elem]
  def fill(*args, &block); end

  #: -> Elem?
  #: (Integer) -> Array[Elem]
  def first(count = nil); end

  #: -> Elem?
  #: (Integer) -> Array[Elem]
  def last(count = nil); end

  #: -> Elem?
  #: (Integer) -> Array[Elem]
  def pop(count = nil); end

  #: -> Elem?
  #: (Integer) -> Array[Elem]
  def shift(count = nil); end

  #: (?Integer?) -> Array[untyped]
  def flatten(depth = nil); end

  #: (?Integer?) -> Array[untyped]
  def flatten!(depth = nil); end

  #: -> Integer
  def hash; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: [U] (U) -> bool
  def include?(item); end

  #: -> Enumerator[Elem]
  #: { (Elem) -> top } -> Integer?
  #: [U] (U) -> Integer?
  def index(item = nil, &block); end

  #: -> Enumerator[Elem]
  #: { (Elem) -> top } -> Integer?
  #: (top) -> Integer?
  def rindex(item = nil, &block); end

  #: (Integer, *Elem) -> Array[Elem]
  def insert(index, *items); end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: (untyped) -> bool
  def intersect?(other); end

  #: (?String) -> String
  def join(separator = nil); end

  #: (String, ?buffer: String?) -> String
  def pack(template, buffer: nil); end

  #: (*Array[untyped]) ?{ (?) -> untyped } -> Array[untyped]
  def product(*others, &block); end

  #: (untyped) -> Array[Elem]
  def replace(other); end

  # Since Ruby 4.0.
  #: { (Elem) -> top } -> Elem?
  #: -> Enumerator[Elem]
  #: [U] (^() -> U) { (Elem) -> top } -> (U | Elem)
  #: [U] (^() -> U) -> Enumerator[U | Elem]
  def rfind(if_none = nil, &block); end

  #: (?Integer) -> Array[Elem]
  def rotate(count = nil); end

  #: (?Integer) -> Array[Elem]
  def rotate!(count = nil); end

  #: (?random: untyped) -> Array[Elem]
  def shuffle(random: nil); end

  #: (?random: untyped) -> Array[Elem]
  def shuffle!(random: nil); end

  #: ?{ (Elem, Elem) -> Integer? } -> Array[Elem]
  def sort(&block); end

  #: ?{ (Elem, Elem) -> Integer? } -> Array[Elem]
  def sort!(&block); end

  #: -> (Elem | Integer)
  #: [U] () { (Elem) -> U } -> (U | Integer)
  #: [U] (U) -> (Elem | U)
  #: [U, W] (U) { (Elem) -> W } -> (U | W)
  def sum(initial = nil, &block); end

  #: -> Array[Array[untyped]]
  def transpose; end

  #: ?{ (Elem) -> top } -> Array[Elem]
  def uniq(&block); end

  #: ?{ (Elem) -> top } -> Array[Elem]?
  def uniq!(&block); end

  #: (*(Integer | Range[Integer?])) -> Array[Elem]
  def values_at(*indexes); end

  #: [U] (*Enumerable[U]) -> Array[[Elem, U?]]
  #: (*Enumerable[untyped]) { (untyped) -> top } -> nil
  def zip(*others, &block); end

  #: -> String
  def shelljoin; end

  #: (**untyped) -> String
  def to_csv(**options); end

  #: (?random: untyped) -> Elem?
  #: (Integer, ?random: untyped) -> untyped
  def sample(count = nil, random: nil); end
end
