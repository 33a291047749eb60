# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Keeps what sorbet-runtime erases: type arguments, the bounds of type members, required ancestors and `bind`.
      class TypeRecorder
        # `type` is nil for `has_attached_class!`.
        Variable = Struct.new(:type, :template, :variance, :bounds)

        #: -> void
        def initialize
          @variables, @ancestors, @binds, @arguments = Array.new(4) { {}.compare_by_identity }
          @reflecting = false
        end

        # Loads the runtime, and returns its folder.
        #: -> String
        def start
          require "sorbet-runtime"
          T::Configuration.default_checked_level = :never
          watch_generics(self, @variables)
          watch_requirements(@ancestors)
          watch_procs(@binds)
          @applied = applied_class
          @folder = Object.const_source_location("T::Configuration").to_a.first[%r{\A.*/lib/(?:sorbet-runtime|types)/}]
        end

        # From now on only the blocks of types run.
        #: -> void
        def stop = @reflecting = true

        #: (String?) -> bool
        def in_runtime?(path) = !!(@folder && path&.start_with?(@folder))

        #: (Module) -> Array[Variable]
        def variables_of(mod) = @variables[mod] || []

        #: (Module) -> Array[Proc]
        def required_ancestors_of(mod) = @ancestors[mod] || []

        #: (untyped) -> untyped
        def bind_of(type) = @binds[type]

        # The class and the arguments of a type such as `Box[Integer]`.
        #: (untyped) -> [Module, Array[untyped]]?
        def application_of(type) = @arguments[type]

        # `Box[Integer]` must stay the class wherever a program may use it as one, and so is a type of its own only
        # within a sig or a prop.
        #: (Module, Array[untyped], Array[Thread::Backtrace::Location]) -> untyped
        def apply(generic, arguments, frames)
          return generic unless @reflecting || in_type?(frames)

          @applied.new(T::Utils.coerce(generic)).tap { |type| @arguments[type] = [generic, arguments] }
        end

        private

        #: (Array[untyped]) -> bool?
        def in_type?(frames)
          site = frames.first
          line = SourceText.line(site.path, site.lineno)
          return !line.match?(/\](?:\.|::)/) if line.match?(/\A\s*(?:prop|const)\b/)

          site.label.start_with?("block") && !line.include?("].new") && frames.drop(1).any? do |frame|
            in_runtime?(frame.path) && frame.base_label == "instance_exec"
          end
        end

        #: -> untyped
        def applied_class
          Class.new(T::Types::Base) do
            define_method(:initialize) { |plain| @plain = plain }
            %i[name valid? build_type subtype_of_single?].each do |name|
              define_method(name) { |*arguments| @plain.__send__(name, *arguments) }
            end
          end
        end

        #: (TypeRecorder, Hash[untyped, Array[Variable]]) -> void
        def watch_generics(recorder, table)
          T::Generic.prepend(Module.new do
            define_method(:[]) { |*arguments| recorder.apply(self, arguments, caller_locations(1, 2)) }
            %i[type_member type_template has_attached_class!].each do |name|
              define_method(name) do |variance = :invariant, &bounds|
                type = super(variance, &bounds)
                (table[self] ||= []) << Variable.new(type, name == :type_template, variance, bounds)
                type
              end
            end
          end)
        end

        #: (Hash[untyped, Array[Proc]]) -> void
        def watch_requirements(table)
          T::Helpers.prepend(Module.new do
                               define_method(:requires_ancestor) do |&block|
                                 (table[self] ||= []) << block
                               end
                             end)
        end

        #: (Hash[untyped, untyped]) -> void
        def watch_procs(table)
          absent = T::Private::Methods::ARG_NOT_PROVIDED
          T::Private::Methods.singleton_class.prepend(Module.new do
            define_method(:finalize_proc) do |declaration|
              super(declaration).tap { |type| table[type] = declaration.bind unless absent.equal?(declaration.bind) }
            end
          end)
        end
      end
    end
  end
end
