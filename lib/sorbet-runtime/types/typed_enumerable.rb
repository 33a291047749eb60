# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Enumerable[X]`, and the parent of the other generic collections.
    # `valid?` looks only at the class; `recursively_valid?` also looks at the elements.
    class TypedEnumerable < Base
      #: (untyped) -> void
      def initialize(type)
        @inner_type = type
      end

      # The type of the elements.
      #: -> Base
      def type
        @type ||= T::Utils.coerce(@inner_type)
      end

      #: -> nil
      def build_type
        type
        nil
      end

      #: -> Module[top]
      def underlying_class = ::Enumerable

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Enumerable)

      #: (untyped) -> bool?
      def recursively_valid?(obj)
        Granita::Native.accepts_elements?(self, obj) || (obj.is_a?(underlying_class) && elements_valid?(obj))
      end

      #: (untyped) -> String
      def describe_obj(obj)
        obj.is_a?(::Enumerable) ? T::Private::Types::Description.infer(obj).name : super
      end

      private

      # Any other enumerable may be endless, or be used up by a look.
      #: (untyped) -> bool
      def elements_valid?(obj)
        case obj
        when ::Array then items_valid?(obj)
        when ::Hash then pairs_valid?(obj)
        when ::Range then [obj.begin, obj.end].all? { |bound| bound.nil? || type.recursively_valid?(bound) }
        when Granita::Native.set_class then obj.all? { |element| type.recursively_valid?(element) }
        else true
        end
      end

      # By index, since a subclass may give `each` another meaning.
      #: (Array[untyped]) -> bool
      def items_valid?(array)
        index = 0
        while index < array.length
          return false unless type.recursively_valid?(array[index])

          index += 1
        end
        true
      end

      #: (Hash[untyped, untyped]) -> bool
      def pairs_valid?(hash)
        pair = type
        return false unless FixedArray === pair && pair.types.size == 2

        keys, values = pair.types #: as [Base, Base]
        hash.each_pair do |key, value|
          return false unless keys.recursively_valid?(key) && values.recursively_valid?(value)
        end
        true
      end

      native_kind :enumerable

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedEnumerable
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :enumerable

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
