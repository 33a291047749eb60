# typed: true
# frozen_string_literal: true

module T
  # A record with typed props. Its subclasses cannot be subclassed.
  class Struct < InexactStruct
    #: (Class[top]) -> void
    def self.inherited(subclass)
      super
      Props::Private.forbid_subclasses(subclass, base: "T::Struct")
    end
  end
end
