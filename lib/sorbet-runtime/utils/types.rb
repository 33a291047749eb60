# typed: true
# frozen_string_literal: true

module T
  # The functions that work on types. `coerce` is native.
  module Utils
    autoload :Nilable, "#{__dir__}/nilable"

    class << self
      # Like `T.let`, but also checks the elements of collections.
      #: [V] (V, untyped) -> V
      def check_type_recursive!(value, type)
        T::Private::Casts.cast_recursive(value, type, "T.check_type_recursive!")
      end

      #: (untyped) -> untyped
      def resolve_alias(type) = T::Private::Types::TypeAlias === type ? type.aliased_type : type

      # The type without nil, or nil if it is not a union with nil.
      #: (untyped) -> T::Types::Base?
      def unwrap_nilable(type)
        type.unwrap_nilable if T::Types::Union === type
      end

      # The union of the classes of the values in a `T.deprecated_enum`.
      #: (untyped) -> T::Types::Base
      def lift_enum(enum)
        raise ArgumentError, "#{enum.inspect} is not a T.deprecated_enum" unless T::Types::Enum === enum

        classes = enum.values.map(&:class).uniq
        classes.size > 1 ? T::Types::Union.new(classes) : coerce(classes.fetch(0) { T.untyped })
      end

      # Resolves every alias now, so that forked processes share the result.
      #: -> void
      def run_all_type_alias_blocks
        ObjectSpace.each_object(T::Private::Types::TypeAlias, &:effective_aliased_type)
      end

      # Makes the serialisation plans of every class with props now, so that forked processes share them.
      #: -> void
      def eagerly_define_all_lazy_props_methods!
        ObjectSpace.each_object(T::Props::HasLazilySpecializedMethods::DecoratorMethods).to_a
          .each(&:eagerly_define_lazy_methods!)
      end

      # The arity of a method as it was written.
      #: (Method | UnboundMethod | Proc) -> Integer
      def arity(method)
        return method.arity if method.arity != -1 || ::Proc === method

        (T::Private::Methods.signature_for_method(method)&.method || method).arity
      end

      # Shortens `str` to about `start_len + end_len` characters, the ellipsis included.
      #: (String?, Integer, Integer, ?String) -> String?
      def string_truncate_middle(str, start_len, end_len, ellipsis = "...")
        return unless str

        { start_len:, end_len: }.each do |name, length|
          raise ArgumentError, "must provide #{name}" unless length
          raise ArgumentError, "#{name} must be >= 0" if length.negative?
        end
        return str if str.length <= start_len + end_len

        "#{str[0...(start_len - ellipsis.length)]}#{ellipsis}#{str[str.length - end_len, end_len]}"
      end
    end

    T::Private::Types::Patches.watch_functions(self)
  end
end
