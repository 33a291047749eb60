# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `Time.current`, whose class depends on whether the application has a zone.
      class ActiveSupportTimeExt < Compiler
        #: -> Array[untyped]
        def self.gather_constants = Time.respond_to?(:current) && Time.respond_to?(:zone) ? [Time] : []

        #: -> void
        def decorate
          declare_generated_on_class(:current, returns: constant.zone ? "::ActiveSupport::TimeWithZone" : "::Time")
        end
      end
    end
  end
end
