# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # The compilers: Granita's own, and then the project's.
    class Catalog
      FOLDER = "sorbet/tapioca/compilers"

      #: Array[untyped]
      attr_reader :all

      #: (verbose: bool) -> void
      def initialize(verbose:)
        Dir.glob("compilers/*.rb", base: __dir__).each { |file| require_relative file }
        load_project(verbose)
        found = ObjectSpace.each_object(Compiler.singleton_class).select do |klass|
          !klass.singleton_class? && klass.name && klass.instance_method(:decorate).owner != Compiler
        end
        @all = found.sort_by { |klass| [klass.to_s.start_with?("Granita::") ? 0 : 1, klass.to_s] }
        # It declares only what no other has.
        @all = @all - [Compilers::DynamicMethods] + [Compilers::DynamicMethods]
      end

      # The compilers with these names. An unknown name is handed to the block.
      #: (Array[String]) { (String) -> void } -> Array[untyped]
      def named(names, &)
        names.flat_map do |name|
          short = name.delete_prefix("::").sub(/\A(?:Granita|Tapioca)::Dsl::Compilers::/, "")
          found = all.select { |compiler| "::#{compiler.short_name}".end_with?("::#{short}") }
          yield "There is no compiler #{name}. `granita rbi dsl --list-compilers` lists them." if found.empty?
          found
        end
      end

      # The options with their defaults filled in.
      #: (Hash[String, String]) -> Hash[String, String]
      def complete(options)
        all.map(&:choices).reduce({}, :merge).each_with_object(options.dup) do |(name, allowed), completed|
          value = completed[name] ||= allowed.first
          next if allowed.include?(value)

          raise RBI::Error, "The compiler option #{name} is one of #{allowed.join(", ")}, not `#{value}`."
        end
      end

      private

      #: (bool) -> void
      def load_project(verbose)
        files = Dir.glob("#{FOLDER}/**/*.rb")
        return if files.empty?

        # A compiler that was written for Tapioca may require it.
        $LOAD_PATH.unshift("#{__dir__}/stand_in")
        require "tapioca/dsl"
        files.each do |file|
          require "./#{file}"
        rescue StandardError, ScriptError => e
          raise RBI::Error,
                "#{file} does not load:\n#{Project.describe(e, backtrace: verbose)}\nNo RBI file was changed."
        end
      end
    end
  end
end
