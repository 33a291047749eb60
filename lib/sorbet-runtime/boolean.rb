# typed: true
# frozen_string_literal: true

module T
  # `true` or `false`. Its members are its own, so that sharing it with Ractors freezes no other type.
  Boolean = type_alias do
    Private::Types::SimplePairUnion.new(Types::Simple.new(TrueClass), Types::Simple.new(FalseClass))
  end
  boolean = Boolean #: as untyped
  Ractor.make_shareable(boolean.freeze)
end
