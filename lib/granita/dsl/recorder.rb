# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Notes, while the application loads, what reflection cannot tell afterwards.
    module Recorder
      # The calls of `scope` and `delegated_type`.
      module Models
        #: (untyped, *untyped) -> untyped
        def scope(name, *arguments) = super.tap { Recorder.note(:scopes, self, [name.to_s, arguments.first]) }
        ruby2_keywords :scope

        #: (untyped, **untyped) -> untyped
        def delegated_type(role, **options) = super.tap { Recorder.note(:delegated_types, self, [role.to_s, options]) }
      end
      private_constant :Models

      @notes = Hash.new { |notes, kind| notes[kind] = {}.compare_by_identity }
      @files = {}.compare_by_identity

      class << self
        # The file in which each class or module was first opened.
        #: Hash[Module[top], String]
        attr_reader :files

        #: { -> void } -> void
        def watch(&)
          # Wrapping `include` itself would mislead the `included` hooks that look at their caller.
          { append_features: :includes, extend_object: :extends }.each do |hook, kind|
            observe(Module, hook) { |mixin, (target), frames| note_mixin(kind, target, mixin, frames) }
          end
          watch_rails if Gem.loaded_specs.key?("activesupport")
          TracePoint.new(:class) { |point| files[point.self] ||= point.path }.then do |trace|
            trace.enable
            yield
          ensure
            trace.disable
          end
        end

        # What was noted of this kind for the module itself.
        #: (Symbol, Module[top]) -> Array[untyped]
        def notes(kind, mod) = @notes[kind].fetch(mod, [])

        # The modules that have notes of this kind.
        #: (Symbol) -> Array[Module[top]]
        def subjects(kind) = @notes[kind].keys

        #: (Symbol, untyped, untyped) -> void
        def note(kind, mod, entry) = (@notes[kind][mod] ||= []) << entry

        private

        #: -> void
        def watch_rails
          require "active_support/lazy_load_hooks"
          require "active_support/core_ext/class/attribute"
          observe(Class, :class_attribute) do |klass, arguments, frames|
            note(:class_attributes, klass, [arguments.grep_v(Hash), frames.first])
          end
          ::ActiveSupport.on_load(:active_record, yield: true) { |base| base.extend(Models) }
        end

        # Replaces the method. A prepended module would loop once a gem chains it with `alias`, as Builder does.
        #: (untyped, Symbol) { (untyped, Array[untyped], Array[Thread::Backtrace::Location]) -> void } -> void
        def observe(owner, name, &observer)
          original = owner.instance_method(name)
          hidden = owner.private_method_defined?(name)
          owner.remove_method(name)
          owner.define_method(name) do |*arguments|
            observer.call(self, arguments, Kernel.caller_locations(1, 8) || [])
            original.bind_call(self, *arguments)
          end
          owner.send(:ruby2_keywords, name)
          owner.send(:private, name) if hidden
        end

        # Only those that the checker cannot see: it knows the statements of a class body, and how concerns work.
        #: (Symbol, untyped, Module[top], Array[Thread::Backtrace::Location]) -> void
        def note_mixin(kind, target, mixin, frames)
          call = frames.index { |frame| %w[include extend].include?(frame.base_label) }
          place = frames[call + 1] if call && Module === target
          return if place.nil? || place.label&.start_with?("<class:", "<module:", "singleton class")

          note(kind, target, mixin) unless place.path&.end_with?("active_support/concern.rb")
        end
      end
    end
  end
end
