# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Every constant that can be reached from Object, and the path by which an RBI file can name each module.
      class Namespace
        Constant = Struct.new(:parent, :name, :path, :value)

        # The runtime's own, which the checker knows.
        HIDDEN = %i[T Granita].freeze
        private_constant :HIDDEN

        # The constants that define a class or module.
        #: Hash[Module, Constant]
        attr_reader :modules

        # All the others, which include second names for modules.
        #: Array[Constant]
        attr_reader :values

        # The parent, name and feature of each constant that is yet to be loaded.
        #: Array[[Module, Symbol, String]]
        attr_reader :autoloads

        #: (Recorder) -> void
        def initialize(recorder)
          @recorder = recorder
          @modules = {}.compare_by_identity
          @values = []
          @autoloads = []
          enter(Constant.new(Object, :Object, "Object", Object))
          adopt_orphans
        end

        #: (Module) -> String?
        def name_of(mod) = @modules[mod]&.path || Reflection.name_of(mod)&.then do |name|
                             name if name.start_with?("T::")
                           end

        private

        #: (Constant) -> void
        def enter(constant)
          parent = constant.value
          @modules[parent] = constant
          prefix = Reflection.same?(parent, Object) ? "" : "#{constant.path}::"
          names = Reflection.ask(parent, :constants, false) | @recorder.private_constants_of(parent)
          names -= HIDDEN if prefix.empty? && runtime_owns_t?
          names.sort.each { |name| visit(parent, name, "#{prefix}#{name}") }
        end

        #: -> bool
        def runtime_owns_t? = !Object.const_defined?(:T) || Reflection.ask(Object, :const_defined?, "T::Private")

        #: (Module, Symbol, String) -> void
        def visit(parent, name, path)
          feature = Reflection.ask(parent, :autoload?, name, false)
          return @autoloads << [parent, name, feature] if feature
          return unless Syntax.constant?(path) && Reflection.ask(parent, :const_defined?, name, false)

          constant = Constant.new(parent, name, path, Reflection.ask(parent, :const_get, name, false))
          value = constant.value
          return @values << constant unless Module === value && Reflection.name_of(value) == path

          enter(constant) unless @modules.key?(value)
        rescue NameError, TypeError
          nil
        end

        # A module whose own name leads nowhere, or to another module, goes by the first constant that holds it.
        #: -> void
        def adopt_orphans
          pending = @values
          kept = []
          until pending.empty?
            @values = []
            pending.each { |constant| orphan?(constant.value) ? enter(constant) : kept << constant }
            pending = @values
          end
          @values = kept
        end

        #: (untyped) -> bool
        def orphan?(value)
          return false if !(Module === value) || name_of(value) || Reflection.ask(value, :singleton_class?)

          !Reflection.name_of(value)&.start_with?("Granita::") && !Gems.deprecation_proxy?(value)
        end
      end
    end
  end
end
