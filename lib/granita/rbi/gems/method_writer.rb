# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Adds methods to a scope.
      class MethodWriter
        # Where Granita's runtime keeps the original of a method that has a sig.
        HIDDEN_NAME = /\A__granita_\d+\z/
        private_constant :HIDDEN_NAME

        #: (Scope, Module, Survey, References, Notes) -> void
        def initialize(scope, mod, survey, references, notes)
          @scope = scope
          @mod = mod
          @survey = survey
          @types = references.types(mod)
          @notes = notes
          @props = SorbetWriter.prop_methods(mod)
        end

        # Adds the methods of `source` that the block accepts, given the frames that defined each and its file.
        # Those that the scope has already stay.
        #: (Module, singleton: bool) ?{ (Array[untyped]?, String?) -> bool } -> void
        def add_all(source, singleton:, &)
          recorded = @survey.recorder.methods_of(source)
          Members.each_method(source) do |name, visibility, method|
            next if taken?(name, singleton)

            signed = signature_of(method)
            location = (signed&.original || method).source_location
            next if machinery?(name, location, singleton) || (block_given? && !yield(recorded[name], location&.first))

            comments = @notes.for(name.name, locations(method, location, recorded[name]))
            visibility = :public if name == :initialize
            @scope.add_method(name, singleton:, visibility:, comments:, **shape(source, method, signed, singleton))
          end
        end

        private

        #: (Symbol, bool) -> bool
        def taken?(name, singleton)
          return @scope.singleton_definitions.key?(name.name) if singleton

          @scope.definitions.key?(name.name) || @props.include?(name)
        end

        #: (UnboundMethod) -> RuntimeSig?
        def signature_of(method) = RuntimeSig.of(method, types: @types)

        # The runtime's own hooks, and the `new` that it gives to an abstract class.
        #: (Symbol, [String, Integer]?, bool) -> bool
        def machinery?(name, location, singleton)
          HIDDEN_NAME.match?(name) || @survey.type_recorder.in_runtime?(location&.first) ||
            (singleton && name == :new && location.nil? && SorbetWriter.abstract?(@mod))
        end

        # The source of an alias is that of its original.
        #: (UnboundMethod, [String, Integer]?, Array[untyped]?) -> Array[[String, Integer]?]
        def locations(method, location, frames)
          causes = (frames || []).map { |frame| [frame.path, frame.lineno] }
          method.name == method.original_name ? [location, *causes] : [*causes, location]
        end

        #: (Module, UnboundMethod, RuntimeSig?, bool) -> Hash[Symbol, untyped]
        def shape(source, method, signed, singleton)
          return constructor_shape if singleton && alias_of_new?(method)
          return allocator_shape(method) if singleton && allocator?(method)
          return { parameters: signed.parameters, sigs: [signed.to_sig(final: final?(signed))] } if signed

          accessor_shape(source, method) || { parameters: Parameter.list(method.parameters) }
        end

        #: (RuntimeSig) -> bool
        def final?(signed)
          path, line = signed.original.source_location
          SorbetWriter.final?(@mod) || (!path.nil? && SourceText.final_sig?(path, line.to_i))
        end

        #: (UnboundMethod) -> bool
        def alias_of_new?(method)
          Class === @mod && method.name != :new && method.original_name == :new && method.source_location.nil?
        end

        # Without a sig, nothing that is called on its result would be checked.
        #: (UnboundMethod) -> bool
        def allocator?(method) = Class === @mod && method.name == :new && method.source_location.nil?

        #: -> Hash[Symbol, untyped]
        def constructor_shape
          constructor = Reflection.ask(@mod, :instance_method, :initialize)
          signed = signature_of(constructor)
          return { parameters: signed.parameters, returns: "T.attached_class" } if signed

          { parameters: Parameter.list(constructor.parameters) }
        end

        # A method with a sig takes a block only if it names one.
        #: (UnboundMethod) -> Hash[Symbol, untyped]
        def allocator_shape(method)
          { parameters: Parameter.list([*method.parameters, %i[block block]]), returns: "T.attached_class" }
        end

        # The runtime gives the sig above an `attr_accessor` to its reader alone.
        #: (Module, UnboundMethod) -> Hash[Symbol, untyped]?
        def accessor_shape(source, writer)
          name = writer.name.name.delete_suffix("=")
          return unless writer.parameters == [[:req]] && Syntax.local?(name) && defined?(T::Utils)

          reader = signature_of(Reflection.ask(source, :instance_method, name))
          return unless reader && writer.source_location && reader.original.source_location == writer.source_location

          { parameters: [Parameter.new(:req, name, reader.returns)], returns: reader.returns }
        rescue NameError
          nil
        end
      end
    end
  end
end
