# typed: true

# What Granita adds to the run-time API.
module Granita
  #: -> Granita::Settings
  def self.settings; end

  #: { (Granita::Settings) -> void } -> void
  def self.configure(&block); end

  #: (*String, ?rbs: (String | Array[String])?) -> void
  def self.enforce(*patterns, rbs: nil); end

  class AnnotationError < StandardError
    #: String
    attr_reader :path

    #: Integer
    attr_reader :line
  end

  class Settings
    #: bool
    attr_accessor :checks, :deep_checks, :strict

    #: Integer?
    attr_reader :deep_sample

    #: (Integer?) -> void
    def deep_sample=(count); end
  end

  module Value
    extend T::Helpers
    include Kernel

    mixes_in_class_methods(Granita::Value::ClassMethods)

    module ClassMethods
      extend T::Generic

      has_attached_class!(:out)

      #: (untyped) -> instance
      def parse(hash); end

      #: (untyped) -> instance
      def parse!(hash); end
    end

    #: (BasicObject) -> bool
    def ==(other); end

    #: (BasicObject) -> bool
    def eql?(other); end

    #: -> Integer
    def hash; end

    #: ?{ (Symbol, untyped) -> [untyped, untyped] } -> Hash[untyped, untyped]
    def to_h(&block); end

    #: -> Array[untyped]
    def deconstruct; end

    #: (Array[Symbol]?) -> Hash[Symbol, untyped]
    def deconstruct_keys(keys); end
  end

  class ParseError < TypeError
    class Fault
      #: String
      attr_reader :path, :message
    end

    #: Array[Granita::ParseError::Fault]
    attr_reader :faults

    #: -> Hash[String, Array[String]]
    def to_h; end
  end
end
