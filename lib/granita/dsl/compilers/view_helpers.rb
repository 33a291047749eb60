# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Lets a helper module call what a view has: Action View's helpers, routes, other helpers and `helper_method`s.
      class ViewHelpers < Compiler
        SHARED = "GeneratedViewHelpers"
        private_constant :SHARED

        class << self
          #: -> Array[untyped]
          def gather_constants
            written = helpers.keys.select { |helper| written?(helper) && in_project?(helper) }
            written.empty? ? [] : [SHARED, *written]
          end

          #: -> String
          def group = "helpers"

          # Each helper module of the project's controllers and mailers, with the first class that has it.
          #: -> Hash[untyped, untyped]
          def helpers
            @helpers ||= descendants_of("AbstractController::Helpers").select { |klass| in_project?(klass) }
              .sort_by { |klass| [klass.ancestors.grep(Class).size, name_of(klass)] }
              .each_with_object({}) do |klass, found|
              klass._helpers.ancestors.each do |helper|
                found[helper] ||= klass
              end
            end
          end

          # Whether some file defines the module, rather than Rails for one controller.
          #: (Module[top]) -> bool
          def written?(helper) = Introspection.reachable?(helper) && !name_of(helper).to_s.end_with?("::HelperMethods")

          # The controller's own method, if the helper's only passes calls on to it.
          #: (Symbol, Module[top], untyped) -> UnboundMethod
          def method_behind(name, helper, controller)
            passes = !written?(helper) && controller._helper_methods.map(&:to_sym).include?(name) &&
                     (controller.method_defined?(name) || controller.private_method_defined?(name))
            (passes ? controller : helper).instance_method(name)
          end
        end

        #: -> void
        def decorate
          return body.add_include("::#{SHARED}") unless String === constant

          mixins = %w[Kernel ERB::Util ActionView::Helpers]
          mixins += UrlHelpers::APPLICATION if @generation.compiles?(UrlHelpers, UrlHelpers::APPLICATION.first)
          mixins.each { |name| body.add_include("::#{name}") }
          (::ActionView::Base.public_instance_methods(false) - Object.instance_methods).grep_v(/\A_/).each do |name|
            declare(body, name, rest, block) unless ::ActionView::Helpers.method_defined?(name)
          end
          signatures.each { |name, found| declare_shared(name, found) }
        end

        private

        # The methods are copied, since helpers that included each other would make a cycle.
        #: -> Hash[Symbol, Array[Signature]]
        def signatures
          ViewHelpers.helpers.each_with_object({}) do |(helper, controller), found|
            next if ::ActionView::Base <= helper && !in_project?(helper)

            names = helper.instance_methods(false) + helper.private_instance_methods(false)
            names.grep_v(/\A__granita_/).each do |name|
              (found[name] ||= []) << signature_of(ViewHelpers.method_behind(name, helper, controller))
            end
          end
        end

        # Which of several namesakes a view calls depends on its controller.
        #: (Symbol, Array[Signature]) -> void
        def declare_shared(name, signatures)
          return declare(body, name, rest, block) unless signatures.one?

          signature = signatures.fetch(0)
          declare(body, name, signature.parameters, returns: signature.returns)
        end
      end
    end
  end
end
