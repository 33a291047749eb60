# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # One method with a `sig`: its original, the wrapper that stands in its place, and the native guard
      # that the wrapper calls. The guard calls back here for everything that is rare.
      class SignedMethod
        # Each mix of omitted arguments gets a route that allocates nothing, up to this many.
        MAX_EXACT_ROUTES = 64
        NO_ROUTES = {}.freeze
        private_constant :MAX_EXACT_ROUTES, :NO_ROUTES

        #: Module[top]
        attr_reader :owner

        #: Symbol
        attr_reader :name

        #: UnboundMethod
        attr_reader :original

        #: Granita::Native::Guard
        attr_reader :guard

        # Nil once it has been read.
        #: DeclarationBlock?
        attr_reader :declaration_block

        # `previous` is the signed method that this one redefines.
        #: (Module[top], Symbol, DeclarationBlock, SignedMethod?) -> void
        def initialize(owner, name, declaration_block, previous)
          @owner = owner
          @name = name
          @declaration_block = declaration_block
          @original = ClassUtils.own_method(owner, name)
          @source = WrapperSource.for(@original.parameters)
          @guard = Granita::Native::Guard.for(self)
          # The original is kept under a name made of a guard's number, which is ours while we hold that guard.
          @namesake = previous ? previous.give_up_hidden_name : @guard
          @wrapper = @signature = @dropped = @failed = nil
          @routes = NO_ROUTES
        end

        # Puts the wrapper in the method's place.
        #: (Module[top]) -> void
        def wrap(workshop)
          hidden_name = @namesake.hidden_name
          visibility = ClassUtils.visibility_method_name(@owner, @name)
          ClassUtils.quietly(@owner) do
            @wrapper = @source.wrapper(workshop, @name, @guard.number, hidden_name, location)
            ClassUtils.def_with_visibility(@owner, hidden_name, :private, @original)
            ClassUtils.def_with_visibility(@owner, @name, visibility, @wrapper)
          end
        end

        #: -> bool
        def pending? = @signature.nil?

        #: -> bool
        def unread? = pending? && !@failed

        #: -> bool?
        def dropped? = @dropped

        # A `sig` that has not run goes with the method it was for. Test doubles put the wrapper back afterwards.
        #: -> void
        def redefined
          @dropped = pending? && !in_place?
        end

        # Runs the `sig` block if need be, and arms the guard. No lock is taken, since the block may load files:
        # threads that race each run it, and the first to finish wins.
        #: -> Signature
        def signature
          block = @declaration_block
          return @signature if @signature || !block

          signature = read(block)
          arm(signature)
          @signature ||= signature
          @declaration_block = nil
          @signature
        end

        # Something to `call` with the receiver and the wrapper's parameters, to reach the hidden original.
        # Bit n of `omitted` is set when optional parameter n was left out.
        #: (Integer) -> Proc
        def exact_route(omitted)
          @routes.fetch(omitted) do
            next general_route if @routes.size >= MAX_EXACT_ROUTES

            route = @source.exact_route(@namesake.hidden_name, omitted, location)
            # Replaced whole, since other Ractors may be reading it.
            @routes = @routes.merge(omitted => route)
            route
          end
        end

        # The same, for any call on any receiver.
        #: -> Proc
        def general_route
          @general_route ||= @source.general_route(@abstract_call || @original, location)
        end

        # Reports a value that the guard refused. `name` is a parameter's position, a keyword or nil.
        #: (Symbol, untyped, T::Types::Base, untyped) -> void
        def refuse(part, name, type, value)
          return unless (message = type.error_message_for_obj(value))

          name = @armed.parameters.fetch(name).last if part == :parameter || part == :block
          kind = CallValidation::KINDS.fetch(part)
          # Above this frame stand the guard and the wrapper.
          CallValidation.report_error(@armed, message, kind, name, type, value, caller_offset: 2)
        end

        protected

        # Any copies of our wrapper must reach our original some other way from now on.
        #: -> Granita::Native::Guard
        def give_up_hidden_name
          @guard.bypass_hidden_name
          @hidden_name_lost = true
          @namesake
        end

        private

        #: -> [String, Integer]
        def location = @original.source_location || ["(sig)", 1]

        #: -> bool
        def in_place?
          body = RubyVM::InstructionSequence.of(@wrapper)
          body.equal?(RubyVM::InstructionSequence.of(ClassUtils.own_method(@owner, @name)))
        rescue NameError
          false
        end

        #: (DeclarationBlock) -> Signature
        def read(block)
          failed_before = @failed
          begin
            declaration = block.read
            signature = declaration ? build(declaration) : Signature.new_untyped(method: @original)
          rescue Exception # rubocop:disable Lint/RescueException
            @failed = true
            raise
          end
          return signature unless failed_before

          raise "A previous invocation of #{signature.method_desc} raised, and the current one succeeded. " \
                "Please don't do that."
        end

        #: (Declaration) -> Signature
        def build(declaration)
          signature = Signature.new(
            method: @original, method_name: @name, raw_arg_types: declaration.params, raw_return_type: declaration.returns,
            bind: declaration.bind, mode: declaration.mode, check_level: declaration.checked,
            on_failure: declaration.on_failure, override_allow_incompatible: declaration.override_allow_incompatible,
            defined_raw: declaration.raw
          )
          SignatureValidation.validate(signature)
          signature
        rescue StandardError => e
          super_method = @original.super_method
          super_signature = super_method && Methods.signature_for_method(super_method)
          Configuration.sig_validation_error_handler(e, method: @original, declaration:, signature:, super_signature:)
          Signature.new_untyped(method: @original)
        end

        #: (Signature) -> void
        def arm(signature)
          @armed = signature
          return arm_abstract if signature.mode == Modes.abstract

          @guard.bypass_hidden_name if ::Refinement === @owner || reads_own_name?
          if signature.checked?
            returns = signature.effective_return_type
            @guard.arm(@source.kinds, parameter_types(signature), signature.bind, returns, void_value(returns), home)
          else
            arm_without_checks
            unwrap
          end
        end

        #: -> void
        def arm_without_checks
          @guard.arm(@source.kinds, ::Array.new(@source.kinds.size, T.untyped), nil, T.untyped, nil, home)
        end

        #: -> void
        def arm_abstract
          @abstract_call = AbstractCall.new(@owner, @name)
          if @owner.frozen? || @hidden_name_lost || ::Refinement === @owner || !WrapperSource.definable?(@name)
            @guard.bypass_hidden_name
          else
            @abstract_call.define_as(@namesake.hidden_name)
          end
          arm_without_checks
        end

        # A method that is never checked need not pay for a wrapper.
        #: -> void
        def unwrap
          # `ruby2_keywords` may have marked a wrapper with a rest parameter, and the original would lack the mark.
          return if @owner.frozen? || @source.may_carry_keywords? || !in_place?

          visibility = ClassUtils.visibility_method_name(@owner, @name)
          ClassUtils.quietly(@owner) { ClassUtils.def_with_visibility(@owner, @name, visibility, @original) }
        end

        #: (Signature) -> Array[T::Types::Base]
        def parameter_types(signature)
          positional = -1
          signature.parameters.filter_map do |kind, name|
            case kind
            when :req, :opt then signature.arg_types[positional += 1][1]
            when :key, :keyreq then signature.kwarg_types[name]
            when :rest then signature.rest_type
            when :keyrest then signature.keyrest_type
            when :block then signature.block_type
            end
          end
        end

        # A module's method can be bound to an object that lacks the module, and so lacks the hidden original.
        #: -> Module[top]?
        def home = (@owner unless ::Class === @owner)

        #: (T::Types::Base) -> Module[top]?
        def void_value(type) = (Types::Void::VOID if Types::Void === type)

        # Under its hidden name, the original's `__callee__` would be wrong.
        #: -> bool
        def reads_own_name?
          body = RubyVM::InstructionSequence.of(@original)
          body ? Granita::Native.mentions?(body.to_a, :__callee__) : false
        end
      end
    end
  end
end
