# typed: true

class Hash < Object
  include Enumerable
  extend T::Generic

  K = type_member(:out)
  V = type_member(:out)
  Elem = type_member(:out)

  #: [U, W] (Array[[U, W]] | Hash[U, W]) -> Hash[U, W]
  #: (?untyped, *untyped) -> Hash[untyped, untyped]
  def self.[](pairs = nil, *args); end

  #: (top) -> Hash[untyped, untyped]?
  def self.try_convert(value); end

  #: (Hash[untyped, untyped]) -> Hash[untyped, untyped]
  def self.ruby2_keywords_hash(hash); end

  #: (Hash[untyped, untyped]) -> bool
  def self.ruby2_keywords_hash?(hash); end

  #: (?untyped, ?capacity: Integer) ?{ (Hash[K, V], K) -> top } -> void
  def initialize(default = nil, capacity: nil, &block); end

  #: (untyped) -> bool
  def <(other); end

  #: (untyped) -> bool
  def <=(other); end

  #: (untyped) -> bool
  def >(other); end

  #: (untyped) -> bool
  def >=(other); end

  #: (top) -> bool
  def ==(other); end

  #: (top) -> bool
  def eql?(other); end

  #: (K) -> V?
  def [](key); end

  #: (K, V) -> V
  def []=(key, value); end

  #: (K, V) -> V
  def store(key, value); end

  #: (K) -> Array[K | V]?
  def assoc(key); end

  #: (V) -> Array[K | V]?
  def rassoc(value); end

  #: -> Hash[K, V]
  def clear; end

  #: -> Hash[K, V]
  def compare_by_identity; end

  #: -> Hash[K, V]
  def rehash; end

  #: -> Hash[K, V]
  def to_hash; end

  #: -> untyped
  def compact; end

  #: -> Hash[K, V]?
  def compact!; end

  #: -> bool
  def compare_by_identity?; end

  #: -> bool
  def empty?; end

  #: (untyped) -> Hash[K, V]
  def deconstruct_keys(keys); end

  #: (?K) -> V?
  def default(key = nil); end

  #: (V?) -> V?
  def default=(value); end

  #: -> untyped
  def default_proc; end

  #: (untyped) -> untyped
  def default_proc=(value); end

  #: (K) -> V?
  #: [U] (K) { (K) -> U } -> (V | U)
  def delete(key, &block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def delete_if(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def keep_if(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def select(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def filter(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def reject(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def select!(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def filter!(&block); end

  #: { (K, V) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def reject!(&block); end

  #: (K, *untyped) -> untyped
  def dig(key, *keys); end

  #: { ([K, V]) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def each(&block); end

  #: { ([K, V]) -> top } -> Hash[K, V]
  #: -> Enumerator[[K, V]]
  def each_pair(&block); end

  #: { (K) -> top } -> Hash[K, V]
  #: -> Enumerator[K]
  def each_key(&block); end

  #: { (V) -> top } -> Hash[K, V]
  #: -> Enumerator[V]
  def each_value(&block); end

  #: (*K) -> Hash[K, V]
  def except(*keys); end

  #: (*K) -> Hash[K, V]
  def slice(*keys); end

  #: (K) -> V
  #: [U] (K) { (K) -> U } -> (V | U)
  #: [U] (K, U) -> (V | U)
  def fetch(key, default = nil, &block); end

  #: (*untyped) -> Array[V]
  #: [U] (*untyped) { (K) -> U } -> Array[V | U]
  def fetch_values(*keys, &block); end

  #: (?Integer) -> Array[untyped]
  def flatten(depth = nil); end

  #: (K) -> bool
  def has_key?(key); end

  #: (K) -> bool
  def key?(key); end

  #: (K) -> bool
  def include?(key); end

  #: (K) -> bool
  def member?(key); end

  #: (V) -> bool
  def has_value?(value); end

  #: (V) -> bool
  def value?(value); end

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

  #: -> Hash[V, K]
  def invert; end

  #: (V) -> K?
  def key(value); end

  #: -> Array[K]
  def keys; end

  #: -> Array[V]
  def values; end

  #: [U, W] (*Hash[U, W]) -> Hash[K | U, V | W]
  #: [U, W, X] (*Hash[U, W]) { (K, V, W) -> X } -> Hash[K | U, V | W | X]
  def merge(*others, &block); end

  #: [U, W] (*Hash[U, W]) -> Hash[K | U, V | W]
  #: [U, W, X] (*Hash[U, W]) { (K, V, W) -> X } -> Hash[K | U, V | W | X]
  def merge!(*others, &block); end

  #: [U, W] (*Hash[U, W]) -> Hash[K | U, V | W]
  #: [U, W, X] (*Hash[U, W]) { (K, V, W) -> X } -> Hash[K | U, V | W | X]
  def update(*others, &block); end

  #: [U, W] (Hash[U, W]) -> Hash[U, W]
  def replace(other); end

  #: -> [K, V]?
  def shift; end

  #: -> Array[[K, V]]
  def to_a; end

  #: -> Hash[K, V]
  #: [U, W] () { (K, V) -> [U, W] } -> Hash[U, W]
  def to_h(&block); end

  #: -> ^(K) -> V?
  def to_proc; end

  #: [U] () { (K) -> U } -> Hash[U, V]
  #: -> Enumerator[K]
  #: [U] (Hash[top, U]) -> Hash[U, V]
  #: [U, W] (Hash[top, U]) { (K) -> W } -> Hash[U | W, V]
  def transform_keys(mapping = nil, &block); end

  #: [U] () { (K) -> U } -> Hash[U, V]
  #: -> Enumerator[K]
  #: [U] (Hash[top, U]) -> Hash[U, V]
  #: [U, W] (Hash[top, U]) { (K) -> W } -> Hash[U | W, V]
  def transform_keys!(mapping = nil, &block); end

  #: [U] () { (V) -> U } -> Hash[K, U]
  #: -> Enumerator[V]
  def transform_values(&block); end

  #: [U] () { (V) -> U } -> Hash[K, U]
  #: -> Enumerator[V]
  def transform_values!(&block); end

  #: (*K) -> Array[V]
  def values_at(*keys); end
end
