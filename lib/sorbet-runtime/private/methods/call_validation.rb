# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Reports the values that a signature refuses, and checks calls that have no generated wrapper.
      module CallValidation
        KINDS = { parameter: "Parameter", block: "Block parameter", return: "Return value", bind: "Bind" }.freeze

        MODULE_TO_S = ::Module.instance_method(:to_s)
        private_constant :MODULE_TO_S

        class << self
          # Checks `original_method` against the signature of another method, as mocking libraries ask for their stubs.
          #: (Module[top], Signature, UnboundMethod) -> UnboundMethod
          def wrap_method_if_needed(mod, method_sig, original_method)
            name = method_sig.method_name
            if method_sig.mode == Modes.abstract
              replace(mod, name, AbstractCall.new(mod, name))
            elsif method_sig.checked?
              ClassUtils.replace_method(ClassUtils.own_method(mod, name), mod, name) do |*args, &blk|
                CallValidation.validate_call(self, original_method, method_sig, args, blk)
              end
            else
              visibility = ClassUtils.visibility_method_name(mod, name)
              ClassUtils.quietly(mod) { ClassUtils.def_with_visibility(mod, name, visibility, original_method) }
            end
            ClassUtils.own_method(mod, name)
          end

          #: (untyped, UnboundMethod, Signature, Array[untyped], Proc?) -> untyped
          def validate_call(instance, original_method, method_sig, args, blk)
            faults = [] #: Array[[Symbol, Symbol?, untyped, untyped]]
            faults << [:bind, nil, method_sig.bind, instance] if method_sig.bind
            method_sig.each_args_value_type(args) { |name, value, type| faults << [:parameter, name, type, value] }
            faults << [:block, method_sig.block_name, method_sig.block_type, nil] if method_sig.block_type && !blk
            while (fault = faults.shift)
              check(method_sig, *fault)
            end

            result = original_method #: as untyped
              .bind_call(instance, *args, &blk)
            return Types::Void::VOID if Types::Void === method_sig.effective_return_type

            check(method_sig, :return, nil, method_sig.effective_return_type, result)
            result
          end

          # `caller_offset` counts the frames between the one that calls this and the program's own.
          #: (Signature, String, String, untyped, T::Types::Base, untyped, ?caller_offset: Integer) -> void
          def report_error(method_sig, error_message, kind, name, type, value, caller_offset: 0) # rubocop:disable Metrics/ParameterLists
            location = caller_locations(2 + caller_offset, 1)&.first
            file, line = method_sig.method.source_location
            owner = MODULE_TO_S.bind_call(method_sig.owner)
            pretty_message = "#{kind}#{" '#{name}'" if name}: #{error_message}\n" \
                             "Caller: #{location&.path}:#{location&.lineno}\n" \
                             "Definition: #{file}:#{line} (#{owner}##{method_sig.method_name})"
            Configuration.call_validation_error_handler(
              method_sig, { message: error_message, pretty_message:, kind:, name:, type:, value:, location: }
            )
          end

          # Every wrapper is already on the fast path, and asks Ruby before it refuses a value.
          #: -> bool
          def is_allowed_to_have_fast_path = true

          #: -> void
          def disable_fast_path; end

          private

          #: (Module[top], Symbol, AbstractCall) -> void
          def replace(mod, name, target)
            ClassUtils.replace_method(ClassUtils.own_method(mod, name), mod, name) do |*args, &blk|
              target #: as untyped
                .bind_call(self, *args, &blk)
            end
          end

          #: (Signature, Symbol, Symbol?, T::Types::Base, untyped) -> void
          def check(method_sig, part, name, type, value)
            message = method_sig.objection(part, name, type, value)
            report_error(method_sig, message, KINDS.fetch(part), name, type, value, caller_offset: 2) if message
          end
        end
      end
    end
  end
end
