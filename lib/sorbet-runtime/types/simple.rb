# typed: true
# frozen_string_literal: true

module T
  module Types
    # The instances of a class or module.
    class Simple < Base
      #: Module[top]
      attr_reader :raw_type

      #: (Module[top]) -> void
      def initialize(raw_type)
        @raw_type = raw_type
      end

      # The name of the constant comes first, since a class may override `name`.
      #: -> String?
      def name
        return @name if @name

        name = (Granita::Native.module_name(@raw_type) || @raw_type.name).freeze
        frozen? ? name : @name = name
      end

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(@raw_type)

      #: (untyped) -> bool
      def recursively_valid?(obj) = obj.is_a?(@raw_type)

      #: -> Base
      def to_nilable
        return @nilable if @nilable

        nilable = T::Private::Types::SimplePairUnion.new(self, Private::NIL_TYPE)
        frozen? ? nilable : @nilable = nilable
      end

      private

      #: (untyped) -> String
      def error_message(obj)
        message = super
        actual = obj.class
        return message unless name == actual.name

        <<~MESSAGE.strip
          #{message}

          The expected type and received object type have the same name but refer to different constants.
          Expected type is #{name} with object id #{@raw_type.__id__}, but received type is #{actual.name} with object id #{actual.__id__}.

          There might be a constant reloading problem in your application.
        MESSAGE
      end

      native_kind :simple

      module Private
        NIL_TYPE = Simple.new(NilClass).tap(&:name).freeze

        # Gives each module one type, for as long as something uses that type.
        module Pool
          class << self
            #: (Module[top]) -> Base
            def type_for_module(mod)
              return NIL_TYPE if NilClass.equal?(mod)

              types = (Ractor.current[:granita_simple_types] ||= new_table)
              types[mod] || bare_collection(mod) || (types[mod] = Simple.new(mod))
            end

            private

            # Before Ruby 3.3, a WeakMap writes to one table of finalizers with no lock, so only one Ractor may use any.
            #: -> untyped
            def new_table = Ractor.current.equal?(Ractor.main) ? ObjectSpace::WeakMap.new : {}.compare_by_identity

            #: (Module[top]) -> Base?
            def bare_collection(mod)
              if ::Array.equal?(mod) then TypedArray::Untyped::Private::INSTANCE
              elsif ::Hash.equal?(mod) then TypedHash::Untyped::Private::INSTANCE
              elsif Granita::Native.module_name(mod) == "Set" && ::Set.equal?(mod)
                TypedSet::Untyped::Private::INSTANCE
              elsif ::Enumerable.equal?(mod) then TypedEnumerable::Untyped::Private::INSTANCE
              elsif ::Enumerator.equal?(mod) then TypedEnumerator::Untyped::Private::INSTANCE
              elsif ::Range.equal?(mod) then TypedRange::Untyped::Private::INSTANCE
              end
            end
          end
        end
      end
    end
  end
end
