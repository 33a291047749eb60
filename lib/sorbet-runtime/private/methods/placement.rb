# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Replaces the stub of one method with something faster, wherever the program has put that stub.
      class Placement
        Body = RubyVM::InstructionSequence
        private_constant :Body

        #: (SignedMethod, UnboundMethod) -> void
        def initialize(signed, stub)
          @signed = signed
          @owner = signed.owner
          @bodies = [Body.of(stub)]
          @generated = [stub]
          @settled = false
        end

        # Whether `mod` has the stub or one of its wrappers under `name`.
        #: (Module[top], Symbol) -> bool
        def holds?(mod, name)
          method = ClassUtils.own_method(mod, name) #: UnboundMethod?
          !method.nil? && method.owner.equal?(mod) && @bodies.include?(Body.of(method))
        rescue NameError
          false
        end

        # A method that is never checked needs no wrapper.
        #: -> void
        def unwrap
          each_site { |mod, name| replace(mod, name, @signed.original) }
        end

        # Puts a wrapper in the stub's place. Yields each module that is to get it, to be given the hidden original.
        #: (Wrapper) { (Module[top]) -> void } -> void
        def wrap(wrapper, &)
          @wrappers = {} unless @shapes == wrapper.shapes
          @shapes = wrapper.shapes
          each_site do |mod, name|
            mixin = !(::Class === mod)
            method = @wrappers[mixin] ||= compile(wrapper, mixin)
            next if Body.of(method).equal?(Body.of(ClassUtils.own_method(mod, name)))

            yield mod
            replace(mod, name, method)
          end
        end

        # Whether the program has applied `ruby2_keywords` to the method, which reflection shows as a keyword rest.
        #: -> bool
        def carries_keywords?
          !@signed.original.parameters.assoc(:keyrest) && @generated.any? { |method| method.parameters.assoc(:keyrest) }
        end

        private

        #: (Wrapper, bool) -> UnboundMethod
        def compile(wrapper, mixin)
          wrapper.compile(mixin:, carries_keywords: carries_keywords?).tap do |method|
            @generated << method
            @bodies << Body.of(method)
          end
        end

        # Copies are sought only if the stub is still being called after the method itself has been replaced.
        #: { (Module[top], Symbol) -> void } -> void
        def each_site(&)
          sites = [[@owner, @signed.name]]
          sites |= copies if @settled
          @settled = true
          sites.each { |mod, name| yield mod, name if !ClassUtils.frozen_module?(mod) && holds?(mod, name) }
        end

        # Where `alias` and `module_function` may have put the stub.
        #: -> Array[[Module[top], Symbol]]
        def copies
          modules = ::Class === @owner ? [@owner] : [@owner, Granita::Native::Core.call(@owner, :singleton_class)]
          modules.flat_map { |mod| [mod].product(ClassUtils.own_method_names(mod)) }
        end

        #: (Module[top], Symbol, UnboundMethod) -> void
        def replace(mod, name, method)
          visibility = ClassUtils.visibility_method_name(mod, name)
          ClassUtils.quietly(mod) { ClassUtils.def_with_visibility(mod, name, visibility, method) }
        end
      end
    end
  end
end
