# typed: true

class Random < Object
  include Random::Formatter
  extend Random::Formatter

  #: (Integer) -> String
  def self.bytes(count); end

  #: (Integer) -> String
  def self.urandom(count); end

  #: -> Integer
  def self.new_seed; end

  #: -> Integer
  def self.seed; end

  #: -> Float
  #: (Integer | Range[Integer]) -> Integer
  #: (Float | Range[Float]) -> Float
  #: (Numeric | Range[Numeric]) -> Numeric
  def self.rand(max = nil); end

  #: (?Numeric) -> Integer
  def self.srand(seed = nil); end

  #: (?Numeric) -> void
  def initialize(seed = nil); end

  #: (Integer) -> String
  def bytes(count); end

  #: -> Float
  #: (Integer | Range[Integer]) -> Integer
  #: (Float | Range[Float]) -> Float
  #: (Numeric | Range[Numeric]) -> Numeric
  def rand(max = nil); end

  #: -> Integer
  def seed; end
end

module Random::Formatter
  #: (?Integer?, ?chars: Array[String]) -> String
  def alphanumeric(length = nil, chars: nil); end

  #: (?Integer?) -> String
  def base64(length = nil); end

  #: (?Integer?) -> String
  def hex(length = nil); end

  #: (?Integer?) -> String
  def random_bytes(length = nil); end

  #: -> Float
  #: (Integer | Range[Integer]) -> Integer
  #: (Float | Range[Float] | nil) -> Float
  #: (Numeric | Range[Numeric]) -> Numeric
  def rand(max = nil); end

  #: -> Float
  #: (Integer | Range[Integer]) -> Integer
  #: (Float | Range[Float] | nil) -> Float
  #: (Numeric | Range[Numeric]) -> Numeric
  def random_number(max = nil); end

  #: (?Integer?, ?bool) -> String
  def urlsafe_base64(length = nil, padding = nil); end

  #: -> String
  def uuid; end

  # Since Ruby 3.3.
  #: -> String
  def uuid_v4; end

  # Since Ruby 3.3.
  #: (?extra_timestamp_bits: Integer) -> String
  def uuid_v7(extra_timestamp_bits: nil); end
end
