# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # A class method for each action of a mailer, with the action's parameters, also after `with`.
      class ActionMailer < Compiler
        DELIVERY = "::ActionMailer::MessageDelivery"
        private_constant :DELIVERY

        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActionMailer::Base")

        #: -> String
        def self.group = "mailers"

        #: -> void
        def decorate
          actions = constant.action_methods.map { |name| constant.instance_method(name) }
          actions.select! { |action| in_project?(action) || Class === action.owner }
          return if actions.empty?

          parameterized = body.add_class("GeneratedParameterizedMailer",
                                         superclass: "::ActionMailer::Parameterized::Mailer")
          declare_generated_on_class(:with, req("params"), returns: parameterized.name)
          actions.each do |action|
            arguments = signature_of(action).arguments
            declare(parameterized, action.name, arguments, returns: DELIVERY)
            # A class method that exists, such as `name`, is called in place of the action.
            taken = constant.singleton_class.method_defined?(action.name)
            declare(body, action.name, arguments, returns: DELIVERY, singleton: true) unless taken
          end
        end
      end
    end
  end
end
