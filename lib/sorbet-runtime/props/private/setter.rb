# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # Checks and stores the values of one prop. The extension does the same for values that pass, and leaves
      # the rest to this class.
      class Setter
        # Stands for a proc that a plugin put among the rules in place of ours.
        class Replaced
          #: () { (Object, untyped) -> untyped } -> void
          def initialize(&assignment)
            @assignment = assignment
          end

          #: (Object, untyped) -> untyped
          def assign(instance, value) = @assignment.call(instance, value)

          #: (Module[top]) -> Object
          def compile(klass) = Native.setter(self, klass, nil, nil, false)
        end

        class << self
          # The native form of a `:setter_proc`, which is quickest for the direct instances of `klass`.
          #: (Proc, Module[top]) -> Object
          def compile(setter_proc, klass)
            (maker_of(setter_proc) || Replaced.new { |instance, value| instance.instance_exec(value, &setter_proc) })
              .compile(klass)
          end

          # The native form of a `:_bound_setter_proc`.
          #: (Proc, Module[top]) -> Object
          def compile_bound(bound_proc, klass) = (maker_of(bound_proc) || Replaced.new(&bound_proc)).compile(klass)

          #: (Module[top], Symbol) -> bot
          def refuse_foreign_writer(owner, name)
            raise TypeError, "#{owner} has a copy of the prop writer `#{name}`, but has no such prop"
          end

          private

          #: (Proc) -> Setter?
          def maker_of(block)
            path, = block.source_location
            block.binding.receiver if path == __FILE__
          end
        end

        Native.compile_writers_with(self)

        # `type` is the prop's type without nil.
        #: (Module[top], Symbol, T::Types::Base, Hash[Symbol, untyped]) -> void
        def initialize(owner, name, type, rules)
          @owner = owner
          @name = name
          @type = type #: untyped
          @rules = rules
          validator = rules[:setter_validate]
          return if validator.nil? || validator.is_a?(Proc)

          expected = T.nilable(T.proc.params(prop: Symbol, value: T.untyped).void)
          raise TypeError, "Parameter 'validate': #{expected.error_message_for_obj(validator)}"
        end

        #: (Hash[Symbol, untyped]) -> void
        def add_procs_to(rules)
          setter = self
          rules[:value_validate_proc] = proc { |val| validate(val) }
          rules[:setter_proc] = proc { |val| setter.assign(self, val) }
          rules[:_bound_setter_proc] = proc { |instance, val| assign(instance, val) }
        end

        #: (Object, untyped) -> untyped
        def assign(instance, value)
          validate(value)
          # A null object stands for nil, except where the type is a plain class.
          value = nil if !plain_class? && takes_nil? && value.nil?
          instance.instance_variable_set(@rules[:accessor_key], value)
        end

        # Reports a value that failed its check, and stores it if the handler returns.
        #: (Object, untyped) -> untyped
        def assign_invalid(instance, value)
          report(value)
          instance.instance_variable_set(@rules[:accessor_key], value)
        end

        #: (Module[top]) -> Object
        def compile(klass)
          return Native.setter(self, klass, nil, nil, false) if @rules[:setter_validate]

          Native.setter(self, klass, @rules[:accessor_key], @type, takes_nil?)
        end

        private

        #: -> bool
        def plain_class? = T::Types::Simple === @type && !@rules[:setter_validate]

        #: -> bool
        def takes_nil? = !Utils.need_nil_write_check?(@rules) || @rules.fetch(:default, true).nil?

        #: (untyped) -> void
        def validate(value)
          return if takes_nil? && value.nil?

          passes = !Granita::Native.checks? || @type.recursively_valid?(value)
          passes ? @rules[:setter_validate]&.call(@name, value) : report(value)
          nil
        end

        #: (untyped) -> void
        def report(value)
          message = "Can't set #{@owner.name}.#{@name} to #{value.inspect} (instance of #{value.class}) - " \
                    "need a #{plain_class? ? @type.raw_type : @type}"
          location = program_location
          pretty_message = "Parameter '#{@name}': #{message}\n"
          pretty_message += "Caller: #{location.path}:#{location.lineno}\n" if location
          T::Configuration.call_validation_error_handler(
            nil, { message:, pretty_message:, kind: "Parameter", name: @name, type: @type, value:, location: }
          )
        end

        #: -> Thread::Backtrace::Location?
        def program_location
          caller_locations(1, 20)&.find { |location| !location.path.to_s.start_with?(LIBRARY, "<internal:") }
        end
      end
    end
  end
end
