# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # The types that RBS has and Sorbet's lack.
    module Types
      class Named < T::Types::Base
        #: String
        attr_reader :name

        #: (String) -> void
        def initialize(name)
          super()
          @name = name
        end

        #: -> void
        def build_type; end

        private

        #: (T::Types::Base) -> bool
        def subtype_of_single?(other) = equal?(other)

        #: (T::Types::Base, untyped) -> bool
        def passes?(type, value) = T::Private::Types::Description.objection(type, value, :value).nil?
      end

      # `:a | "b" | 1`
      class Literals < Named
        #: Array[untyped]
        attr_reader :values

        #: (Array[untyped]) -> void
        def initialize(values)
          @values = values.uniq
          super(@values.map(&:inspect).join(" | "))
        end

        #: (untyped) -> bool
        def valid?(obj) = @values.any? { |value| value.eql?(obj) }
      end

      # Whatever has the methods.
      class Interface < Named
        RESPONDS = Kernel.instance_method(:respond_to?)
        private_constant :RESPONDS

        #: (String, Array[Symbol]) -> void
        def initialize(name, method_names)
          super(name)
          @method_names = method_names
        end

        #: (untyped) -> bool
        def valid?(obj)
          @method_names.all? { |name| Kernel === obj ? obj.respond_to?(name) : RESPONDS.bind_call(obj, name) }
        end
      end

      # A shape that may lack some of its keys.
      class Record < Named
        #: (Hash[untyped, untyped], Array[untyped]) -> void
        def initialize(types, optional)
          @types = types.transform_values { |type| T::Utils.coerce(type) }
          @optional = optional
          fields = @types.map do |key, type|
            "#{"?" if optional.include?(key)}#{T::Private::Types::Description.label(key)} #{type}"
          end
          super("{#{fields.join(", ")}}")
        end

        #: (untyped) -> bool
        def valid?(obj)
          return false unless Hash === obj && obj.each_key.all? { |key| @types.key?(key) }

          @types.all? { |key, type| (@optional.include?(key) && !obj.key?(key)) || passes?(type, obj[key]) }
        end
      end

      # An alias inside its own definition.
      class Recursion < Named
        #: T::Types::Base
        attr_accessor :target

        # A value that contains itself is judged where it is first met.
        #: (untyped) -> bool
        def valid?(obj)
          open = (Thread.current[:granita_recursions] ||= {}.compare_by_identity)
          return true if open[obj]&.include?(name)

          begin
            (open[obj] ||= []) << name
            passes?(target, obj)
          ensure
            open.delete(obj) if open[obj].tap(&:pop).empty?
          end
        end
      end

      # A class that is not defined yet, and so has no instances.
      class Undefined < Named
        #: (String, ^() -> untyped) -> void
        def initialize(name, look_up)
          super(name)
          @look_up = look_up
        end

        #: -> String
        def name = @type&.name || "#{super} (which is not defined)"

        #: (untyped) -> bool
        def valid?(obj)
          @type ||= @look_up.call&.then { |found| T::Utils.coerce(found) }
          @type ? passes?(@type, obj) : false
        end
      end
    end
  end
end
