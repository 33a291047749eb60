# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # The T::Enum and the accessors that go with one Active Record enum.
    class TypedEnum
      #: untyped
      attr_reader :model, :enum_class

      #: (untyped, String, Array[untyped]) -> void
      def initialize(model, attribute, labels)
        @model = model
        @attribute = attribute
        @labels = labels.map(&:to_s).uniq
        @hides_strings = @generated = false
        @enum_class = find_or_generate_class
        define_accessors
      end

      # Whether the class was made here, and so is in no source file.
      #: -> bool
      def generated? = @generated

      #: -> bool
      def hides_strings? = @hides_strings

      #: -> void
      def hide_strings
        @hides_strings = true
      end

      private

      # `status` gives Status, unless code in the model already means something else by that name.
      #: -> untyped
      def find_or_generate_class
        name = constant_name(@attribute)
        if @model.const_defined?(name, false) && !@model.autoload?(name, false)
          own = @model.const_get(name, false)
          return own if Class === own && own < T::Enum && @labels.all? { |label| own.has_serialized?(label) }
        end
        name += "Enum" while taken?(name)
        generate_class(name)
      end

      #: (String) -> bool
      def taken?(name)
        @model.const_defined?(name) || @model.module_parents.any? { |scope| scope.const_defined?(name, false) }
      end

      #: (String) -> untyped
      def generate_class(name)
        @generated = true
        enum = @model.const_set(name, Class.new(T::Enum)) #: untyped
        enum.enums { value_names.each { |constant, label| enum.const_set(constant, enum.new(label)) } }
        enum
      end

      #: -> Hash[String, String]
      def value_names
        @labels.each_with_object({}) do |label, names|
          name = constant_name(label)
          name += "_" while names.key?(name)
          names[name] = label
        end
      end

      # Not `camelize`, whose result depends on the application's acronyms and may not be a constant.
      #: (String) -> String
      def constant_name(text)
        name = text.scan(/[[:alnum:]]+/).map { |word| word.to_s.sub(/\A./, &:upcase) }.join
        name.match?(/\A[[:upper:]]/) ? name : "Value#{name}"
      end

      # In a module, so that the model can override them and call `super`.
      #: -> void
      def define_accessors
        attribute = @attribute
        enum = @enum_class
        accessors = Module.new
        accessors.define_method("typed_#{attribute}") do
          label = public_send(attribute)
          enum.deserialize(label.to_s) unless label.nil?
        end
        accessors.define_method("typed_#{attribute}=") do |value|
          unless value in nil | ^enum
            raise TypeError,
                  "typed_#{attribute}= takes a #{enum} or nil, not #{value.inspect}"
          end

          public_send("#{attribute}=", value&.serialize)
        end
        @model.include(accessors)
      end
    end
  end
end
