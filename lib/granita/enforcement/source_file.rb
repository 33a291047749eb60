# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # One enforced Ruby file: its `#:` comments, and the lines on which each class was open.
    class SourceFile
      Scope = Struct.new(:first_line, :last_line, :nesting)
      ATTRIBUTE = /\battr(_reader|_writer|_accessor)?\b/
      # As in `#:nodoc:`, `#: type a = b` and `#: self as A`.
      NO_SIGNATURE = /\A([a-z_-]+:|\s*type\s.*=|\s*self\s+as\b)/m
      # Those of each generic class, which another file may reopen.
      VARIABLES = {} # rubocop:disable Style/MutableConstant
      private_constant :Scope, :ATTRIBUTE, :NO_SIGNATURE, :VARIABLES

      #: String
      attr_reader :path

      #: (String) -> void
      def initialize(path)
        @path = path
        @lines = File.binread(path).lines(chomp: true).map(&:strip)
        @scopes = []
        @aliases = (1..@lines.size).filter_map do |line|
          next unless @lines.fetch(line - 1).match?(/\A#:\s*type\s+[a-z]\w*\s*(=|\[)/)

          [line, Place.new(path, line).parse(:file, comment_at(line)).first]
        end
      end

      #: (Integer, Array[Module[top]]) -> void
      def open_class(line, nesting)
        owner = Context.owner_of(nesting.fetch(0))
        # For a class with a superclass, Ruby may report the line below its header.
        opening = owner.last ? /\Aclass\s*<</ : /\A(class|module)\s+[\w:]*\b#{owner.first.to_s[/\w*\z/]}\b(?!::)/
        header = [line, line - 1].find { |candidate| @lines[candidate - 1]&.match?(opening) }
        @scopes << Scope.new(header || line, nil, nesting)
        return unless header && (above = signatures_above(header).last)

        VARIABLES[owner] = Place.new(@path, above).parse(:variables, comment_at(above)).to_h
      end

      #: (Integer) -> void
      def close_class(line)
        @scopes.reverse_each.find { |scope| scope.last_line.nil? }&.last_line = line
      end

      # What the comments say of the method that is defined on `line`.
      #: (Integer, UnboundMethod, Module[top]) -> Array[Declaration]
      def declarations_at(line, method, owner)
        is_attribute = RubyVM::InstructionSequence.of(method).nil?
        return [] unless @lines[line - 1]&.match?(is_attribute ? ATTRIBUTE : /\A([\w.]+[ (]+)*def\b/)

        signatures_above(line).map do |above|
          place = Place.new(@path, above)
          tree = place.parse(is_attribute ? :type : :method, comment_at(above))
          context = context_at(line, owner)
          next Declaration.new(tree, context, place) unless is_attribute

          Declaration.of_attribute(tree, context, place, writes: method.name.end_with?("="))
        end
      end

      # The variables, body and context of the alias with this full name.
      #: (String) -> untyped
      def find_alias(full_name)
        @aliases.each do |line, (_, name, variables, body)|
          context = Context.new(nesting_at(line))
          return [variables, body, context] if context.full_names(name).first == full_name
        end
        nil
      end

      #: (Integer, ?Module[top]?) -> Context
      def context_at(line, owner = nil)
        nesting = nesting_at(line)
        variables = [owner, *nesting].compact.reverse.filter_map { |mod| VARIABLES[Context.owner_of(mod)] }
        Context.new(nesting, variables.inject({}, :merge))
      end

      private

      #: (Integer) -> Array[Module[top]]
      def nesting_at(line)
        @scopes.reverse_each.find { |scope| line.between?(scope.first_line, scope.last_line || line) }&.nesting || []
      end

      # The lines on which signatures start, among the comments and blank lines above `line`.
      #: (Integer) -> Array[Integer]
      def signatures_above(line)
        above = (line - 1).downto(1).take_while { |other| @lines[other - 1].match?(/\A(#|\z)/) }.reverse
        return [] if above.any? { |other| @lines[other - 1] == "# @without_runtime" }

        above.select { |other| @lines[other - 1].start_with?("#:") && !comment_at(other).match?(NO_SIGNATURE) }
      end

      # The text of a `#:` comment, with the `#|` lines that continue it.
      #: (Integer) -> String
      def comment_at(line)
        last = line
        last += 1 while @lines[last]&.start_with?("#|")
        @lines[(line - 1)...last].map { |text| text[2..] }.join("\n")
      end
    end
  end
end
