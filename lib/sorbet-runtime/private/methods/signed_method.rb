# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # One method with a `sig`: its original, the stub that stands in its place, and the native guard that the
      # stub calls. The guard calls back here for everything that is rare.
      #
      # Most methods are never called, so the stub is as little code as can keep the method's reflection true:
      #
      #   def m(a, b = :__granita_omitted, &blk) = Calls.call_checked(7, self, nil, a, b, &blk)
      class SignedMethod
        # The number of calls after which a method is worth compiling a Wrapper for.
        WARM_UP = 64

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

        #: Granita::Native::HiddenName
        attr_reader :reservation

        #: (Module[top], Symbol, DeclarationBlock, Granita::Native::HiddenName) -> void
        def initialize(owner, name, declaration_block, reservation)
          @owner = owner
          @name = name
          @declaration_block = declaration_block #: DeclarationBlock?
          @reservation = reservation
          @original = ClassUtils.own_method(owner, name)
          @guard = Granita::Native::Guard.for(self)
          @workshop = @signature = @armed = @abstract = @checks = @placement = @dropped = @failed = nil
        end

        # Puts the stub in the method's place.
        #: (Workshop) -> void
        def install(workshop)
          list = ParameterList.for(@original.parameters)
          visibility = ClassUtils.visibility_method_name(@owner, @name)
          @workshop = workshop
          # The hook that led here is already ahead of the program's.
          ClassUtils.unannounced do
            body = "Calls.call_checked(#{@guard.number},#{list.general})"
            stub = workshop.imitate(@name, @original, list.declaration, body)
            ClassUtils.def_with_visibility(@owner, hidden_name, :private, @original)
            ClassUtils.def_with_visibility(@owner, @name, visibility, stub)
          end
        end

        # The private name under which the owner keeps the original.
        #: -> Symbol
        def hidden_name = @reservation.to_sym

        #: -> bool
        def pending? = @signature.nil?

        #: -> bool
        def unread? = pending? && !@failed

        #: -> bool?
        def dropped? = @dropped

        # A `sig` that has not run goes with the method it was for. Test doubles put the stub back afterwards.
        #: -> void
        def redefined
          @dropped = pending? && !placement.holds?(@owner, @name)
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

        # Called as ever more calls take the general route, with the shapes that they have had.
        #: (Array[Integer]) -> void
        def warm(shapes)
          return if ::Refinement === @owner
          return placement.unwrap if !abstract? && !checks? && !placement.carries_keywords?
          return if shapes.empty? || !wrappable?

          hidden = abstract? ? AbstractCall.new(@owner, @name).body : @original
          placement.wrap(Wrapper.new(self, (@armed if checks?), shapes)) do |mod|
            next if mod.equal?(@owner) && !abstract?

            ClassUtils.quietly(mod) { ClassUtils.def_with_visibility(mod, hidden_name, :private, hidden) }
          end
        end

        # Whether the method may use a block that no parameter names.
        #: -> bool
        def may_yield? = abstract? || traits.may_yield?

        # The number of arguments in each `yield`, if the method uses its block in no other way.
        #: -> Integer?
        def yield_size = (traits.yield_size unless abstract?)

        # Reports a value that the guard refused.
        #: (Symbol, untyped, T::Types::Base, untyped) -> void
        def refuse(part, name, type, value)
          return unless (message = @armed.objection(part, name, type, value))

          kind = CallValidation::KINDS.fetch(part)
          # Above this frame stand the guard and the generated method.
          CallValidation.report_error(@armed, message, kind, name, type, value, caller_offset: 2)
        end

        private

        #: -> Placement
        def placement = @placement ||= Placement.new(self, @workshop.imitation(@name))

        #: -> bool
        def abstract? = @abstract

        #: -> bool
        def checks? = @checks

        # Under its hidden name, the original's `__callee__` would be wrong.
        #: -> bool?
        def wrappable? = abstract? ? Workshop.definable?(@name) : !@armed.bind && !traits.reads_own_name?

        #: -> Traits
        def traits = @traits ||= Traits.new(@original)

        #: (DeclarationBlock) -> Signature
        def read(block)
          failed_before = @failed
          begin
            signature = (declaration = block.read) ? build(declaration) : block.substitute(@original, @name)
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
          signature = Signature.declared(@original, @name, declaration)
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
          @abstract = signature.mode == Modes.abstract
          if (@checks = !@abstract && signature.checked?)
            returns = signature.effective_return_type
            void = Types::Void::VOID if Types::Void === returns
            @guard.arm(signature.typed_parameters, signature.bind, returns, void, @original, home, WARM_UP)
          elsif abstract?
            @guard.arm(untyped_parameters, nil, T.untyped, nil, AbstractCall.new(@owner, @name), home, WARM_UP)
          else
            # The original goes back at once, and an alias follows at its first call.
            @guard.arm(untyped_parameters, nil, T.untyped, nil, @original, home, 1)
            warm([])
          end
        end

        #: -> Array[untyped]
        def untyped_parameters
          @armed.typed_parameters.each_slice(3).flat_map { |kind, name, _| [kind, name, T.untyped] }
        end

        # For the guard: the type of the module that defines the method, or the class that the original needs.
        #: -> (Class[top] | T::Types::Base)?
        def home
          return T::Types::Simple::Private::Pool.type_for_module(@owner) unless ::Class === @owner

          @owner unless @abstract
        end
      end
    end
  end
end
