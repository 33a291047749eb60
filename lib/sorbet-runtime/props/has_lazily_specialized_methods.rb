# typed: true
# frozen_string_literal: true

module T
  module Props
    # A class's serialisation plans are made on first use. A program can make them all at boot instead, and
    # then forbid any more.
    module HasLazilySpecializedMethods
      class SourceEvaluationDisabled < RuntimeError
        #: -> void
        def initialize
          super("Evaluation of lazily-defined methods is disabled")
        end
      end

      #: -> void
      def self.disable_lazy_evaluation!
        @lazy_evaluation_disabled = true
      end

      #: -> bool
      def self.lazy_evaluation_enabled? = !@lazy_evaluation_disabled

      # @requires_ancestor: Decorator
      module DecoratorMethods
        #: -> void
        def eagerly_define_lazy_methods!
          lazily_defined_methods.each_value(&:call)
        end
        alias eagerly_define_lazy_vm_methods! eagerly_define_lazy_methods!

        private

        #: -> Hash[Symbol, Method]
        def lazily_defined_methods = props.empty? ? {} : plans.pending
      end
    end
  end
end
