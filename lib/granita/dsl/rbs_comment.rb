# typed: true
# frozen_string_literal: true

require "strscan"

module Granita
  module Dsl
    # The `#:` comment above a method, as the types of a sig.
    class RbsComment
      class Unreadable < StandardError; end

      WORDS = {
        "untyped" => "T.untyped", "bool" => "T::Boolean", "nil" => "::NilClass", "true" => "::TrueClass",
        "false" => "::FalseClass", "top" => "T.anything", "bot" => "T.noreturn", "void" => "T.anything",
        "self" => "T.untyped", "instance" => "T.untyped"
      }.freeze
      CONTAINERS = %w[Array Hash Set Range Enumerable Enumerator Enumerator::Lazy Enumerator::Chain Class Module].freeze
      CONSTANT = /(?:::)?[[:upper:]][[:word:]]*(?:::[[:upper:]][[:word:]]*)*/
      private_constant :Unreadable, :WORDS, :CONTAINERS, :CONSTANT

      class << self
        # Nil if there is no comment, or one that does not fit the method.
        #: (Method | UnboundMethod) -> RbsComment?
        def of(method)
          file, line = method.source_location
          text = above(file, line) if file && line && Project.file?(file)
          new(text, method) if text
        rescue Unreadable
          nil
        end

        private

        #: (String, Integer) -> String?
        def above(file, line)
          lines = Project.lines(file)
          comments = lines.first(line - 1).reverse.take_while { |text| text.empty? || text.start_with?("#") }.reverse
          first, *more = comments.drop_while { |text| !text.start_with?("#:") }
          [first, *more.take_while { |text| text.start_with?("#|") }].map { |text| text[2..] }.join(" ") if first
        end
      end

      #: Array[RBI::Parameter]
      attr_reader :parameters

      #: String
      attr_reader :returns

      #: (String, Method | UnboundMethod) -> void
      def initialize(text, method)
        @scanner = StringScanner.new(text)
        @owner = method.owner
        @variables = take("[") ? list("]") { expect(CONSTANT) } : []
        positional, keywords = arguments
        block = block_type
        expect("->")
        @returns = take(/void\b/) ? "void" : union
        @parameters = assign(method.parameters, positional, keywords, block)
      end

      private

      #: (Array[untyped], Array[String], Hash[String, String], String?) -> Array[RBI::Parameter]
      def assign(pairs, positional, keywords, block)
        pairs += [%i[block block]] if block && !pairs.assoc(:block)
        RBI::Parameter.list(pairs).map do |parameter|
          type =
            case parameter.kind
            when :block then block || RBI::Syntax::UNTYPED
            when :keyrest then keywords["**"]
            when :key, :keyreq then keywords[parameter.name]
            else positional.shift
            end
          RBI::Parameter.new(parameter.kind, parameter.name, type || raise(Unreadable))
        end
      end

      #: -> [Array[String], Hash[String, String]]
      def arguments
        entries = take("(") ? list(")") { argument } : []
        named, positional = entries.partition(&:first)
        [positional.map(&:last), named.to_h]
      end

      # Its keyword, if any, and its type.
      #: -> [String?, String]
      def argument
        take("?")
        keyword = take("**") || take(/[[:word:]]+:(?!:)/)&.chop
        take("*") unless keyword
        type = union
        take(/[[:lower:]_][[:word:]]*/)
        [keyword, type]
      end

      #: -> String?
      def block_type
        opener = take(/\??\s*\{/) or return
        type = callable
        expect("}")
        opener.start_with?("?") ? "T.nilable(#{type})" : type
      end

      #: -> String
      def callable
        parameters = arguments.first.each_with_index.map { |type, index| "arg#{index}: #{type}" }
        bound = take(/\[\s*self:/) && union.tap { expect("]") }
        expect("->")
        result = take(/void\b/) ? "void" : "returns(#{optional})"
        ["T.proc", *("bind(#{bound})" if bound), *("params(#{parameters.join(", ")})" if parameters.any?), result]
          .join(".")
      end

      #: -> String
      def union = joined("|", "T.any") { joined("&", "T.all") { optional } }

      #: (String, String) { -> String } -> String
      def joined(separator, call, &)
        members = [yield]
        members << yield while take(separator)
        return RBI::Syntax::UNTYPED if members.include?(RBI::Syntax::UNTYPED)

        members.one? ? members.fetch(0) : "#{call}(#{members.join(", ")})"
      end

      #: -> String
      def optional
        type = primary
        @scanner.skip("?") && type != RBI::Syntax::UNTYPED ? "T.nilable(#{type})" : type
      end

      #: -> String
      def primary
        return union.tap { expect(")") } if take("(")
        return "[#{list("]") { union }.join(", ")}]" if take("[")
        return "{ #{list("}") { "#{expect(/[[:word:]]+:|"[^"]*"\s*=>/)} #{union}" }.join(", ")} }" if take("{")
        return callable if take("^")
        return singleton if take("singleton(")

        name = take(CONSTANT)
        name ? constant(name) : WORDS.fetch(expect(/[[:word:]:]+/), RBI::Syntax::UNTYPED)
      end

      #: -> String
      def singleton
        path = resolve(expect(CONSTANT))
        expect(")")
        path ? "T.class_of(#{path})" : RBI::Syntax::UNTYPED
      end

      #: (String) -> String
      def constant(name)
        return "T.type_parameter(:#{name})" if @variables.include?(name)

        arguments = @scanner.skip("[") ? "[#{list("]") { union }.join(", ")}]" : ""
        path = resolve(name) or return RBI::Syntax::UNTYPED
        "#{"T" if !arguments.empty? && CONTAINERS.include?(path.delete_prefix("::"))}#{path}#{arguments}"
      end

      # The full path of a name, looked up from the method's class outwards.
      #: (String) -> String?
      def resolve(name)
        return name.tap { Object.const_get(name) } if name.start_with?("::")

        home = scopes.find { |scope| scope.const_defined?(name[/[^:]+/].to_s, false) }
        path = Object.equal?(home) ? "" : home && RBI::Reflection.path_of(home)
        # This raises if the rest of the path is private, or leads nowhere.
        "#{path}::#{name}".tap { |full| Object.const_get(full) } if path
      rescue NameError
        nil
      end

      #: -> Array[untyped]
      def scopes
        owner = RBI::Reflection.name_of(@owner) || @owner.inspect[/\A#<Class:(#{CONSTANT})/o, 1]
        parts = owner.to_s.split("::")
        lexical = parts.size.downto(1).map { |size| Object.const_get(parts.first(size).join("::")) }
        [*lexical, *lexical.first&.ancestors, Object]
      end

      #: (String) { -> untyped } -> Array[untyped]
      def list(closer, &)
        items = []
        until take(closer)
          items << yield
          take(",")
        end
        items
      end

      #: (String | Regexp) -> String?
      def take(pattern)
        @scanner.skip(/\s*/)
        @scanner.scan(pattern)
      end

      #: (String | Regexp) -> String
      def expect(pattern) = take(pattern) || raise(Unreadable)
    end
  end
end
