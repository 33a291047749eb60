# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # A `sig` whose block has not run, with the modifiers of its `def`.
      class DeclarationBlock
        #: untyped
        attr_reader :mod

        #: Thread::Backtrace::Location?
        attr_reader :loc

        #: bool?
        attr_accessor :final, :abstract, :overridable

        #: Hash[Symbol, untyped]?
        attr_accessor :override

        #: (untyped, Thread::Backtrace::Location?, Proc?, bool) -> void
        def initialize(mod, loc, block, final)
          @mod = mod
          @loc = loc
          @block = block
          @final = final #: bool?
        end

        # Gives the `sig` to the method `name` of `owner`, which the hook of `receiver` reported.
        #: (untyped, Module[top], Symbol) -> void
        def attach(receiver, owner, name)
          if name.equal?(:method_added) || name.equal?(:singleton_method_added)
            raise "Putting a `sig` on `#{name}` is not supported " \
                  "(sorbet-runtime uses this method internally to perform `sig` validation logic)"
          end
          unless @mod.equal?(receiver) || @mod.equal?(owner) || (TOP_SELF.equal?(@mod) && Object.equal?(owner))
            raise "A method (#{name}) is being added on a different class/module (#{receiver}) than the last call to " \
                  "`sig` (#{@mod}). Make sure each call to `sig` is immediately followed by a method definition on " \
                  "the same class/module."
          end
          @mod = owner
        end

        # Runs the block. Gives nil if it is malformed and the program's handler lets that pass.
        #: -> Declaration?
        def read
          builder = DeclBuilder.new(@mod, @abstract, @override, @overridable)
          raise DeclBuilder::BuilderError, "`sig` needs a block, as in `sig { void }`." unless @block

          builder.instance_exec(&@block)
          builder.finalize!.decl
        rescue DeclBuilder::BuilderError => e
          Configuration.sig_builder_error_handler(e, @loc)
          nil
        end

        # The method's signature if `read` gives none.
        #: (UnboundMethod, Symbol) -> Signature
        def substitute(method, _name) = Signature.new_untyped(method:)
      end
    end
  end
end
