# typed: true
# frozen_string_literal: true

module T
  # Extend it to declare a generic class or module. Type arguments are erased at run time.
  module Generic
    include T::Helpers
    include Kernel

    #: (*untyped) -> self
    def [](*_types) = self

    #: (?Symbol) ?{ -> Hash[Symbol, untyped] } -> T::Types::TypeMember
    def type_member(variance = :invariant, &) = T::Types::TypeMember.new(variance)

    #: (?Symbol) ?{ -> Hash[Symbol, untyped] } -> T::Types::TypeTemplate
    def type_template(variance = :invariant, &) = T::Types::TypeTemplate.new(variance)

    #: (?Symbol) ?{ -> Hash[Symbol, untyped] } -> void
    def has_attached_class!(_variance = :invariant, &) = nil
  end
end
