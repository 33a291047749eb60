# typed: true

class T::Enum
  extend T::Sig
  extend T::Props::CustomType

  #: -> Array[instance]
  def self.values; end

  #: { (instance) -> top } -> Array[instance]
  #: -> Enumerator[instance]
  def self.each_value(&block); end

  #: (untyped) -> instance?
  def self.try_deserialize(serialized); end

  #: (untyped) -> instance
  def self.from_serialized(serialized); end

  #: (untyped) -> instance
  def self.deserialize(serialized); end

  #: (untyped) -> bool
  def self.has_serialized?(serialized); end

  #: (untyped) -> untyped
  def self.serialize(instance); end

  #: { -> void } -> void
  def self.enums(&block); end

  #: -> bool
  def self.started_initializing?; end

  #: -> bool
  def self.fully_initialized?; end

  #: (?untyped) -> void
  def initialize(serialized = nil); end

  #: -> self
  def dup; end

  #: -> self
  def clone; end

  #: -> untyped
  def serialize; end

  #: (*untyped) -> untyped
  def to_json(*args); end

  #: (*untyped) -> untyped
  def as_json(*args); end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end

  #: (BasicObject) -> Integer?
  def <=>(other); end

  module LegacyMigrationMode
    #: -> String
    def to_str; end
  end

  #: (top) -> bool
  def ==(other); end

  #: (top) -> bool
  def ===(other); end
end
