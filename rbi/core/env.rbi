# typed: true

class Sorbet::Private::Static::ENVClass < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: [String, String] } }

  #: (String) -> String?
  def [](name); end

  #: (String, String?) -> String?
  def []=(name, value); end

  #: (String, String?) -> String?
  def store(name, value); end

  #: (String) -> [String, String]?
  def assoc(text); end

  #: (String) -> [String, String]?
  def rassoc(text); end

  #: -> self
  def clear; end

  #: (String) ?{ (String) -> top } -> String?
  def delete(name, &block); end

  #: { (String, String) -> top } -> self
  #: -> Enumerator[[String, String]]
  def delete_if(&block); end

  #: { (String, String) -> top } -> self
  #: -> Enumerator[[String, String]]
  def keep_if(&block); end

  #: { ([String, String]) -> top } -> self
  #: -> Enumerator[[String, String]]
  def each(&block); end

  #: { ([String, String]) -> top } -> self
  #: -> Enumerator[[String, String]]
  def each_pair(&block); end

  #: { (String) -> top } -> self
  #: -> Enumerator[String]
  def each_key(&block); end

  #: { (String) -> top } -> self
  #: -> Enumerator[String]
  def each_value(&block); end

  #: -> bool
  def empty?; end

  #: (*String) -> Hash[String, String]
  def except(*names); end

  #: (*String) -> Hash[String, String]
  def slice(*names); end

  #: (String) -> String
  #: [U] (String) { (String) -> U } -> (String | U)
  #: [U] (String, U) -> (String | U)
  def fetch(name, default = nil, &block); end

  #: { (String, String) -> top } -> Hash[String, String]
  #: -> Enumerator[[String, String]]
  def select(&block); end

  #: { (String, String) -> top } -> Hash[String, String]
  #: -> Enumerator[[String, String]]
  def filter(&block); end

  #: { (String, String) -> top } -> Hash[String, String]
  #: -> Enumerator[[String, String]]
  def reject(&block); end

  #: { (String, String) -> top } -> self?
  #: -> Enumerator[[String, String]]
  def select!(&block); end

  #: { (String, String) -> top } -> self?
  #: -> Enumerator[[String, String]]
  def filter!(&block); end

  #: { (String, String) -> top } -> self?
  #: -> Enumerator[[String, String]]
  def reject!(&block); end

  #: (top) -> bool
  def has_key?(text); end

  #: (top) -> bool
  def key?(text); end

  #: (top) -> bool
  def include?(text); end

  #: (top) -> bool
  def member?(text); end

  #: (top) -> bool
  def has_value?(text); end

  #: (top) -> bool
  def value?(text); end

  #: -> Hash[String, String]
  def invert; end

  #: -> Hash[String, String]
  def to_hash; end

  #: -> Hash[String, String]
  #: [U, W] () { (String, String) -> [U, W] } -> Hash[U, W]
  def to_h(&block); end

  #: (String) -> String?
  def key(value); end

  #: -> Array[String]
  def keys; end

  #: -> Array[String]
  def values; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: (*Hash[untyped, String?]) ?{ (String, String?, String?) -> top } -> self
  def merge!(*others, &block); end

  #: (*Hash[untyped, String?]) ?{ (String, String?, String?) -> top } -> self
  def update(*others, &block); end

  #: -> nil
  def rehash; end

  #: (untyped) -> self
  def replace(other); end

  #: -> [String, String]?
  def shift; end

  #: (*String) -> Array[String?]
  def values_at(*names); end
end
