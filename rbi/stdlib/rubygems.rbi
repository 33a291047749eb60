# typed: true

module Gem
  class Version < Object
    include Comparable

    #: (untyped) -> bool
    def self.correct?(version); end

    #: (untyped) -> void
    def initialize(version); end

    #: (untyped) -> Integer?
    def <=>(other); end

    #: -> String
    def approximate_recommendation; end

    #: -> String
    def to_s; end

    #: -> String
    def version; end

    #: -> Gem::Version
    def bump; end

    #: -> Gem::Version
    def release; end

    #: -> bool
    def prerelease?; end

    #: -> Array[String]
    def segments; end

    #: -> Array[String]
    def canonical_segments; end
  end

  class Requirement < Object
    class BadRequirementError < ArgumentError; end

    #: (top) -> bool
    def ==(other); end

    #: (*untyped) -> void
    def initialize(*requirements); end

    DefaultRequirement = T.let(T.unsafe(nil), T.untyped)

    def satisfied_by?(version); end
  end

  #: -> untyped
  def self.loaded_specs; end

  #: (untyped, *untyped) -> untyped
  def self.install(name, *args); end
end
