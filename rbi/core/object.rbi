# typed: true

class Object < BasicObject
  include Kernel

  #: (*untyped) -> String
  def to_json(*args); end

  #: (?untyped) -> String
  def to_yaml(options = nil); end
end

ARGF = T.let(T.unsafe(nil), T.untyped)
ARGV = T.let(T.unsafe(nil), T::Array[T.untyped])
ENV = T.let(T.unsafe(nil), Sorbet::Private::Static::ENVClass)
STDIN = T.let(T.unsafe(nil), IO)
STDOUT = T.let(T.unsafe(nil), IO)
STDERR = T.let(T.unsafe(nil), IO)
DATA = T.let(T.unsafe(nil), File)
TOPLEVEL_BINDING = T.let(T.unsafe(nil), Binding)
RUBY_COPYRIGHT = T.let(T.unsafe(nil), String)
RUBY_DESCRIPTION = T.let(T.unsafe(nil), String)
RUBY_ENGINE = T.let(T.unsafe(nil), String)
RUBY_ENGINE_VERSION = T.let(T.unsafe(nil), String)
RUBY_PLATFORM = T.let(T.unsafe(nil), String)
RUBY_RELEASE_DATE = T.let(T.unsafe(nil), String)
RUBY_REVISION = T.let(T.unsafe(nil), String)
RUBY_VERSION = T.let(T.unsafe(nil), String)
RUBY_PATCHLEVEL = T.let(T.unsafe(nil), Integer)
