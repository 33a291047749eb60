# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # Turns a tree into text. The same tree gives the same bytes, in whatever order its names were added.
    class Printer
      #: (width: Integer) -> void
      def initialize(width:)
        @width = width
        @text = +""
        @indent = ""
        @gap = false
        @opened = false
      end

      #: (Tree, String) -> String
      def file(tree, strictness)
        line("# typed: #{strictness}")
        gap
        comments(tree.comments)
        gap
        body(tree)
        @text
      end

      private

      #: (Scope) -> void
      def body(scope)
        scope.declarations.each_value { |statement| line(statement.code) }
        gap
        block("enums do") { scope.enum_values.each { |name| line("#{name} = new") } } unless scope.enum_values.empty?
        definitions(scope.definitions)
        block("class << self") { definitions(scope.singleton_definitions) } unless scope.singleton_definitions.empty?
        scope.constants.merge(scope.scopes).sort_by(&:first).each do |_, member|
          Scope === member ? nested(member) : entry(member.comments, [member.code])
        end
      end

      #: (Scope) -> void
      def nested(scope)
        head = "#{scope.kind} #{scope.name}#{" < #{scope.superclass}" if scope.superclass && scope.kind == :class}"
        return entry(scope.comments, ["#{head}; end"]) if scope.empty?

        gap
        comments(scope.comments)
        block(head, spaced: false) { body(scope) }
      end

      #: (Hash[String, Definition]) -> void
      def definitions(table)
        sorted = table.values.sort_by { |definition| definition.name == "initialize" ? "" : definition.name }
        groups = sorted.group_by(&:visibility)
        %i[public protected private].each do |visibility|
          group = groups[visibility] or next
          entry([], [visibility.name], spaced: true) unless visibility == :public
          group.each do |definition|
            sigs = definition.sigs.flat_map { |sig| sig.lines(@width - @indent.size) }
            entry(definition.comments, sigs << definition.to_s)
          end
        end
        gap
      end

      # Entries of one line stand together, and longer ones apart.
      #: (Array[String], Array[String], ?spaced: bool) -> void
      def entry(notes, lines, spaced: lines.size > 1 || !notes.empty?)
        gap if spaced
        comments(notes)
        lines.each { |text| line(text) }
        gap if spaced
      end

      #: (String, ?spaced: bool) { -> void } -> void
      def block(head, spaced: true, &)
        gap if spaced
        line(head)
        outer = @indent
        @indent = "#{outer}  "
        @opened = true
        yield
        @indent = outer
        @gap = false
        line("end")
        gap
      end

      #: (Array[String]) -> void
      def comments(notes) = notes.each { |note| Syntax.comment(note).each { |text| line(text) } }

      #: -> void
      def gap
        @gap = !@opened
      end

      #: (String) -> void
      def line(text)
        @text << "\n" if @gap
        @text << @indent << text << "\n"
        @gap = @opened = false
      end
    end
  end
end
