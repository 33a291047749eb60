# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Sidekiq: `perform_async` and its kin, with the parameters of `perform`.
      class SidekiqWorker < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("Sidekiq::Worker") | descendants_of("Sidekiq::Job")

        #: -> String
        def self.group = "jobs"

        # Each gives the job's id, or nil if a middleware stops it. The usual case is the one declared.
        #: -> void
        def decorate
          return unless constant.method_defined?(:perform)

          arguments = signature_of(constant.instance_method(:perform)).arguments
          delay = req(arguments.any? { |parameter| parameter.name == "interval" } ? "_interval" : "interval", interval)
          declare_generated_on_class(:perform_async, arguments, returns: "::String")
          %i[perform_in perform_at].each do |name|
            declare_generated_on_class(name, delay, arguments, returns: "::String")
          end
          %i[perform_inline perform_sync].each { |name| declare_generated_on_class(name, arguments) }
        end

        private

        # The two methods are one, which takes a delay or a moment.
        #: -> String
        def interval
          rails = defined?(::ActiveSupport::Duration) ? %w[::ActiveSupport::Duration ::ActiveSupport::TimeWithZone] : []
          union(["::Numeric", "::Time", "::DateTime", *rails])
        end
      end
    end
  end
end
