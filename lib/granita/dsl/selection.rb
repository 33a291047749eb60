# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Which constants a run covers, and so which files it may remove.
    class Selection
      # `compilers` are all that are not excluded, whether or not this run uses them.
      #: (Generation, compilers: Array[untyped], only: Array[untyped], group: String?, operands: Array[String]) -> void
      def initialize(generation, compilers:, only:, group:, operands:)
        @operands = operands
        @group = group
        @known = compilers.map { |compiler| generation.constants_of(compiler) }.reduce({}, :merge)
        chosen = group ? only.select { |compiler| compiler.group == group } : only
        @candidates = chosen.map { |compiler| generation.constants_of(compiler) }.reduce({}, :merge)
        @unmatched = []
      end

      #: -> Array[String]
      def names
        @names ||= @operands.empty? ? @candidates.keys : @operands.flat_map { |operand| match(operand) }.uniq
      end

      # The files among `present` that should go, given those that were just made or that failed.
      #: (Array[String], Array[String]) -> Array[String]
      def stale(present, kept)
        covered = files(names)
        return present - kept - (files(@known.keys) - covered) if @operands.empty?

        @unmatched.each do |operand|
          gone = !@known.key?(operand) && present.include?(Generation.file_for(operand))
          raise RBI::Error, "#{explain(operand)} No RBI file was changed." unless gone
        end
        present & (covered + files(@unmatched) - kept)
      end

      private

      #: (Array[String]) -> Array[String]
      def files(names) = names.map { |name| Generation.file_for(name) }

      #: (String) -> Array[String]
      def match(operand)
        name = operand.delete_prefix("::")
        found = @candidates.key?(name) ? [name, *subclasses(@candidates[name])] : defined_in(operand)
        @unmatched << name if found.empty?
        found
      end

      # As in sorbet-rails, a task covers the subclasses of the classes that it is given.
      #: (untyped) -> Array[String]
      def subclasses(parent)
        return [] unless @group && Class === parent

        @candidates.select { |_, constant| Class === constant && constant < parent }.keys
      end

      #: (String) -> Array[String]
      def defined_in(path)
        return [] unless File.exist?(path)

        prefix = "#{File.realpath(path)}/"
        @candidates.select do |_, constant|
          file = Project.file_of(constant) if Module === constant
          file && File.exist?(file) && "#{File.realpath(file)}/".start_with?(prefix)
        end.keys
      end

      #: (String) -> String
      def explain(operand)
        if File.exist?(operand) || constant?(operand)
          return "No compiler of this run has anything to declare for #{operand}."
        end

        "There is no constant or file named #{operand}."
      end

      #: (String) -> bool
      def constant?(name) = @known.key?(name) || (RBI::Syntax.constant?(name) && Object.const_defined?(name))
    end
  end
end
