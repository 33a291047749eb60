# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `attribute` in a class that is not an Active Record model.
      class ActiveModelAttributes < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActiveModel::Attributes") - descendants_of("ActiveRecord::Base")

        #: -> String
        def self.group = "models"

        #: -> void
        def decorate
          scope = included_module("GeneratedAttributeMethods")
          types = constant.attribute_types
          names = types.keys.to_h { |name| [name, name] }.merge(constant.attribute_aliases)
          names.each do |name, attribute|
            methods = AttributeMethods.new(name, AttributeType.new(types[attribute]), required: false)
            methods.to_h.each do |method, (parameters, returns)|
              declare_generated(scope, method, parameters, returns:)
            end
          end
        end
      end
    end
  end
end
