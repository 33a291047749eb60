# typed: true
# frozen_string_literal: true

require "ripper"

module Granita
  module RBI
    # Lists what an RBI file declares.
    class Reader
      # `kind` is `:class`, `:module`, `:constant`, `:method`, or the name of a mixin's call. `detail` is a class's
      # superclass, or the kinds of a method's parameters. `sigs` can be compared, and `bare` marks an empty scope.
      Declaration = Struct.new(:kind, :owner, :name, :singleton, :line, :detail, :sigs, :bare, keyword_init: true) do
        #: -> bool
        def scope? = kind == :class || kind == :module

        #: -> String
        def path = owner == "Object" ? name : "#{owner}::#{name}"
      end

      ATTRIBUTES = {
        "attr_reader" => [""], "attr_writer" => ["="], "attr_accessor" => ["",
                                                                           "="], "const" => [""], "prop" => ["", "="]
      }.freeze
      MIXINS = %w[include extend mixes_in_class_methods].freeze
      private_constant :ATTRIBUTES, :MIXINS

      #: String
      attr_reader :text

      #: (String) -> void
      def initialize(path)
        @path = path
        @text = File.binread(path).force_encoding(Encoding::UTF_8)
        raise Error, "#{path}: it is not valid UTF-8." unless @text.valid_encoding?

        @text = @text.delete_prefix("\uFEFF").gsub("\r\n", "\n")
      rescue SystemCallError => e
        raise Error, "#{path}: #{e.class.new.message}."
      end

      #: -> bool
      def ignored? = text[/^\s*#\s*typed:\s*(\w+)/, 1] == "ignore"

      #: -> Array[Declaration]
      def declarations
        @declarations ||= begin
          @found = []
          @sigs = []
          walk(parse[1], "Object", false)
          @found
        end
      end

      private

      #: -> untyped
      def parse
        Ripper.sexp(text, raise_errors: true)
      rescue SyntaxError, ArgumentError => e
        raise Error, "#{@path}: #{e.message[/.*/]}."
      end

      #: (Array[untyped], String, bool) -> void
      def walk(statements, owner, singleton) = statements.each { |node| visit(node, owner, singleton) }

      #: (untyped, String, bool) -> void
      def visit(node, owner, singleton)
        case node
        in [:class | :module => kind, name, *superclass, body] then open_scope(kind, name, superclass.first, body,
                                                                               owner)
        in [:sclass, _, body] then walk(body[1], owner, true)
        in [:def, name, parameters, _] then add_method(owner, singleton, name, shape(parameters))
        in [:defs, _, _, name, parameters, _] then add_method(owner, true, name, shape(parameters))
        in [:assign, target, _] then add_constant(target, owner)
        in [:method_add_block, call, block] then visit_block(call, block, owner, singleton)
        in [:command, [_, name, _], arguments] then visit_call(name, arguments, owner, singleton)
        in [:method_add_arg, [:fcall, [_, name, _]], [:arg_paren, arguments]]
          visit_call(name, arguments, owner, singleton)
        else nil
        end
      end

      #: (Symbol, untyped, untyped, untyped, String) -> void
      def open_scope(kind, name, superclass, body, outer)
        owner, last = place(name, outer) || return
        statements = body[1].reject { |node| node == [:void_stmt] }
        declaration = add(kind, owner, last, name, detail: superclass && spell(superclass), bare: statements.empty?)
        walk(statements, declaration.path, false)
      end

      #: (untyped, String) -> void
      def add_constant(target, outer)
        owner, name = place(target, outer) || return
        add(:constant, owner, name, target)
      end

      #: (String, bool, untyped, Array[untyped], ?name: String, ?keep_sigs: bool) -> void
      def add_method(owner, singleton, token, parameters, name: token[1], keep_sigs: false)
        add(:method, owner, name, token, singleton:, detail: parameters, sigs: @sigs)
        @sigs = [] unless keep_sigs
      end

      #: (Symbol, String, String, untyped, ?singleton: bool, ?sigs: Array[Array[String]], **untyped) -> Declaration
      def add(kind, owner, name, node, singleton: false, sigs: [], **details)
        line = node.flatten.grep(Integer).first
        Declaration.new(kind:, owner:, name:, singleton:, line:, sigs:, **details).tap { @found << _1 }
      end

      #: (untyped, untyped, String, bool) -> void
      def visit_block(call, block, owner, singleton)
        body = block.first == :do_block ? block[2][1] : block[2]
        words = call.flatten
        if words.include?("sig") then @sigs += [essence(body)]
        elsif words.include?("enums") then walk(body, owner, singleton)
        end
      end

      #: (String, untyped, String, bool) -> void
      def visit_call(name, arguments, owner, singleton)
        arguments = arguments&.first == :args_add_block ? arguments[1] : arguments || []
        if MIXINS.include?(name)
          arguments.each do |node|
            spell(node)&.then do
              add(name.to_sym, owner, _1.delete_prefix("::"), node, singleton:)
            end
          end
        elsif ATTRIBUTES.key?(name)
          add_attributes(name, name.start_with?("attr") ? arguments : arguments.first(1), owner, singleton)
        else
          walk(arguments, owner, singleton)
        end
      end

      #: (String, Array[untyped], String, bool) -> void
      def add_attributes(call, arguments, owner, singleton)
        arguments.product(ATTRIBUTES.fetch(call)).each do |node, suffix|
          next unless node in [:symbol_literal, [:symbol, token]]

          add_method(owner, singleton, token, [suffix.size, 0, 0, false, [], false], name: token[1] + suffix,
                                                                                     keep_sigs: true)
        end
        @sigs = []
      end

      # The owner and the name of the constant that a definition makes.
      #: (untyped, String) -> [String, String]?
      def place(node, outer)
        path = spell(node) or return
        *owners, name = (path.start_with?("::") || outer == "Object" ? path : "#{outer}::#{path}").split("::") - [""]
        [owners.empty? ? "Object" : owners.join("::"), name.to_s]
      end

      #: (untyped) -> String?
      def spell(node)
        case node
        in [:const_ref | :var_ref | :var_field, [:@const, name, _]] then name
        in [:top_const_ref | :top_const_field, [_, name, _]] then "::#{name}"
        in [:const_path_ref | :const_path_field, base, [_, name, _]] then spell(base)&.then { "#{_1}::#{name}" }
        else nil
        end
      end

      # What a caller can tell of the parameters.
      #: (untyped) -> Array[untyped]
      def shape(node)
        _, required, optional, rest, post, keywords, keyrest, = node.first == :paren ? node[1] : node
        named = (keywords || []).map { |(_, label), default| [label, default ? :key : :keyreq] }.sort
        counts = [required, optional, post].map { |list| list.to_a.size }
        [*counts, !rest.nil?, named, !keyrest.nil?]
      end

      # The words of a sig, whatever its layout and whether or not its constants start with `::`.
      #: (untyped) -> Array[String]
      def essence(node) = node.flatten.grep(String)
    end
  end
end
