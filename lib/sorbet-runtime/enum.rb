# typed: true
# frozen_string_literal: true

require_relative "private/enum_values"
require_relative "private/method_watch"

module T
  # A class with a fixed list of instances, each held by a constant and known outside by a serialized value.
  #
  #   class Suit < T::Enum
  #     enums do
  #       Hearts = new          # serialized as "hearts"
  #       Spades = new("black")
  #     end
  #   end
  #
  # The class methods `deserialize`, `from_serialized`, `try_deserialize`, `has_serialized?` and `serialize`
  # are native. Subclasses see this class's constants before top-level ones, so it has as few as possible.
  class Enum
    extend Private::MethodWatch
    extend T::Sig
    extend T::Props::CustomType

    autoload :LegacyMigrationMode, "#{__dir__}/enum/legacy_migration_mode.rb"

    UNSET = ::Module.new
    private_constant :UNSET

    Granita::Native.define_enum_lookup(self, Private::EnumValues)

    class << self
      # Declares the values. The block assigns each `new` to a constant of the class.
      #: { -> void } -> void
      def enums(&)
        raise "enums cannot be defined for T::Enum" if equal?(Enum)
        raise "Enum #{self} was already initialized" if fully_initialized?
        raise "Enum #{self} is still initializing" if started_initializing?

        @started_initializing = true
        yield
        @mapping = Private::EnumValues.bind(self, @values ||= []).freeze
        @values.freeze
        Granita::Native.index_enum(self, @mapping)
        own_methods = singleton_class.instance_methods(false) + singleton_class.private_instance_methods(false)
        own_methods.each { |name| Granita::Native.note_enum_method(self, name) }
        @fully_initialized = true
      end

      # The values, in the order of their declaration.
      #: -> Array[untyped]
      def values = @values || Private::EnumValues.uninitialized("values of #{self.class}")

      #: ?{ (untyped) -> void } -> untyped
      def each_value(&)
        values #: as untyped
          .each(&)
      end

      #: -> bool
      def started_initializing? = @started_initializing == true

      #: -> bool
      def fully_initialized? = @fully_initialized == true

      #: (Enum) -> void
      def _register_instance(instance)
        (@values ||= []) << instance
      end

      # Marshal gives back the value itself, never a copy.
      #: (String) -> untyped
      def _load(dump) = deserialize(Marshal.load(dump)) # rubocop:disable Security/MarshalLoad

      #: (Class[top]) -> void
      def inherited(subclass)
        super
        raise "Inheriting from children of T::Enum is prohibited" unless equal?(Enum)
      end

      private

      # The native look-up skips dispatch until it hears that one of its steps was replaced.
      #: (Symbol) -> void
      def singleton_method_added(name)
        Granita::Native.note_enum_method(self, name) unless name == :singleton_method_added && equal?(Enum)
        super
      end

      #: (Symbol) -> void
      def singleton_method_undefined(name)
        Granita::Native.note_enum_method(self, name)
        super
      end
    end

    #: (?untyped) -> void
    def initialize(serialized_val = UNSET)
      enum = self.class
      raise "T::Enum is abstract" if enum.equal?(Enum)
      raise "Must instantiate all enum values of #{enum} inside 'enums do'." unless enum.started_initializing?
      raise "Cannot instantiate a new enum value of #{enum} after it has been initialized." if enum.fully_initialized?

      @serialized_val = serialized_val.freeze
      @const_name = nil
      enum._register_instance(self)
    end

    #: -> untyped
    def serialize = @const_name ? @serialized_val : Private::EnumValues.uninitialized("Enum value on #{self.class}")

    #: (*untyped) -> String
    def to_json(*args) = serialize.to_json(*args)

    #: (*untyped) -> untyped
    def as_json(*args)
      serialized = serialize
      serialized.respond_to?(:as_json) ? serialized.as_json(*args) : serialized
    end

    #: -> String
    def inspect = "#<#{self.class.name}::#{@const_name || "__UNINITIALIZED__"}>"

    #: -> String
    def to_s = inspect

    # Raises, outside the migration mode: a value is not a string.
    #: -> String
    def to_str
      message = "Implicit conversion of Enum instances to strings is not allowed. Call #serialize instead."
      Kernel.raise NoMethodError, message unless Configuration.legacy_t_enum_migration_mode?

      Private::EnumValues.report_use_as_string(self, message)
      serialize.to_s
    end

    # Orders the values of one enum by their serialized values.
    #: (untyped) -> Integer?
    def <=>(other)
      serialize <=> other.serialize if self.class === other
    end

    #: -> self
    def dup = self

    #: -> self
    def clone = self

    #: (Integer) -> String
    def _dump(_level) = Marshal.dump(serialize)

    #: (Symbol) -> void
    def _bind_name(const_name)
      @const_name = const_name
      @serialized_val = const_to_serialized_val(const_name) if UNSET.equal?(@serialized_val)
      freeze
    end

    private

    # The serialized value of a constant whose `new` was given none.
    #: (Symbol) -> untyped
    def const_to_serialized_val(const_name) = const_name.to_s.downcase.freeze
  end
end
