# typed: true
# frozen_string_literal: true

# The hooks need these even for the methods that loading a file defines.
require_relative "decl_state"
require_relative "final"
require_relative "methods/hooks"

module T
  module Private
    # Attaches each `sig` to the method after it, and finds signatures again. `docs/architecture.md` has the whole path.
    module Methods
      {
        AbstractCall: "abstract_call", CallValidation: "call_validation", DeclBuilder: "decl_builder",
        Declaration: "declaration", DeclarationBlock: "declaration_block", Finality: "finality", Modes: "modes",
        Modifiers: "modifiers", OverrideCheck: "override_check", ParameterList: "parameter_list",
        Placement: "placement", Signature: "signature", SignatureValidation: "signature_validation",
        SignedMethod: "signed_method", Table: "table", Traits: "traits", Workshop: "workshop",
        Wrapper: "wrapper"
      }.each { |name, file| autoload name, File.join(__dir__, "methods", file) }

      # The value of a part of a declaration that has not been given.
      module ARG_NOT_PROVIDED; end # rubocop:disable Naming/ClassAndModuleCamelCase

      # The `mod` of a `T.proc` declaration.
      module PROC_TYPE; end # rubocop:disable Naming/ClassAndModuleCamelCase

      TOP_SELF = TOPLEVEL_BINDING.receiver

      # Each module that has or inherits a final method, with the names of its own. Tapioca reads it by this name.
      @modules_with_final = ObjectSpace::WeakMap.new

      class << self
        #: ObjectSpace::WeakMap
        attr_reader :modules_with_final

        #: (untyped, Thread::Backtrace::Location?, Symbol?, Proc?) -> nil
        def declare_sig(mod, loc, arg, blk)
          state = DeclState.current
          if state.active_declaration
            state.reset!
            raise "You called sig twice without declaring a method in between"
          end
          raise "Invalid argument to `sig`: #{arg}" unless arg.nil? || arg == :final

          Preload.for_sigs
          install_hooks(mod)
          state.active_declaration = DeclarationBlock.new(mod, loc, blk, arg == :final)
          nil
        end

        #: (untyped) -> void
        def install_hooks(mod) = Hooks.install(mod)

        # `receiver` is the object whose hook ran, and `mod` the module that got the method.
        #: (untyped, Module[top], Symbol) -> void
        def _on_method_added(receiver, mod, name)
          state = DeclState.current
          block = state.active_declaration || (implied_sig(state, mod, name) if @sig_sources)
          state.forget_declarations_for(mod)
          if Final.final_module?(mod) && !block&.final
            raise "#{mod} was declared as final but its method `#{name}` was not declared as final"
          end
          return if @modules_with_final.key?(mod) && !Finality.allows_definition?(mod, name)
          return Granita::Native.signed_methods(mod)&.redefined(mod, name) unless block

          block.attach(receiver, mod, name)
          state.previous_declaration = Table.for(mod).sign(name, block)
          Finality.declare(mod, name) if block.final
        end

        # From now on, `source.sig_for` is asked about each new method that has no `sig`.
        #: (untyped) -> void
        def add_sig_source(source)
          @sig_sources = [*@sig_sources, source].uniq.freeze
        end

        # The signature of a method, or nil. Runs its `sig` block if that has not run.
        #: (Method | UnboundMethod) -> Signature?
        def signature_for_method(method) = signed_method(method)&.signature

        #: (Method | UnboundMethod) -> Signature?
        def run_sig_block_for_method(method) = signature_for_method(method)

        #: (Method | UnboundMethod) -> void
        def maybe_run_sig_block_for_method(method) = signature_for_method(method)

        #: (Method | UnboundMethod) -> bool
        def has_sig_block_for_method(method) = signed_method(method)&.pending? || false

        #: (?force_type_init: bool) -> void
        def run_all_sig_blocks(force_type_init: true)
          if (block = DeclState.current.active_declaration)
            DeclState.current.reset!
            raise "Cannot call `run_all_sig_blocks` while there is a pending `sig` block " \
                  "in #{block.mod} at #{block.loc}"
          end

          # This is how a program prepares to fork or to start Ractors.
          Preload.all
          # A block may load files, which declare more.
          until (pending = Table.signed_methods.select(&:unread?)).empty?
            pending.each { |signed| force_type_init ? signed.signature.force_type_init : signed.signature }
          end
        end

        #: -> Array[Signature]
        def all_checked_tests_sigs
          Table.signed_methods.reject(&:pending?).map(&:signature).select { _1.check_level == :tests }
        end

        #: (Module[top], Signature, UnboundMethod) -> UnboundMethod
        def wrap_method_with_call_validation_if_needed(mod, signature, original_method)
          CallValidation.wrap_method_if_needed(mod, signature, original_method)
        end

        #: (bool) -> void
        def set_final_checks_on_hooks(enable) = Finality.watch_ancestry(enable)

        #: -> DeclBuilder
        def start_proc = DeclBuilder.new(PROC_TYPE)

        #: (Declaration) -> T::Types::Proc
        def finalize_proc(decl)
          decl.finalized = true
          raise "Procs cannot have override/abstract modifiers" if decl.mode != Modes.standard

          unless decl.mod.equal?(PROC_TYPE)
            raise "You are passing a DeclBuilder as a type. Did you accidentally use `self` inside a `sig` block? " \
                  "Perhaps you wanted the `T.self_type` instead: https://sorbet.org/docs/self-type"
          end
          raise "Procs must specify a return type" if ARG_NOT_PROVIDED.equal?(decl.returns)
          raise "Procs cannot use .on_failure" unless ARG_NOT_PROVIDED.equal?(decl.on_failure)

          decl.params = {} if ARG_NOT_PROVIDED.equal?(decl.params)
          T::Types::Proc.new(decl.params, decl.returns)
        end

        private

        #: (DeclState, Module[top], Symbol) -> DeclarationBlock?
        def implied_sig(state, mod, name) = @sig_sources.filter_map { _1.sig_for(state, mod, name) }.first

        #: (Method | UnboundMethod) -> SignedMethod?
        def signed_method(method) = Granita::Native.signed_methods(method.owner)&.find(method.name)
      end
    end
  end
end
