# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Declares the methods of one DSL. A subclass says which constants it concerns, and what each of them gets:
    #
    #   class Toggles < Granita::Dsl::Compiler
    #     def self.gather_constants = descendants_of(Toggleable)
    #     def decorate = constant.toggles.each { |name| declare(body, "#{name}?", returns: "T::Boolean") }
    #   end
    class Compiler
      extend Introspection
      include Introspection
      include Declarations

      class << self
        # The classes and modules to decorate. A string names a module that only the RBI file has.
        #: -> Enumerable[untyped]
        def gather_constants = raise(NotImplementedError, "#{name} must define self.gather_constants")

        # The task of `rails_rbi:` that covers its constants.
        #: -> String
        def group = "custom"

        # What `--only` and `--exclude` call it.
        #: -> String
        def short_name = name.to_s.sub(/\A(?:Granita|Tapioca)::Dsl::Compilers::/, "")

        # The options that it reads, each with the values that it allows. The first is the default.
        #: -> Hash[String, Array[String]]
        def choices = {}
      end

      #: untyped
      attr_reader :constant

      #: (untyped, RBI::Tree, Generation) -> void
      def initialize(constant, tree, generation)
        @constant = constant
        @tree = tree
        @generation = generation
      end

      #: -> void
      def decorate = raise(NotImplementedError, "#{self.class} must define decorate")

      # The top level of the constant's file, which all compilers share.
      #: -> untyped
      def root = @tree

      # The constant's own class or module in that file.
      #: -> RBI::Scope
      def body = body_of(constant)

      # The class or module in this file for any constant.
      #: (Module[top] | String) -> RBI::Scope
      def body_of(mod)
        return @tree.add_module(mod) if String === mod

        Class === mod ? @tree.add_class(name_of(mod).to_s) : @tree.add_module(name_of(mod).to_s)
      end

      # A module inside the constant that it includes. The project can override such methods, and call `super`.
      #: (String) -> RBI::Scope
      def included_module(name) = body.add_module(name).tap { body.add_include(name) }

      # The same, for class methods.
      #: (String) -> RBI::Scope
      def extended_module(name) = body.add_module(name).tap { body.add_extend(name) }

      # The values of `--compiler-options`.
      #: -> Hash[String, String]
      def options = @generation.options

      # Tells the user of something that has no type, and goes on.
      #: (String) -> void
      def warn(message) = @generation.warn("#{constant}: #{message}")

      # Declares an instance method if the constant has it, unless the project wrote the one that is in force.
      # The constant's own may call `super`, and so does not count.
      #: (RBI::Scope, String | Symbol, *parameters, ?returns: String) -> void
      def declare_generated(scope, name, *parameters, returns: UNTYPED)
        return unless constant.public_method_defined?(name)

        method = constant.instance_method(name)
        return if !method.owner.equal?(constant) && in_project?(method)

        declare(scope, name, parameters.flatten.compact, returns:)
      end

      # Declares a class method if the constant has it, and the project did not write it.
      #: (String | Symbol, *parameters, ?returns: String) -> void
      def declare_generated_on_class(name, *parameters, returns: UNTYPED)
        singleton = constant.singleton_class
        return if !singleton.public_method_defined?(name) || in_project?(singleton.instance_method(name))

        declare(body, name, parameters.flatten.compact, returns:, singleton: true)
      end

      private

      # The constant's own public methods that a library's file has defined for it.
      #: (String) -> Array[UnboundMethod]
      def methods_generated_by(file)
        owners = own_ancestors(constant).select { |mod| mod.equal?(constant) || !name_of(mod) }
        owners.flat_map { |mod| mod.public_instance_methods(false).map { |name| mod.instance_method(name) } }
          .select { |method| method.source_location&.first&.end_with?(file) }
      end
    end
  end
end
