# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # state_machines, with its integrations: states, events, and the scopes of a model.
      class StateMachines < ModelCompiler
        NAME = "T.any(::String, ::Symbol)"
        TRANSITION = "::StateMachines::Transition"
        private_constant :NAME, :TRANSITION

        #: -> Array[untyped]
        def self.gather_constants = descendants_of("StateMachines::InstanceMethods")

        #: -> void
        def decorate
          body.add_include("::StateMachines::InstanceMethods")
          body.add_extend("::StateMachines::ClassMethods")
          @scope = included_module("StateMachineInstanceHelperModule")
          constant.state_machines.each_value do |machine|
            declare_machine(machine)
            declare_class_methods(machine)
            machine.states.each { |state| declare_state(state) if state.name }
            machine.events.each { |event| declare_event(event.qualified_name) }
          end
          declare_definer
        end

        private

        #: (untyped) -> void
        def declare_machine(machine)
          name = machine.name
          {
            "#{name}?" => [[opt("state", NAME)], BOOLEAN],
            "#{name}_name" => [[], machine.states.all?(&:name) ? NAME : nilable(NAME)],
            "human_#{name}_name" => [[], "::String"],
            "#{name}_events" => [[rest], "T::Array[#{NAME}]"],
            "#{name}_transitions" => [[rest], "T::Array[#{TRANSITION}]"],
            "#{name}_paths" => [[rest], "T::Array[T.untyped]"],
            "fire_#{name}_event" => [[req("event", NAME), rest], BOOLEAN],
            "#{name}_event" => [[], "T.nilable(::Symbol)"],
            "#{name}_event=" => [[req("event", nilable(NAME))], nilable(NAME)]
          }.each { |method, (parameters, returns)| declare_generated(@scope, method, parameters, returns:) }
          declare_attribute(machine) unless constant.respond_to?(:attribute_types)
        end

        #: (untyped) -> void
        def declare_attribute(machine)
          values = machine.states.map { |state| state.value(false) }
          type = values.any?(Proc) ? UNTYPED : union(values.map { |value| type_of(value.class) })
          declare_generated(@scope, machine.attribute, returns: type)
          declare_generated(@scope, "#{machine.attribute}=", req("value", type), returns: type)
        end

        #: (untyped) -> void
        def declare_class_methods(machine)
          name = machine.name
          helpers = extended_module("StateMachineClassHelperModule")
          declare(helpers, "human_#{name}_name", req("state", NAME), returns: "::String")
          declare(helpers, "human_#{name}_event_name", req("event", NAME), returns: "::String")
          return unless defined?(::ActiveRecord::Base) && constant < ::ActiveRecord::Base

          %w[with without].product([name, name.to_s.pluralize]).map { |words| words.join("_") }.each do |scope|
            next unless constant.respond_to?(scope)

            declare_query(scope, rest("states", "T.any(::String, ::Symbol, T::Array[T.untyped])"))
          end
        end

        # With the methods that the state's block defines.
        #: (untyped) -> void
        def declare_state(state)
          declare_generated(@scope, "#{state.qualified_name}?", returns: BOOLEAN)
          state.context_methods.keys.grep_v(/\A__/).each { |name| declare_generated(@scope, name, rest, block) }
        end

        #: (Symbol) -> void
        def declare_event(name)
          [name, "#{name}!", "can_#{name}?"].each { |method| declare_generated(@scope, method, rest, returns: BOOLEAN) }
          declare_generated(@scope, "#{name}_transition", rest, returns: nilable(TRANSITION))
        end

        # The blocks inside the machine's each have a `self` of their own, which depends on the states.
        #: -> void
        def declare_definer
          declare_generated_on_class(:state_machine, rest, block("T.nilable(T.proc.bind(T.untyped).void)"))
        end
      end
    end
  end
end
