# typed: true

module T::Sig
  sig { params(modifier: T.nilable(Symbol), block: T.proc.bind(T::Private::Methods::DeclBuilder).void).void }
  def sig(modifier = nil, &block); end
end

module T::Sig::WithoutRuntime
  sig { params(modifier: T.nilable(Symbol), block: T.proc.bind(T::Private::Methods::DeclBuilder).void).void }
  def self.sig(modifier = nil, &block); end
end

class T::Private::Methods::DeclBuilder
  #: -> T::Private::Methods::DeclBuilder
  def abstract; end

  #: -> T::Private::Methods::DeclBuilder
  def final; end

  #: -> T::Private::Methods::DeclBuilder
  def implementation; end

  #: -> T::Private::Methods::DeclBuilder
  def overridable; end

  #: -> T::Private::Methods::DeclBuilder
  def void; end

  #: (?allow_incompatible: bool | Symbol) -> T::Private::Methods::DeclBuilder
  def override(allow_incompatible: nil); end

  #: (**untyped) -> T::Private::Methods::DeclBuilder
  def params(**types); end

  #: (untyped) -> T::Private::Methods::DeclBuilder
  def returns(type); end

  #: (untyped) -> T::Private::Methods::DeclBuilder
  def bind(type); end

  #: (Symbol) -> T::Private::Methods::DeclBuilder
  def checked(level); end

  #: (*untyped) -> T::Private::Methods::DeclBuilder
  def on_failure(*args); end

  #: (*Symbol) -> T::Private::Methods::DeclBuilder
  def type_parameters(*names); end
end
