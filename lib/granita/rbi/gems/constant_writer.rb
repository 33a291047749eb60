# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Adds the constants that define no class or module.
      class ConstantWriter
        GENERICS = {
          "::Array" => "T::Array[T.untyped]", "::Hash" => "T::Hash[T.untyped, T.untyped]",
          "::Set" => "T::Set[T.untyped]", "::Range" => "T::Range[T.untyped]",
          "::Enumerator" => "T::Enumerator[T.untyped]",
          "::Class" => "T::Class[T.anything]", "::TrueClass" => "T::Boolean", "::FalseClass" => "T::Boolean",
          # Nil is a placeholder more often than a value, and the others have methods of their own.
          "::NilClass" => Syntax::UNTYPED, "::Object" => Syntax::UNTYPED, "::BasicObject" => Syntax::UNTYPED
        }.freeze
        private_constant :GENERICS

        #: (Tree, Survey, References, Notes) -> void
        def initialize(tree, survey, references, notes)
          @tree = tree
          @survey = survey
          @references = references
          @notes = notes
        end

        #: (untyped) -> void
        def add(constant)
          return if SorbetWriter.member?(constant)

          value = constant.value
          comments = @notes.for(constant.name.name, [@survey.location_of(constant)])
          target = target_of(value)
          if target
            @tree.add_alias(constant.path, target, comments:)
          elsif SorbetWriter.runtime? && T::Private::Types::TypeAlias === value
            @tree.add_type_alias(constant.path, aliased_type(constant), comments:)
          else
            @tree.add_constant(constant.path, type_of(value), comments:)
          end
        end

        private

        #: (untyped) -> String?
        def target_of(value)
          return @references.path_of(value) if Module === value && !Gems.deprecation_proxy?(value)
          return unless Gems.deprecation_proxy?(value)

          target = nil #: untyped
          Gems.failure_of do
            target = Object.const_get(Kernel.instance_method(:instance_variable_get).bind_call(value, :@new_const))
          end
          @references.path_of(target) if Module === target
        end

        #: (Namespace::Constant) -> String
        def aliased_type(constant)
          @references.types(nil).write(constant.value)
        rescue StandardError, ScriptError
          Syntax::UNTYPED
        end

        #: (untyped) -> String
        def type_of(value)
          klass = Reflection.class_of(value)
          return Syntax::UNTYPED if proxy?(klass) || (SorbetWriter.runtime? && T::Types::Base === value)

          path = @references.path_of(klass) or return Syntax::UNTYPED
          GENERICS.fetch(path) do
            SorbetWriter.runtime? && T::Generic === klass ? @references.types(nil).write(klass) : path
          end
        end

        #: (Module) -> bool
        def proxy?(klass)
          !Reflection.same?(Reflection.ask(klass, :instance_method, :method_missing).owner, BasicObject)
        rescue NameError
          true
        end
      end
    end
  end
end
