# typed: true
# frozen_string_literal: true

module Granita
  # Makes a T::Struct a value: equal to another with the same props, open to pattern matching, and made by `parse`.
  module Value
    module ClassMethods
      # Builds an instance from plain data. Raises a ParseError that lists every wrong field.
      #: (untyped) -> instance
      def parse(hash) = Parsing::Parser.new(unknown_keys: :ignore).parse(self, hash)

      # Like `parse`, but a key that belongs to no prop is wrong too.
      #: (untyped) -> instance
      def parse!(hash) = Parsing::Parser.new(unknown_keys: :report).parse(self, hash)
    end

    #: (Module[top]) -> void
    def self.append_features(base)
      unless Class === base && base < T::Props::WeakConstructor
        raise TypeError, "Granita::Value can only be included in a T::Struct or its kin, and #{base} is not one"
      end

      super
      base.extend(ClassMethods)
    end
    private_class_method :append_features

    #: (BasicObject) -> bool
    def ==(other)
      equal?(other) || (Value === other && other.instance_of?(self.class) && prop_values == other.prop_values)
    end

    #: (BasicObject) -> bool
    def eql?(other)
      equal?(other) || (Value === other && other.instance_of?(self.class) && prop_values.eql?(other.prop_values))
    end

    #: -> Integer
    def hash = prop_values.push(self.class).hash

    # The props by name, as they are: a nested struct stays a struct.
    #: ?{ (Symbol, untyped) -> [untyped, untyped] } -> Hash[untyped, untyped]
    def to_h(&)
      #: self as untyped
      self.class.props.transform_values { |rules| instance_variable_get(rules[:accessor_key]) }.to_h(&)
    end

    # For `in [x, y]`: the props in the order of their declaration.
    #: -> Array[untyped]
    def deconstruct = prop_values

    # For `in { x:, y: }`.
    #: (Array[Symbol]?) -> Hash[Symbol, untyped]
    def deconstruct_keys(_keys)
      #: self as untyped
      self.class.props.keys.zip(prop_values).to_h
    end

    protected

    #: -> Array[untyped]
    def prop_values
      #: self as untyped
      self.class.props.map { |_, rules| instance_variable_get(rules[:accessor_key]) }
    end
  end
end

require_relative "parsing/parser"
