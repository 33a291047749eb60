# typed: true

class Fiber < Object
  # Since Ruby 3.2.
  #: (String | Symbol) -> untyped
  def self.[](key); end

  # Since Ruby 3.2.
  #: (String | Symbol, untyped) -> untyped
  def self.[]=(key, value); end

  #: -> Fiber
  def self.current; end

  #: (*untyped) -> untyped
  def self.yield(*args); end

  #: (?blocking: bool, ?storage: untyped) ?{ (?) -> untyped } -> void
  def initialize(blocking: nil, storage: nil, &block); end

  #: -> bool
  def alive?; end

  #: -> bool
  def blocking?; end

  # Since Ruby 3.3.
  #: -> self
  def kill; end

  #: (*untyped) -> untyped
  def raise(*args); end

  #: (*untyped) -> untyped
  def resume(*args); end

  #: (*untyped) -> untyped
  def transfer(*args); end

  # Since Ruby 3.2.
  #: -> untyped
  def storage; end

  # Since Ruby 3.2.
  #: (untyped) -> untyped
  def storage=(value); end
end
