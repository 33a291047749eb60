# typed: true

class Ractor < Object
  #: -> Integer
  def self.count; end

  #: -> Ractor
  def self.current; end

  #: -> Ractor
  def self.main; end

  #: -> bool
  def self.main?; end

  #: (String | Symbol) -> untyped
  def self.[](key); end

  #: (String | Symbol, untyped) -> untyped
  def self.[]=(key, value); end

  #: [U] (U, ?copy: bool) -> U
  def self.make_shareable(value, copy: nil); end

  #: (top) -> bool
  def self.shareable?(value); end

  #: (**untyped) ?{ (?) -> untyped } -> Proc
  def self.shareable_lambda(**options, &block); end

  #: (**untyped) ?{ (?) -> untyped } -> Proc
  def self.shareable_proc(**options, &block); end

  #: (String | Symbol) ?{ (?) -> untyped } -> untyped
  def self.store_if_absent(key, &block); end

  #: (*untyped, ?name: String?) { (?) [self: untyped] -> untyped } -> void
  def initialize(*args, name: nil, &block); end

  #: (untyped, ?move: bool) -> self
  def <<(message, move: nil); end

  #: (untyped, ?move: bool) -> self
  def send(message, move: nil); end

  #: -> Ractor::Port
  def default_port; end

  #: -> self
  def join; end

  #: (Ractor::Port) -> untyped
  def monitor(port); end

  #: (Ractor::Port) -> untyped
  def unmonitor(port); end

  #: -> String?
  def name; end

  #: -> untyped
  def take; end

  #: -> untyped
  def value; end
end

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
