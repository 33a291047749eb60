# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Watches gems load, and notes what reflection cannot tell afterwards: which file caused each method and mixin.
      #
      # That is the nearest body of a file or class on the stack, so a method that a macro or `alias` makes belongs to
      # the gem that asked for it. The hooks replace Ruby's own methods, since gems that chain those with `alias` would
      # loop through a prepended module.
      class Recorder
        # Stands for a native library that is loading, which Ruby lists only once it has finished.
        NativeFrame = Struct.new(:feature_count) do
          #: -> String?
          def path = @path ||= $LOADED_FEATURES.drop(feature_count).find { |file| file.end_with?(".so", ".bundle") }

          #: -> Integer
          def lineno = 0
        end

        BODY = /\A(?:<(?:top|class:|module:)|singleton class)/
        REQUIRES = %w[require require_relative].freeze
        NONE = {}.freeze
        private_constant :NativeFrame, :BODY, :REQUIRES, :NONE

        #: -> void
        def initialize
          @methods, @mixins, @openings, @private_constants, @preloaded = Array.new(5) { {}.compare_by_identity }
          @bodies = Hash.new { |bodies, label| bodies[label] = BODY.match?(label) }
          @runtime = nil
        end

        # `runtime` is the folder of sorbet-runtime, if the bundle has it.
        #: (runtime: String?) -> void
        def start(runtime:)
          @runtime = runtime
          ObjectSpace.each_object(Module) { |mod| @preloaded[mod] = true }
          watch_methods(self)
          watch_mixins(self)
          watch_private_constants(@private_constants)
          @trace = TracePoint.new(:class) { |point| (@openings[point.self] ||= []) << [point.path, point.lineno] }
          @trace.enable
        end

        #: -> void
        def stop
          @trace.disable
          @stopped = true
        end

        # For each method of the module, the frames that defined it.
        #: (Module) -> Hash[Symbol, Array[untyped]]
        def methods_of(mod) = @methods[mod] || NONE

        # For each module that was mixed straight into this one, the frames that did it.
        #: (Module) -> Hash[Module, Array[untyped]]
        def mixins_of(mod) = @mixins[mod] || NONE

        # The path and line of each `class` or `module` keyword that opened it.
        #: (Module) -> Array[[String, Integer]]
        def openings_of(mod) = @openings[mod] || []

        #: (Module) -> Array[Symbol]
        def private_constants_of(mod) = @private_constants[mod] || []

        # Whether it was there before the watch began.
        #: (Module) -> bool
        def preloaded?(mod) = @preloaded.key?(mod)

        #: (Module, Symbol) -> void
        def note_method(mod, name)
          return if @stopped

          table = @methods[mod] ||= {}
          frames = table[name]
          frame = cause(frames && @runtime) or return
          frames ? frames << frame : table[name] = [frame]
        end

        #: (Module, Module) -> void
        def note_mixin(base, mixin)
          frames = (@mixins[base] ||= {}.compare_by_identity)[mixin] ||= []
          frames.push(*[cause(nil)].compact) unless @stopped
        end

        private

        #: (Recorder) -> void
        def watch_methods(recorder)
          Module.class_eval do
            define_method(:method_added) { |name| recorder.note_method(self, name) }
            define_method(:singleton_method_added) do |name|
              recorder.note_method(Reflection.singleton_class_of(self), name)
            end
            private :method_added, :singleton_method_added
          end
        end

        #: (Recorder) -> void
        def watch_mixins(recorder)
          %i[append_features prepend_features extend_object].each do |hook|
            original = Module.instance_method(hook)
            Module.define_method(hook) do |base|
              #: self as Module
              result = original.bind_call(self, base)
              side = hook == :extend_object && Module === base ? Reflection.singleton_class_of(base) : base
              recorder.note_mixin(side, self) if Module === base
              result
            end
            Module.__send__(:private, hook)
          end
        end

        #: (Hash[Module, Array[Symbol]]) -> void
        def watch_private_constants(table)
          original = Module.instance_method(:private_constant)
          Module.define_method(:private_constant) do |*names|
            #: self as Module
            names.each { |name| original.bind_call(self, name) }
            (table[self] ||= []).concat(names.map(&:to_sym))
            self
          end
        end

        # Most causes are the very next frame, and a whole stack is dear. Nil if the way leads through `barrier`: the
        # runtime defines a method again at its first call, wherever that comes from.
        #: (String?) -> untyped
        def cause(barrier)
          start = 3
          size = 2
          inner = nil #: untyped
          while (frames = Kernel.caller_locations(start, size)) && !frames.empty?
            frames.each do |frame|
              path = frame.path or next
              return nil if barrier && path.start_with?(barrier)

              found = judge(frame, path, inner) and return found
              inner = frame
            end
            start += size
            size *= 4
          end
        end

        # A block that Rails kept for later belongs to the gem that wrote it. Evaluated text has no absolute path.
        #: (Thread::Backtrace::Location, String, Thread::Backtrace::Location?) -> untyped
        def judge(frame, path, inner)
          label = frame.base_label
          return NativeFrame.new($LOADED_FEATURES.size) if REQUIRES.include?(label)
          return inner if inner && path.end_with?("active_support/lazy_load_hooks.rb")

          frame if @bodies[frame.label] && frame.absolute_path
        end
      end
    end
  end
end
