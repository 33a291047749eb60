# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # `T.type_alias { ... }`: a type whose block runs when it is first needed.
      class TypeAlias < T::Types::Base
        #: (^() -> untyped) -> void
        def initialize(callable)
          @callable = callable #: untyped
          @checked_level = nil
        end

        # Sets when signatures check this alias: `:always`, in `:tests`, or `:never`.
        #: (Symbol) -> self
        def checked(level)
          raise "You can't call .checked multiple times on a type alias." if @checked_level

          levels = T::Private::RuntimeLevels::LEVELS
          unless levels.include?(level)
            raise ArgumentError, "Invalid `checked` level '#{level}'. Use one of: #{levels}."
          end

          @checked_level = level
          self
        end

        #: -> T::Types::Base
        def aliased_type
          @aliased_type ||= T::Utils.coerce(@callable.call)
        end

        # The aliased type, or `T.anything` if the alias is not checked.
        #: -> T::Types::Base
        def effective_aliased_type
          return @effective_aliased_type if @effective_aliased_type

          type = checked? ? aliased_type : T.anything
          frozen? ? type : @effective_aliased_type = type
        end

        #: -> nil
        def build_type
          aliased_type
          nil
        end

        #: -> String?
        def name = aliased_type.name

        #: (untyped) -> bool
        def valid?(obj) = effective_aliased_type.valid?(obj)

        #: (untyped) -> bool
        def recursively_valid?(obj) = effective_aliased_type.recursively_valid?(obj)

        # Lets go of the block, so that Ractors can share the alias.
        #: -> self
        def freeze
          aliased_type
          @callable = nil unless frozen?
          super
        end

        private

        #: -> bool
        def checked?
          level = @checked_level || T::Private::RuntimeLevels.default_checked_level
          level == :always || (level == :tests && T::Private::RuntimeLevels.check_tests?)
        end

        native_kind :alias
      end
    end
  end
end
