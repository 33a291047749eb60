# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # What a method's bytecode may do. It errs towards yes, since any symbol in the code counts as a mention.
      class Traits
        # The ways to get at a block as an object, or to yield to it from code that cannot be seen.
        BLOCK_ESCAPES = %i[invokesuper invokesuperforward binding eval instance_eval class_eval module_eval].freeze
        # `send` is also the instruction that passes a block, whose binding could reach the method's own block.
        BLOCK_USES = (BLOCK_ESCAPES + %i[invokeblock defined block_given? iterator? send __send__ sendforward]).freeze
        # Ruby's flag for a call with neither a splat nor keywords.
        SIMPLE_ARGUMENTS = 16
        private_constant :BLOCK_ESCAPES, :BLOCK_USES, :SIMPLE_ARGUMENTS

        #: (UnboundMethod) -> void
        def initialize(method)
          @method = method
          code = bytecode
          @reads_own_name = Granita::Native.mentions?(code, [:__callee__])
          # An attribute has a location but no code, and a method written in C has neither.
          @may_yield = code ? Granita::Native.mentions?(code, BLOCK_USES) : method.source_location.nil?
        end

        #: -> bool
        def reads_own_name? = @reads_own_name

        #: -> bool
        def may_yield? = @may_yield

        # If all that the method does with its block is to yield a fixed number of plain arguments, that number.
        #: -> Integer?
        def yield_size
          code = bytecode
          return if code.nil? || Granita::Native.mentions?(code, BLOCK_ESCAPES)

          sizes = yields_in(code).map { |call| call[:orig_argc] if call[:flag] == SIMPLE_ARGUMENTS }.uniq
          sizes.first if sizes.size == 1
        end

        private

        #: -> Array[untyped]?
        def bytecode = RubyVM::InstructionSequence.of(@method)&.to_a

        #: (Array[untyped]) -> Array[Hash[Symbol, untyped]]
        def yields_in(code)
          return [code.last] if code.first.equal?(:invokeblock) && ::Hash === code.last

          code.grep(::Array).flat_map { |part| yields_in(part) }
        end
      end
    end
  end
end
