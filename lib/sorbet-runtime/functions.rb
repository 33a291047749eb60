# typed: true
# frozen_string_literal: true

# The functions that programs write types and assertions with. The extension defines the busiest:
# `let`, `cast`, `bind`, `assert_type!`, `must`, `unsafe`, `nilable`, `any`, `all`, `class_of`,
# and `[]` on `T::Array` and the other generics.
module T
  class << self
    #: -> Types::Base
    def untyped = Types::Untyped::Private::INSTANCE

    #: -> Types::Base
    def anything = Types::Anything::Private::INSTANCE

    #: -> Types::Base
    def noreturn = Types::NoReturn::Private::INSTANCE

    #: -> Types::Base
    def self_type = Types::SelfType::Private::INSTANCE

    #: -> Types::Base
    def attached_class = Types::AttachedClassType::Private::INSTANCE

    #: (Enumerable[untyped]) -> Types::Base
    def deprecated_enum(values) = Types::Enum.new(values)

    #: (Symbol) -> Types::Base
    def type_parameter(name) = Types::TypeParameter.make(name)

    # Starts the type of a proc: `T.proc.params(x: Integer).void`.
    #: -> untyped
    def proc = Private::Methods.start_proc

    # Names a type. The block runs when the type is first needed.
    #: (?untyped) ?{ -> untyped } -> Types::Base
    def type_alias(type = nil, &block)
      block ? Private::Types::TypeAlias.new(block) : Utils.coerce(type)
    end

    # Like `T.must`, with a block that says why the value cannot be nil.
    #: [V] (V?) { -> String } -> V
    def must_because(arg, &)
      value = arg #: as untyped
      nil.equal?(value) ? Private::Casts.report("T.must_because", "Unexpected `nil` because #{yield}") : value
    end

    # Marks a branch that the static checker proves unreachable.
    #: (untyped) -> void
    def absurd(value)
      detail = " Got value: #{value}" if Kernel === value
      Private::Casts.report("T.absurd", "Control flow reached T.absurd.#{detail}", value)
    end

    # Makes the static checker print the type of `value`.
    #: [V] (V) -> V
    def reveal_type(value) = value
  end
end
