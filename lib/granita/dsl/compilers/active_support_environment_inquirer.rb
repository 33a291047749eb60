# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `Rails.env.staging?`, for each file in config/environments.
      class ActiveSupportEnvironmentInquirer < Compiler
        #: -> Array[untyped]
        def self.gather_constants = defined?(::Rails.root) && ::Rails.root ? [::ActiveSupport::EnvironmentInquirer] : []

        #: -> void
        def decorate
          files = Dir.glob("*.rb", base: ::Rails.root.join("config/environments"))
          names = files.map { |file| file.delete_suffix(".rb") } | %w[development test production]
          scope = included_module("GeneratedEnvironmentMethods")
          names.each { |name| declare(scope, "#{name}?", returns: BOOLEAN) }
        end
      end
    end
  end
end
