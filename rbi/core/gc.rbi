# typed: true

module GC
  # Since Ruby 3.4.
  #: (**untyped) -> Hash[Symbol, untyped]
  def self.config(**options); end

  #: -> Integer
  def self.count; end

  #: -> Integer
  def self.total_time; end

  #: -> bool
  def self.disable; end

  #: -> bool
  def self.enable; end

  #: (?full_mark: bool, ?immediate_mark: bool, ?immediate_sweep: bool) -> nil
  def self.start(full_mark: nil, immediate_mark: nil, immediate_sweep: nil); end

  #: -> Hash[Symbol, Integer]
  #: (Symbol) -> Integer
  #: (Hash[untyped, untyped]) -> Hash[Symbol, Integer]
  def self.stat(key = nil); end

  #: -> (Integer | bool)
  def self.stress; end

  #: (Integer | bool) -> (Integer | bool)
  def self.stress=(value); end
end
