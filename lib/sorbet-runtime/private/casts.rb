# typed: true
# frozen_string_literal: true

module T
  module Private
    # The inline assertions. The extension answers most of them itself, and comes here for the rest.
    module Casts
      class << self
        #: [V] (V, untyped, String) -> V
        def cast(value, type, cast_method)
          return value unless Granita::Native.checks?

          coerced = T::Utils::Private.coerce_and_check_module_types(type, value, true)
          message = coerced && Types::Description.objection(coerced, value, "value")
          raise TypeError, explain(cast_method, message) if message

          value
        rescue TypeError => e
          T::Configuration.inline_type_error_handler(e, { kind: cast_method, value:, type: })
          value
        end

        #: [V] (V, untyped, String) -> V
        def cast_recursive(value, type, cast_method)
          return value unless Granita::Native.checks?

          message = T::Utils.coerce(type).error_message_for_obj_recursive(value)
          raise TypeError, explain(cast_method, message) if message

          value
        rescue TypeError => e
          T::Configuration.inline_type_error_handler(e, { kind: cast_method, value:, type: })
          value
        end

        # Reports an assertion that has no type. The error is raised first, to give the handler a backtrace.
        #: (String, String, ?untyped) -> nil
        def report(kind, message, value = nil)
          raise TypeError, message, caller(1) if Granita::Native.checks?
        rescue TypeError => e
          T::Configuration.inline_type_error_handler(e, { kind:, value:, type: nil })
          nil
        end

        private

        # Takes the arguments of `T.let`, so that Ruby itself rejects a wrong call.
        #: (untyped, untyped, ?checked: top) -> top
        def checked?(_value, _type, checked: true) = checked

        #: -> nil
        def report_nil = report("T.must", "Passed `nil` into T.must")

        # The frames above are the cast, the function of `T`, and its caller.
        #: (String, String) -> String
        def explain(cast_method, message)
          location = caller_locations(2, 2)&.last
          "#{cast_method}: #{message}\nCaller: #{location&.path}:#{location&.lineno}"
        end
      end

      Types::Patches.watch_functions(self)
    end
  end
end
