# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # What `helpers` gives in a controller: its helper modules, and the methods of `helper_method`.
      class ActionControllerHelpers < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActionController::Base").select { |klass| in_project?(klass) }

        #: -> String
        def self.group = "helpers"

        #: -> void
        def decorate
          parent = constant.superclass
          inherited = @generation.compiles?(self.class, parent)
          modules = constant._helpers.ancestors - (inherited ? parent._helpers.ancestors : [])
          return if modules.empty?

          scope = body.add_module("HelperMethods")
          scope.add_include(inherited ? "#{type_of(first_with_helpers(parent))}::HelperMethods" : "::Kernel")
          modules.reverse_each { |helper| add_helper(scope, helper) }
          body.add_class("HelperProxy", superclass: "::ActionView::Base").add_include("HelperMethods")
          declare_generated(included_module("GeneratedHelperAccess"), :helpers, returns: "HelperProxy")
          declare_generated_on_class(:helpers, returns: "HelperProxy")
        end

        private

        # A controller that adds no helper has no module of its own.
        #: (untyped) -> untyped
        def first_with_helpers(controller)
          parent = controller.superclass
          return controller unless @generation.compiles?(self.class, parent)

          (controller._helpers.ancestors - parent._helpers.ancestors).empty? ? first_with_helpers(parent) : controller
        end

        # The module that Rails makes for a controller holds its `helper_method`s and its `helper` blocks.
        #: (RBI::Scope, untyped) -> void
        def add_helper(scope, helper)
          return scope.add_include(type_of(helper)) if ViewHelpers.written?(helper)

          helper.public_instance_methods(false).each do |name|
            signature = signature_of(ViewHelpers.method_behind(name, helper, constant))
            declare(scope, name, signature.parameters, returns: signature.returns)
          end
        end
      end
    end
  end
end
