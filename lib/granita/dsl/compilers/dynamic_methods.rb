# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Methods that the project's own macros define, with `define_method`, `class_eval` and the like.
      # They go into modules, so one that the checker does see after all keeps its own definition.
      class DynamicMethods < Compiler
        #: -> Array[untyped]
        def self.gather_constants = Recorder.files.select { |_, file| Project.file?(file) }.keys

        #: -> void
        def decorate
          copy(constant, included_module("GeneratedDynamicMethods"), declared(body.definitions, "include"))
          copy(RBI::Reflection.singleton_class_of(constant), extended_module("GeneratedDynamicClassMethods"),
               declared(body.singleton_definitions, "extend"))
        end

        private

        # The names that other compilers have put in the constant, or in the modules that they mix into it.
        #: (Hash[String, RBI::Definition], String) -> Array[Symbol]
        def declared(own, call)
          mixins = body.scopes.select { |name, _| body.declarations.key?("#{call} #{name}") }.values
          [own, *mixins.map(&:definitions)].flat_map(&:keys).map(&:to_sym)
        end

        #: (Module[top], RBI::Scope, Array[Symbol]) -> void
        def copy(owner, scope, known)
          names = %i[public protected private].flat_map { RBI::Reflection.ask(owner, :"#{_1}_instance_methods", false) }
          (names.grep_v(/\A__granita_/) - known - [:initialize]).each do |name|
            method = RBI::Reflection.ask(owner, :instance_method, name)
            next if !in_project?(method) || method.original_name != name || written_out?(method)

            signature = signature_of(method)
            declare(scope, name, signature.parameters, returns: signature.returns)
          end
        end

        # Whether a `def` spells its name, or a statement of the class's own file such as `attr_reader` does.
        #: (untyped) -> bool
        def written_out?(method)
          file, line = method.source_location
          lines = Project.lines(file)
          return true if lines[line - 1].to_s.match?(/\bdef\s+(?:\w+\.)?#{Regexp.escape(method.name)}(?![\w?!=#])/)
          return false unless file == Recorder.files[constant]

          statement = lines.drop(line - 1).slice_after { |text| !text.end_with?(",") }.first.to_a.join(" ")
          statement.match?(/:#{Regexp.escape(method.name.name.sub(/[=?]\z/, ""))}\b/) && !statement.include?("define_")
        end
      end
    end
  end
end
