# typed: true
# frozen_string_literal: true

module T
  module Utils
    # Takes `T.nilable(X)` apart.
    module Nilable
      TypeInfo = ::Struct.new(:is_union_type, :non_nilable_type)
      NIL_TYPE = T::Types::Simple::Private::NIL_TYPE

      class << self
        #: (untyped) -> TypeInfo
        def get_type_info(prop_type)
          return TypeInfo.new(false, nil) unless T::Types::Union === prop_type

          TypeInfo.new(true, raw(prop_type.unwrap_nilable))
        end

        # The type without nil, as a plain class where it is one.
        #: (untyped) -> untyped
        def get_underlying_type(prop_type)
          raw((prop_type.unwrap_nilable if T::Types::Union === prop_type) || prop_type)
        end

        # The type without nil.
        #: (untyped) -> untyped
        def get_underlying_type_object(prop_type) = T::Utils.unwrap_nilable(prop_type) || prop_type

        #: (untyped) -> bool
        def is_union_with_nilclass(prop_type) = T::Types::Union === prop_type && prop_type.types.include?(NIL_TYPE)

        private

        #: (untyped) -> untyped
        def raw(type) = T::Types::Simple === type ? type.raw_type : type
      end
    end
  end
end
