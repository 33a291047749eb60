# typed: true
# frozen_string_literal: true

module T
  # A struct that has only `const` props, and whose instances are frozen.
  class ImmutableStruct < InexactStruct
    #: (Class[top]) -> void
    def self.inherited(subclass)
      super
      Props::Private.forbid_subclasses(subclass, base: "T::ImmutableStruct")
    end

    #: (Symbol, untyped, **untyped) -> void
    def self.prop(name, cls, **rules)
      return super if rules[:immutable]

      raise "Cannot use `prop` in #{self.name} because it is an immutable struct. Use `const` instead"
    end

    #: (?Hash[Symbol, untyped]) -> void
    def initialize(hash = {})
      super
      freeze
    end

    #: (Hash[Symbol, untyped]) -> bot
    def with(_changed_props)
      raise "Cannot use `with` in #{self.class.name} because it is an immutable struct"
    end
  end
end
