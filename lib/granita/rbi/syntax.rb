# typed: true
# frozen_string_literal: true

require "strscan"

module Granita
  module RBI
    # What may be written into an RBI file. Everything that is printed passes through here, so that no name, type or
    # comment can become code of its own.
    module Syntax
      UNTYPED = "T.untyped"

      WORD = /(?:[A-Za-z0-9_]|[^\x00-\x7F\p{Space}\p{Cntrl}])/
      CONSTANT = /\p{Upper}#{WORD}*/
      PATH = /\A(?:::)?#{CONSTANT}(?:::#{CONSTANT})*\z/
      OPERATOR = Regexp.union(%w[[] []= ** ! ~ +@ -@ * / % + - >> << & ^ | <= < > >= <=> == === != =~ !~ `])
      METHOD = /\A(?:(?![0-9]|_[1-9]\z)#{WORD}+[?!=]?|#{OPERATOR})\z/
      LOCAL = /\A(?![0-9]|\p{Upper}|_[1-9]\z)#{WORD}+\z/
      KEYWORDS = %w[
        __ENCODING__ __FILE__ __LINE__ alias and begin break case class def do else elsif end ensure false for if in
        module next nil not or redo rescue retry return self super then true undef unless until when while yield
      ].to_h { |word| [word, true] }.freeze

      STRING = /"(?:[^"\\#\p{Cntrl}]|#(?![{$@])|\\[^\p{Cntrl}cCM])*"|'[^'\\\p{Cntrl}]*'/
      LABEL = /(?:#{WORD}+[?!]?|#{STRING}):(?!:)/
      ATOM = /(?:::)?#{CONSTANT}|:#{WORD}+[?!=]?|:?#{STRING}|-?\d+(?:\.\d+)?|(?:nil|true|false|self)\b/
      CALLS = %w[
        all any anything attached_class bind class_of nilable noreturn params proc returns self_type type_parameter
        untyped void
      ].freeze
      SUFFIX = /::#{CONSTANT}|\.(?:#{CALLS.join("|")})\b/
      CLOSERS = { "(" => ")", "[" => "]", "{" => "}" }.freeze

      # Comments that a checker would read as a sigil or an annotation.
      DIRECTIVE = /\A(\s*)(?=typed:|@(?:abstract|interface|final|sealed|overrid|requires_ancestor|without_runtime))/
      (constants - [:UNTYPED]).each { |name| private_constant name }

      class << self
        # Whether it is a constant's name or path.
        #: (String) -> bool
        def constant?(name) = matches?(PATH, name)

        # Whether `def` can spell it.
        #: (String) -> bool
        def method?(name) = matches?(METHOD, name)

        # Whether a positional parameter can have the name.
        #: (String) -> bool
        def local?(name) = keyword?(name) && !KEYWORDS.key?(name)

        # Whether a keyword parameter can have the name.
        #: (String) -> bool
        def keyword?(name) = matches?(LOCAL, name)

        # The text if it is one type expression, and otherwise `T.untyped`.
        #: (String) -> String
        def type(text) = type?(text) ? text : UNTYPED

        #: (String) -> bool
        def type?(text)
          return false unless utf8?(text)
          return true if PATH.match?(text)

          scanner = StringScanner.new(text)
          expression(scanner) && scanner.eos?
        end

        # The lines of a comment, each with its `#`.
        #: (String) -> Array[String]
        def comment(text)
          lines = to_utf8(text).split(/\r\n?|\n/)
          return ["#"] if lines.empty?

          lines.map { |line| "# #{line.gsub(/[\p{Cntrl}&&[^\t]]/, "").sub(DIRECTIVE) { "#{_1}\\" }}".rstrip }
        end

        #: (String) -> String
        def symbol(name) = to_utf8(name).then { |text| keyword?(text) || method?(text) ? ":#{text}" : ":#{text.dump}" }

        private

        #: (Regexp, String) -> bool
        def matches?(pattern, name) = utf8?(name) && pattern.match?(name)

        #: (String) -> bool
        def utf8?(text) = text.ascii_only? || (text.encoding == Encoding::UTF_8 && text.valid_encoding?)

        #: (String) -> String
        def to_utf8(text)
          return text if utf8?(text)

          text = text.dup.force_encoding(Encoding::UTF_8) if %w[ASCII-8BIT US-ASCII].intersect?(text.encoding.names)
          text.encode(Encoding::UTF_8, invalid: :replace, undef: :replace).scrub
        end

        # A constant, a literal, a tuple or a shape, and then any calls and type arguments.
        #: (StringScanner) -> bool
        def expression(scanner)
          opener = scanner.scan(/[\[{]/)
          return false unless opener ? list(scanner, opener) : scanner.skip(ATOM)

          while (step = scanner.scan(SUFFIX) || scanner.scan(/\[/))
            bracket = step == "[" ? step : step.start_with?(".") && scanner.scan(/\(/)
            return false if bracket && !list(scanner, bracket)
          end
          true
        end

        #: (StringScanner, String) -> bool
        def list(scanner, opener)
          closer = CLOSERS.fetch(opener)
          scanner.skip(/ */)
          until scanner.skip(closer)
            scanner.skip(/#{LABEL} */o)
            return false unless expression(scanner) && (!scanner.skip(/ *=> */) || expression(scanner))

            scanner.skip(/ */)
            return false unless scanner.skip(/, */) || scanner.match?(closer)
          end
          true
        end
      end
    end
  end
end
