# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `perform_later` and `perform_now` with the parameters of `perform`, also after `set`.
      class ActiveJob < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActiveJob::Base")

        #: -> String
        def self.group = "jobs"

        #: -> void
        def decorate
          perform = constant.instance_method(:perform)
          return if perform.owner.name.to_s.start_with?("ActiveJob::")

          configured = body.add_class("GeneratedConfiguredJob", superclass: "::ActiveJob::ConfiguredJob")
          declare_generated_on_class(:set, opt("options"), returns: configured.name)
          starters(signature_of(perform)).each do |name, (parameters, returns)|
            declare_generated_on_class(name, parameters, returns:)
            declare(configured, name, parameters, returns:)
          end
        end

        private

        #: (Signature) -> Hash[Symbol, [Array[RBI::Parameter], String]]
        def starters(signature)
          job = type_of(constant)
          arguments = signature.arguments
          yields = ::ActiveJob::VERSION::MAJOR >= 7 && arguments.none? { |parameter| parameter.name == "block" }
          enqueued = block("T.nilable(T.proc.params(job: #{job}).void)") if yields
          {
            perform_later: [[*arguments, *enqueued], "T.any(#{job}, ::FalseClass)"],
            perform_now: [arguments, signature.returns]
          }
        end
      end
    end
  end
end
