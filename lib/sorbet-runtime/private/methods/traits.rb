# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # What a method's bytecode may do. It errs towards yes, since any symbol in the code counts as a mention.
      class Traits
        # `send` is also the instruction that passes a block, whose binding could reach the method's own block.
        BLOCK_USES = %i[
          invokeblock invokesuper defined block_given? iterator? binding eval instance_eval class_eval module_eval
          send __send__ sendforward invokesuperforward
        ].freeze
        private_constant :BLOCK_USES

        #: (UnboundMethod) -> void
        def initialize(method)
          code = RubyVM::InstructionSequence.of(method)&.to_a
          @reads_own_name = Granita::Native.mentions?(code, [:__callee__])
          # An attribute has a location but no code, and a method written in C has neither.
          @may_yield = code ? Granita::Native.mentions?(code, BLOCK_USES) : method.source_location.nil?
        end

        #: -> bool
        def reads_own_name? = @reads_own_name

        #: -> bool
        def may_yield? = @may_yield
      end
    end
  end
end
