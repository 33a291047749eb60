# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The attributes that `confirmation:` and `acceptance:` validations add.
      class ActiveModelValidationsConfirmation < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActiveModel::Validations")

        #: -> String
        def self.group = "models"

        #: -> void
        def decorate
          scope = included_module("GeneratedValidationMethods")
          own = validators(constant) - validators(constant.superclass)
          own.flat_map { |validator| added_by(validator) }.each do |name|
            declare(scope, name)
            declare(scope, "#{name}=", req("value"))
          end
        end

        private

        #: (untyped) -> Array[untyped]
        def validators(klass) = klass.try(:validators) || []

        #: (untyped) -> Array[String]
        def added_by(validator)
          names = validator.try(:attributes)&.map(&:to_s) || []
          case validator
          when ::ActiveModel::Validations::ConfirmationValidator
            names.map { |name| "#{name}_confirmation" }.select { |name| only_validated?(name, "confirmation.rb") }
          when ::ActiveModel::Validations::AcceptanceValidator
            names.select { |name| only_validated?(name, "acceptance.rb") }
          else []
          end
        end

        # An acceptance's methods are defined on first use.
        #: (String, String) -> bool
        def only_validated?(name, file)
          return false if constant.try(:attribute_names)&.include?(name)

          !constant.method_defined?(name) || constant.instance_method(name).source_location&.first.to_s.end_with?(file)
        end
      end
    end
  end
end
