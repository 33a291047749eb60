# typed: true

module T
  Boolean = T.type_alias { T.any(TrueClass, FalseClass) }

  #: (untyped, untyped, ?checked: bool) -> BasicObject
  def self.let(value, type, checked: nil); end

  #: (untyped, untyped, ?checked: bool) -> BasicObject
  def self.cast(value, type, checked: nil); end

  #: (untyped, untyped, ?checked: bool) -> BasicObject
  def self.assert_type!(value, type, checked: nil); end

  #: (untyped, untyped, ?checked: bool) -> BasicObject
  def self.bind(value, type, checked: nil); end

  #: (untyped) -> untyped
  def self.unsafe(value); end

  #: (untyped) -> untyped
  def self.must(value); end

  #: (untyped) -> untyped
  def self.reveal_type(value); end

  #: (untyped) { -> String } -> untyped
  def self.must_because(value, &block); end

  #: (untyped) -> bot
  def self.absurd(value); end

  #: (untyped) -> untyped
  def self.nilable(type); end

  #: (untyped) -> untyped
  def self.class_of(type); end

  #: (untyped, untyped, *untyped) -> untyped
  def self.any(first, second, *others); end

  #: (untyped, untyped, *untyped) -> untyped
  def self.all(first, second, *others); end

  #: -> untyped
  def self.untyped; end

  #: -> untyped
  def self.noreturn; end

  #: -> untyped
  def self.anything; end

  #: -> untyped
  def self.self_type; end

  #: -> untyped
  def self.attached_class; end

  #: -> untyped
  def self.proc; end

  #: (untyped) -> untyped
  def self.type_parameter(name); end

  #: (Enumerable[top]) -> untyped
  def self.deprecated_enum(values); end

  def self.type_alias(type = nil, &block); end

  module Array
    def self.[](type); end
  end

  module Hash
    def self.[](keys, values); end
  end

  module Set
    def self.[](type); end
  end

  module Range
    def self.[](type); end
  end

  module Class
    def self.[](type); end
  end

  module Module
    def self.[](type); end
  end

  module Enumerable
    def self.[](type); end
  end

  module Enumerator
    def self.[](type); end

    module Lazy
      def self.[](type); end
    end

    module Chain
      def self.[](type); end
    end
  end
end
