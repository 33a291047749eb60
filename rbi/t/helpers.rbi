# typed: true

module T::Helpers
  #: -> void
  def abstract!; end

  #: -> void
  def interface!; end

  #: -> void
  def final!; end

  #: -> void
  def sealed!; end

  #: (Module[top], *Module[top]) -> void
  def mixes_in_class_methods(first, *others); end

  #: { -> untyped } -> void
  def requires_ancestor(&block); end
end

module T::Generic
  include T::Helpers

  #: (?Symbol) ?{ -> untyped } -> T::Types::TypeMember
  def type_member(variance = nil, &block); end

  #: (?Symbol) ?{ -> untyped } -> T::Types::TypeTemplate
  def type_template(variance = nil, &block); end

  #: (?Symbol) ?{ -> untyped } -> void
  def has_attached_class!(variance = nil, &block); end

  def [](*types); end
end

module T::DefMods
  #: (Symbol) -> Symbol
  def abstract(name); end

  #: (Symbol) -> Symbol
  def final(name); end

  #: (Symbol) -> Symbol
  def overridable(name); end

  #: (Symbol, ?allow_incompatible: bool | Symbol) -> Symbol
  def override(name, allow_incompatible: nil); end
end

module T::Syntax
  include T::Sig
  include T::Generic
  include T::DefMods
end
