# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `has_secure_token`.
      class ActiveRecordSecureToken < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("GeneratedSecureTokenMethods")
          methods_generated_by("active_record/secure_token.rb").each do |method|
            declare(scope, method.name, returns: BOOLEAN)
          end
        end
      end
    end
  end
end
