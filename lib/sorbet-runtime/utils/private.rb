# typed: true
# frozen_string_literal: true

module T
  module Utils
    module Private
      class << self
        # Turns what a program wrote into a type. With `check_module_type`, the answer is nil
        # if `val` is a module that `check_val` belongs to, since a cast then needs no type.
        #: (untyped, untyped, bool) -> T::Types::Base?
        def coerce_and_check_module_types(val, check_val, check_module_type)
          case val
          when ::Module
            T::Types::Simple::Private::Pool.type_for_module(val) unless check_module_type && check_val.is_a?(val)
          when T::Private::Types::TypeAlias then val.aliased_type
          when T::Types::Base then val
          when ::Array then T::Types::FixedArray.new(val)
          when ::Hash then T::Types::FixedHash.new(val)
          when T::Private::Methods::DeclBuilder then T::Private::Methods.finalize_proc(val.decl)
          when T::Enum then T::Types::TEnum.new(val)
          else raise not_a_type(val)
          end
        end

        private

        #: (untyped) -> String
        def not_a_type(val)
          rule = "for type constraint. Must be an T::Types::Base, a class/module, or an array."
          return "Invalid String literal #{rule} Got a String with value `#{val}`." if String === val

          "Invalid value #{rule} Got a `#{val.class}`."
        end
      end

      T::Private::Types::Patches.watch_functions(self)
    end
  end
end
