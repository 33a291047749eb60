# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The helpers of `granita/rails` that are not a model's: `TypedParams`, `TA` and `typed_enum`.
      class GranitaRails < Compiler
        #: -> Array[untyped]
        def self.gather_constants
          return [] unless defined?(::TypedParams) && defined?(Granita::Rails)

          errors = defined?(::ActionController::Base) ? [Granita::Rails::BadParameter] : []
          [::TypedParams, ::TA, *errors, *(::ActiveRecord::Base if defined?(::ActiveRecord::Base))]
        end

        #: -> void
        def decorate
          case name_of(constant)
          when "TypedParams" then declare(generic, :extract!, req("params"), returns: "Elem")
          when "TA" then declare(generic, :assert, req("value"), returns: "Elem")
          when "ActiveRecord::Base" then declare(body, :typed_enum, rest, returns: "void", singleton: true)
          else
            body.superclass = "::ActionController::BadRequest"
            declare(body, :field, returns: "::String")
          end
        end

        private

        #: -> RBI::Scope
        def generic
          body.add_extend("::T::Generic")
          body.add_type_member("Elem")
          declare(body, :initialize, returns: "void")
          body
        end
      end
    end
  end
end
