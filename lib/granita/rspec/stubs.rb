# typed: true
# frozen_string_literal: true

module Granita
  module RSpec
    # Checks what a stub is given, and what it answers, against the sig of the method that it stands for.
    module Stubs
      METHOD = Kernel.instance_method(:method)
      private_constant :METHOD

      # Prepended to RSpec's record of one stubbed method of one object.
      module Checking
        # The real method can only be found before the stub has taken its place.
        #: (untyped, Symbol, untyped) -> void
        def initialize(object, method_name, proxy)
          super
          @granita_signature = Stubs.signature_for(object, method_name)
        end

        #: (untyped, *untyped) ?{ (?) -> untyped } -> untyped
        def proxy_method_invoked(_object, *args, &block)
          return super unless (signature = @granita_signature)

          Stubs.check_arguments(signature, args, block)
          result = super
          Stubs.check_result(signature, result)
          result
        end
        ruby2_keywords :proxy_method_invoked
      end

      # Prepended to what `allow_any_instance_of` makes, which replaces the method in the class itself.
      module AnyInstance
        #: -> Hash[Symbol, T::Private::Methods::Signature?]
        def granita_signatures = @granita_signatures ||= {}

        private

        #: (Symbol) -> void
        def observe!(method_name)
          name = method_name.to_sym
          granita_signatures[name] = Stubs.instance_signature(@klass, name) unless granita_signatures.key?(name)
          super
        end
      end

      class << self
        #: -> void
        def install
          ::RSpec::Mocks::MethodDouble.prepend(Checking)
          ::RSpec::Mocks::AnyInstance::Recorder.prepend(AnyInstance)
        end

        #: (untyped, Symbol) -> T::Private::Methods::Signature?
        def signature_for(object, name)
          return object_signature(object, name) unless ::RSpec::Mocks::TestDouble === object
          return unless (target = Doubles.target_of(object))

          Doubles.of_instance?(object) ? instance_signature(target, name) : object_signature(target, name)
        end

        #: (Module[top], Symbol) -> T::Private::Methods::Signature?
        def instance_signature(mod, name)
          signature_of(mod.instance_method(name)) if mod.method_defined?(name) || mod.private_method_defined?(name)
        end

        #: (T::Private::Methods::Signature, Array[untyped], Proc?) -> void
        def check_arguments(signature, args, block)
          signature.each_args_value_type(args) { |name, value, type| check(signature, :parameter, name, type, value) }
          type = signature.block_type
          check(signature, :block, signature.block_name, type, nil) if type && !block
        end

        # A stub of `new` has the sig of `initialize`, whose result is not its own.
        #: (T::Private::Methods::Signature, untyped) -> void
        def check_result(signature, result)
          type = signature.effective_return_type
          return if T::Private::Types::Void === type || signature.method_name == :initialize

          check(signature, :return, nil, type, result)
        end

        private

        #: (untyped, Symbol) -> T::Private::Methods::Signature?
        def object_signature(object, name)
          return unless (method = method_of(object, name))

          is_constructor = name == :new && method.owner == Class && Class === object
          is_constructor ? instance_signature(object, :initialize) : signature_of(method)
        end

        #: (untyped, Symbol) -> Method?
        def method_of(object, name)
          METHOD.bind_call(object, name)
        rescue NameError
          nil
        end

        #: (Method | UnboundMethod) -> T::Private::Methods::Signature?
        def signature_of(method)
          recorded = ::RSpec::Mocks.space.any_instance_recorder_for(method.owner, true)&.granita_signatures || {}
          signature = recorded.fetch(method.name) { T::Private::Methods.signature_for_method(method) }
          signature if signature&.checked?
        end

        #: (T::Private::Methods::Signature, Symbol, Symbol?, T::Types::Base, untyped) -> void
        def check(signature, part, name, type, value)
          return unless (message = signature.objection(part, name, type, value))

          kind = T::Private::Methods::CallValidation::KINDS.fetch(part)
          message = "#{message}\nThe value is a stub's answer." if part == :return
          caller_offset = caller_locations(1)&.index { |frame| !plumbing?(frame) } || 0
          T::Private::Methods::CallValidation.report_error(signature, message, kind, name, type, value, caller_offset:)
        end

        #: (Thread::Backtrace::Location) -> bool
        def plumbing?(frame)
          frame.path == __FILE__ || T::Private::CallerUtils.in_library?(frame) ||
            frame.path.to_s.match?(%r{/rspec/mocks/|\A<internal:})
        end
      end
    end
  end
end
