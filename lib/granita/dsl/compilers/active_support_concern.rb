# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The class methods that a concern brings from the concerns that it includes, and `self` in its `included` block.
      class ActiveSupportConcern < Compiler
        #: -> Array[untyped]
        def self.gather_constants
          return [] unless defined?(::ActiveSupport::Concern)

          all_modules.select { |mod| in_project?(mod) && mod.is_a?(::ActiveSupport::Concern) }
        end

        #: -> void
        def decorate
          dependencies(constant).each do |concern|
            methods = concern.const_get(:ClassMethods) if concern.const_defined?(:ClassMethods, false)
            body.add_class_methods(type_of(methods)) if methods && Introspection.reachable?(methods)
          end
          %w[included prepended].each do |hook|
            next unless constant.instance_variable_defined?("@_#{hook}_block")

            declare_generated_on_class(hook, opt("base"), block("T.nilable(T.proc.bind(#{includer}).void)"),
                                       returns: "void")
          end
        end

        private

        #: (untyped) -> Array[untyped]
        def dependencies(concern)
          direct = concern.instance_variable_get(:@_dependencies) || []
          direct.flat_map { |other| [*dependencies(other), other] }.uniq
        end

        # A block can be bound to one class only.
        #: -> String
        def includer
          classes = descendants_of(constant).reject { |klass| klass.superclass&.include?(constant) }
          classes.one? ? "T.class_of(#{type_of(classes.first)})" : UNTYPED
        end
      end
    end
  end
end
