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

          #: -> Object
          def compile = Native.setter(self, nil, nil, false)
        end

        class << self
          # The native form of a `:setter_proc`.
          #: (Proc) -> Object
          def compile(setter_proc)
            (maker_of(setter_proc) || Replaced.new { |instance, value| instance.instance_exec(value, &setter_proc) })
              .compile
          end

          # The native form of a `:_bound_setter_proc`.
          #: (Proc) -> Object
          def compile_bound(bound_proc) = (maker_of(bound_proc) || Replaced.new(&bound_proc)).compile

          #: (Module, Symbol) -> bot
          def refuse_foreign_writer(owner, name)
            raise TypeError, "#{owner} has a copy of the prop writer `#{name}`, but has no such prop"
          end

          private

          #: (Proc) -> Setter?
          def maker_of(block) = (block.binding.receiver if block.source_location&.first == __FILE__)
        end

        Native.compile_writers_with(self)

        # `type` is the prop's type without nil.
        #: (Module, Symbol, T::Types::Base, Hash[Symbol, untyped]) -> void
        def initialize(owner, name, type, rules)
          @owner = owner
          @name = name
          @type = type
          @rules = rules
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
          instance.instance_variable_set(@rules[:accessor_key], value)
        end

        # Reports a value that failed its check, and stores it if the handler returns.
        #: (Object, untyped) -> untyped
        def assign_invalid(instance, value)
          report(value)
          instance.instance_variable_set(@rules[:accessor_key], value)
        end

        #: -> Object
        def compile
          return Native.setter(self, nil, nil, false) if @rules[:setter_validate]

          Native.setter(self, @rules[:accessor_key], @type, takes_nil?)
        end

        private

        #: -> bool
        def takes_nil? = !Utils.need_nil_write_check?(@rules) || @rules.fetch(:default, true).nil?

        #: (untyped) -> void
        def validate(value)
          return if nil.equal?(value) && takes_nil?

          @type.recursively_valid?(value) ? @rules[:setter_validate]&.call(@name, value) : report(value)
          nil
        end

        #: (untyped) -> void
        def report(value)
          type = T::Types::Simple === @type && !@rules[:setter_validate] ? @type.raw_type : @type
          message = "Can't set #{@owner.name}.#{@name} to #{value.inspect} (instance of #{value.class}) - need a #{type}"
          location = program_location
          pretty_message = "Parameter '#{@name}': #{message}\n"
          pretty_message += "Caller: #{location.path}:#{location.lineno}\n" if location
          T::Configuration.call_validation_error_handler(
            nil, { message:, pretty_message:, kind: "Parameter", name: @name, type:, value:, location: }
          )
        end

        #: -> Thread::Backtrace::Location?
        def program_location
          library = "#{File.expand_path("../..", __dir__)}/"
          caller_locations(1, 20)&.find { |location| !location.path.to_s.start_with?(library, "<internal:") }
        end
      end
    end
  end
end
