# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `has_secure_password`.
      class ActiveModelSecurePassword < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActiveModel::SecurePassword")

        #: -> String
        def self.group = "models"

        #: -> void
        def decorate
          scope = included_module("GeneratedSecurePasswordMethods")
          text = "T.nilable(::String)"
          methods_generated_by("active_model/secure_password.rb").map(&:name).each do |name|
            case name
            when /\Aauthenticate(?:_.*[^=])?\z/
              declare(scope, name, req("password", text), returns: "T.any(T.self_type, ::FalseClass)")
            when /=\z/ then declare(scope, name, req("value", text), returns: text)
            else declare(scope, name, returns: name.end_with?("_expires_in") ? UNTYPED : text)
            end
          end
        end
      end
    end
  end
end
