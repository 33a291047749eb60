# typed: true

class Ractor < Object
  #: -> Integer
  def self.count; end

  #: -> Ractor
  def self.current; end

  #: -> Ractor
  def self.main; end

  # Since Ruby 3.4.
  #: -> bool
  def self.main?; end

  # Since Ruby 3.4.
  #: (String | Symbol) -> untyped
  def self.[](key); end

  # Since Ruby 3.4.
  #: (String | Symbol, untyped) -> untyped
  def self.[]=(key, value); end

  #: [U] (U, ?copy: bool) -> U
  def self.make_shareable(value, copy: nil); end

  #: (top) -> bool
  def self.shareable?(value); end

  # Since Ruby 4.0.
  #: (**untyped) ?{ (?) -> untyped } -> Proc
  def self.shareable_lambda(**options, &block); end

  # Since Ruby 4.0.
  #: (**untyped) ?{ (?) -> untyped } -> Proc
  def self.shareable_proc(**options, &block); end

  # Since Ruby 3.4.
  #: (String | Symbol) ?{ (?) -> untyped } -> untyped
  def self.store_if_absent(key, &block); end

  #: (*untyped, ?name: String?) { (?) [self: untyped] -> untyped } -> void
  def initialize(*args, name: nil, &block); end

  #: (untyped, ?move: bool) -> self
  def <<(message, move: nil); end

  #: (untyped, ?move: bool) -> self
  def send(message, move: nil); end

  # Since Ruby 4.0.
  #: -> Ractor::Port
  def default_port; end

  # Since Ruby 4.0.
  #: -> self
  def join; end

  # Since Ruby 4.0.
  #: (Ractor::Port) -> untyped
  def monitor(port); end

  # Since Ruby 4.0.
  #: (Ractor::Port) -> untyped
  def unmonitor(port); end

  #: -> String?
  def name; end

  # Until Ruby 3.4.
  #: -> untyped
  def take; end

  # Since Ruby 4.0.
  #: -> untyped
  def value; end
end

# Since Ruby 4.0.
class Ractor::Port < Object
  #: (untyped, ?move: bool) -> self
  def <<(message, move: nil); end

  #: (untyped, ?move: bool) -> self
  def send(message, move: nil); end

  #: -> untyped
  def close; end

  #: -> untyped
  def receive; end

  #: -> bool
  def closed?; end
end
