# typed: true

class Enumerator < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out)

  #: (?untyped, ?size: untyped) { (untyped) -> untyped } -> Enumerator[untyped]
  def self.produce(initial = nil, size: nil, &block); end

  # Since Ruby 3.2.
  #: (*Enumerable[untyped]) ?{ (?) -> untyped } -> untyped
  def self.product(*factors, &block); end

  #: (?untyped) { (Enumerator::Yielder) -> top } -> void
  def initialize(size = nil, &block); end

  #: [U] (Enumerable[U]) -> Enumerator::Chain[Elem | U]
  def +(other); end

  #: { (Elem) -> top } -> untyped
  #: -> self
  def each(&block); end

  #: { (Elem, Integer) -> top } -> untyped
  #: -> Enumerator[[Elem, Integer]]
  def each_with_index(&block); end

  #: (?Integer?) { (Elem, Integer) -> top } -> untyped
  #: (?Integer?) -> Enumerator[[Elem, Integer]]
  def with_index(offset = nil, &block); end

  #: [U] (U) { (Elem, U) -> top } -> U
  #: [U] (U) -> Enumerator[[Elem, U]]
  def with_object(memo, &block); end

  #: (untyped) -> nil
  def feed(value); end

  #: -> String
  def inspect; end

  #: -> Elem
  def next; end

  #: -> Elem
  def peek; end

  #: -> Array[Elem]
  def next_values; end

  #: -> Array[Elem]
  def peek_values; end

  #: -> self
  def rewind; end

  #: -> (Integer | Float | nil)
  def size; end
end

class Enumerator::Yielder < Object
  #: (top) -> self
  def <<(value); end

  #: (*top) -> untyped
  def yield(*values); end

  #: -> Proc
  def to_proc; end
end

class Enumerator::Generator < Object
  include Enumerable

  Elem = type_member(:out) { { fixed: T.untyped } }

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def each(*args, &block); end
end

class Enumerator::Chain < Enumerator
  Elem = type_member(:out)

  #: [U] (*Enumerable[U]) -> Enumerator::Chain[U]
  def self.new(*parts); end
end

# Since Ruby 3.2.
class Enumerator::Product < Enumerator
  Elem = type_member(:out) { { fixed: T.untyped } }

  #: (*Enumerable[untyped]) -> void
  def initialize(*factors); end
end

class Enumerator::ArithmeticSequence < Enumerator
  Elem = type_member(:out) { { fixed: T.untyped } }

  #: -> untyped
  def begin; end

  #: -> untyped
  def end; end

  #: -> untyped
  def step; end

  #: (?Integer) -> untyped
  def last(count = nil); end

  #: -> bool
  def exclude_end?; end
end

class Enumerator::Lazy < Enumerator
  Elem = type_member(:out)

  #: (untyped, ?untyped) ?{ (?) -> untyped } -> void
  def initialize(source, size = nil, &block); end

  #: [U] () { (Elem) -> U } -> Enumerator::Lazy[U]
  #: -> Enumerator::Lazy[Elem]
  def map(&block); end

  #: [U] () { (Elem) -> U } -> Enumerator::Lazy[U]
  #: -> Enumerator::Lazy[Elem]
  def collect(&block); end

  #: [U] () { (Elem) -> (Enumerable[U] | U) } -> Enumerator::Lazy[U]
  #: -> Enumerator::Lazy[Elem]
  def flat_map(&block); end

  #: [U] () { (Elem) -> (Enumerable[U] | U) } -> Enumerator::Lazy[U]
  #: -> Enumerator::Lazy[Elem]
  def collect_concat(&block); end

  #: [U] () { (Elem) -> (nil | false | U) } -> Enumerator::Lazy[U]
  #: -> Enumerator::Lazy[Elem]
  def filter_map(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def select(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def filter(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def find_all(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def reject(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def drop_while(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def take_while(&block); end

  #: ?{ (Elem) -> top } -> Enumerator::Lazy[Elem]
  def uniq(&block); end

  #: (Integer) -> Enumerator::Lazy[Elem]
  def drop(count); end

  #: (Integer) -> Enumerator::Lazy[Elem]
  def take(count); end

  #: (top) -> Enumerator::Lazy[Elem]
  #: [U] (top) { (Elem) -> U } -> Enumerator::Lazy[U]
  def grep(pattern, &block); end

  #: (top) -> Enumerator::Lazy[Elem]
  #: [U] (top) { (Elem) -> U } -> Enumerator::Lazy[U]
  def grep_v(pattern, &block); end

  #: -> Enumerator::Lazy[Elem]
  def compact; end

  #: -> Enumerator::Lazy[Elem]
  def lazy; end

  #: -> Enumerator[Elem]
  def eager; end

  #: (*untyped) -> Array[Elem]
  def force(*args); end

  #: (*untyped) -> Enumerator::Lazy[untyped]
  def zip(*others); end
end
