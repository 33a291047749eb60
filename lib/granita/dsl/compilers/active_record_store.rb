# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The accessors of `store` and `store_accessor`. A store can hold anything, so their values are untyped.
      class ActiveRecordStore < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("GeneratedStoredAttributesMethods")
          methods_generated_by("active_record/store.rb").each do |method|
            returns = method.name.end_with?("?") ? BOOLEAN : UNTYPED
            declare_generated(scope, method.name, signature_of(method).arguments, returns:)
          end
        end
      end
    end
  end
end
