# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # Builds the types whose constructors are native. The extension remembers each result,
      # so these run once for the same arguments.
      module Constructors
        class << self
          #: (untyped) -> T::Types::Base
          def coerce(type)
            T::Utils::Private.coerce_and_check_module_types(type, nil, false) #: as !nil
          end

          #: (untyped) -> T::Types::Base
          def nilable(type)
            T::Types::Union::Private::Pool.union_of_types(T::Utils.coerce(type), T::Types::Simple::Private::NIL_TYPE)
          end

          #: (untyped, untyped, *untyped) -> T::Types::Base
          def any(type_a, type_b, *types)
            T::Types::Union::Private::Pool.union_of_types(
              T::Utils.coerce(type_a), T::Utils.coerce(type_b), types.map! { |type| T::Utils.coerce(type) }
            )
          end

          #: (untyped, untyped, *untyped) -> T::Types::Base
          def all(type_a, type_b, *types) = T::Types::Intersection.new([type_a, type_b, *types])

          #: (*untyped) -> T::Types::Base
          def tuple_of(*types) = T::Types::FixedArray.new(types)

          #: (*untyped) -> T::Types::Base
          def shape_of(*keys_and_types)
            pairs = keys_and_types.each_slice(2) #: as Enumerator[[untyped, untyped]]
            T::Types::FixedHash.new(pairs.to_h)
          end

          #: (Module[top]) -> T::Types::Base
          def class_of(mod) = T::Types::ClassOf.new(mod)

          #: (untyped, untyped) -> T::Types::Base
          def hash_of(keys, values)
            return T::Types::TypedHash::Untyped::Private::INSTANCE if [keys, values].all?(T::Types::Untyped)

            T::Types::TypedHash.new(keys:, values:)
          end

          #: (untyped) -> T::Types::Base
          def array_of(type) = collection(T::Types::TypedArray, type)

          #: (untyped) -> T::Types::Base
          def set_of(type) = collection(T::Types::TypedSet, type)

          #: (untyped) -> T::Types::Base
          def range_of(type) = collection(T::Types::TypedRange, type)

          #: (untyped) -> T::Types::Base
          def enumerable_of(type) = collection(T::Types::TypedEnumerable, type)

          #: (untyped) -> T::Types::Base
          def enumerator_of(type) = collection(T::Types::TypedEnumerator, type)

          #: (untyped) -> T::Types::Base
          def lazy_of(type) = collection(T::Types::TypedEnumeratorLazy, type)

          #: (untyped) -> T::Types::Base
          def chain_of(type) = collection(T::Types::TypedEnumeratorChain, type)

          #: (untyped) -> T::Types::Base
          def any_class_of(type) = erased(T::Types::TypedClass, type)

          #: (untyped) -> T::Types::Base
          def any_module_of(type) = erased(T::Types::TypedModule, type)

          # How the name of a shape spells a key.
          #: (untyped) -> String
          def shape_label(key) = Description.label(key)

          private

          #: (untyped, untyped) -> T::Types::Base
          def collection(generic, type)
            T::Types::Untyped === type ? generic.const_get("Untyped::Private::INSTANCE") : generic.new(type)
          end

          #: (untyped, untyped) -> T::Types::Base
          def erased(generic, type)
            T::Types::Anything === type ? generic.const_get("Anything::Private::INSTANCE") : collection(generic, type)
          end
        end
      end
    end
  end
end
