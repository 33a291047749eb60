# typed: true
# frozen_string_literal: true

module T
  module Private
    # Reads and changes a module's methods, whatever reflection the module has overridden.
    module ClassUtils
      Core = Granita::Native::Core
      private_constant :Core

      class << self
        # The method that `mod` itself answers `name` with, looking past prepended modules.
        #: (Module[top], Symbol) -> UnboundMethod
        def own_method(mod, name)
          method = Core.call(mod, :instance_method, name)
          return method if method.owner.equal?(mod)

          prepended = Core.call(mod, :ancestors).take_while { |ancestor| !ancestor.equal?(mod) }
          method = method.super_method || break while prepended.include?(method.owner)
          method
        end

        #: (Module[top]) -> Array[Symbol]
        def own_method_names(mod)
          Core.call(mod, :instance_methods, false) + Core.call(mod, :private_instance_methods, false)
        end

        #: (Module[top]) -> bool
        def frozen_module?(mod) = Core.call(mod, :frozen?)

        #: (Module[top], Symbol) -> Symbol
        def visibility_method_name(mod, name)
          return :public if Core.call(mod, :public_method_defined?, name, false)
          return :private if Core.call(mod, :private_method_defined?, name, false)

          # Only the lists see a method that a prepended module hides.
          return :protected if Core.call(mod, :protected_instance_methods, false).include?(name)

          Core.call(mod, :private_instance_methods, false).include?(name) ? :private : :public
        end

        #: (Module[top], Symbol, Symbol, ?(UnboundMethod | Proc)?) ?{ (?) -> untyped } -> void
        def def_with_visibility(mod, name, visibility, method = nil, &block)
          Core.call(mod, :define_method, name, method || block)
          Core.call(mod, visibility, name) unless visibility == :public
        end

        # Runs a block that changes the methods of `mod`, unseen by hooks and by Ruby's warnings.
        #: [R] (Module[top]) { -> R } -> R
        def quietly(mod, &block)
          Methods::Hooks.lead_for_methods_of(mod)
          unannounced(&block)
        end

        # The same, for a module whose hooks are known to come after ours.
        #: [R] { -> R } -> R
        def unannounced(&block)
          return DeclState.current.without_on_method_added(&block) unless $VERBOSE

          Configuration.without_ruby_warnings { DeclState.current.without_on_method_added(&block) }
        end

        # Redefines a method as the block, keeping its visibility.
        #: (UnboundMethod, Module[top], Symbol) { (?) -> untyped } -> void
        def replace_method(original_method, mod, name, &blk)
          visibility = visibility_method_name(original_method.owner, name)
          quietly(mod) { def_with_visibility(mod, name, visibility, &(blk.arity.negative? ? keyworded(blk) : blk)) }
        end

        private

        #: (Proc) -> Proc
        def keyworded(block)
          kinds = block.parameters.map(&:first)
          kinds.include?(:rest) && !kinds.intersect?(%i[key keyreq keyrest]) ? block.ruby2_keywords : block
        end
      end
    end
  end
end
