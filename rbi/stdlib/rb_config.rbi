# typed: true

module RbConfig
  CONFIG = T.let(T.unsafe(nil), T::Hash[String, T.untyped])
  MAKEFILE_CONFIG = T.let(T.unsafe(nil), T::Hash[String, T.untyped])

  #: -> String
  def self.ruby; end
end
