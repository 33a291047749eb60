# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # One way to call a method, as some notation has it.
    class Declaration
      UNTYPED = [:untyped].freeze
      POSITIONAL = %i[req opt rest].freeze
      private_constant :UNTYPED, :POSITIONAL

      class << self
        # The declaration of an attribute's reader or writer.
        #: (untyped, Context, Place, writes: bool) -> Declaration
        def of_attribute(type, context, place, writes:)
          function = writes ? [:proc, [[:req, nil, type]], nil, UNTYPED] : [:proc, [], nil, type]
          new([:overload, [], function], context, place)
        end

        # One signature that takes what any of the overloads takes, and gives what any gives.
        #: (Array[Declaration], Array[[Symbol, Symbol]]) -> untyped
        def merge(overloads, parameters)
          types = overloads.map { |overload| overload.types_of(parameters) }.transpose
          ImpliedSig::Types.new(
            types: types.map { |choices| TypeBuilder.union(choices.compact) },
            returns: TypeBuilder.union(overloads.map(&:result)), admits_nil: overloads.any?(&:ts?)
          )
        end
      end

      #: (untyped, Context, Place, ?ts: bool) -> void
      def initialize(overload, context, place, ts: false) # rubocop:disable Naming/MethodParameterName
        _, variables, (_, @parameters, @block, @result) = overload
        @builder = TypeBuilder.new(context.with(variables), ts:)
        @place = place
        @ts = ts
      end

      #: -> bool
      def ts? = @ts

      #: -> untyped
      def result = @builder.build(@result)

      # Whether `method` has a parameter for each that is declared.
      #: (UnboundMethod) -> bool
      def fits?(method) = surplus(method).nil?

      #: (UnboundMethod) -> void
      def check_fit(method)
        return unless (missing = surplus(method))

        @place.refuse("`#{method.name}` does not take the #{missing} that its signature declares")
      end

      # The type of each of a method's parameters, or nil if this overload leaves it out.
      #: (Array[[Symbol, Symbol]]) -> Array[untyped]
      def types_of(parameters)
        return parameters.map { T.untyped } unless @parameters

        positional = positional_types(parameters.map(&:first))
        parameters.map do |kind, name|
          next @block ? @builder.build(@block) : T.untyped if kind == :block

          trees = by_position?(kind) ? positional.shift : keyword_types(kind, name, parameters)
          TypeBuilder.union(trees.map { |tree| @builder.build(tree) }) if trees&.any?
        end
      end

      private

      # `ts` lists keywords among the rest, without their names.
      #: (Symbol) -> bool
      def by_position?(kind) = POSITIONAL.include?(kind) || (@ts && %i[key keyreq keyrest].include?(kind))

      #: -> Array[untyped]
      def declared_positional = @parameters.select { |kind, _, _| POSITIONAL.include?(kind) }

      #: -> Array[untyped]
      def declared_keywords = @parameters - declared_positional

      # A method without keywords gets the declared ones as a hash.
      #: (Array[Symbol]) -> Array[untyped]
      def arguments_for(kinds)
        gathers_keywords = declared_keywords.any? && (kinds & %i[key keyreq keyrest]).empty?
        gathers_keywords ? [*declared_positional, [:req, nil, [:name, ["::Hash"], []]]] : declared_positional
      end

      # Deals the declared types out as Ruby deals out arguments. A declared rest also reaches the optional ones.
      #: (Array[Symbol]) -> Array[Array[untyped]]
      def positional_types(all_kinds)
        declared = arguments_for(all_kinds)
        later = all_kinds.select { |kind| by_position?(kind) }
        later.dup.map do |kind|
          later.shift
          next declared.shift([declared.size - later.size, 0].max).map(&:last) if kind == :rest
          next [declared.dig(0, 2)] if declared.dig(0, 0) == :rest

          declared.shift(kind == :opt && declared.size <= later.count(:req) ? 0 : 1).map(&:last)
        end
      end

      #: (Symbol, Symbol, Array[[Symbol, Symbol]]) -> Array[untyped]
      def keyword_types(kind, name, parameters)
        if kind == :keyrest
          named = parameters.filter_map { |other, other_name| other_name.name if %i[key keyreq].include?(other) }
          declared_keywords.reject { |other, word, _| other != :keyrest && named.include?(word) }.map(&:last)
        else
          found = declared_keywords.find { |other, word, _| other != :keyrest && word == name.name }
          [found || declared_keywords.assoc(:keyrest)].compact.map(&:last)
        end
      end

      #: (UnboundMethod) -> String?
      def surplus(method)
        return unless @parameters

        kinds = method.parameters.map(&:first)
        count = arguments_for(kinds).size
        has_room = kinds.include?(:rest) || count <= kinds.count { |kind| by_position?(kind) }
        return (count > declared_positional.size ? "keywords" : "#{count} arguments") unless has_room

        unknown_keyword(method) if count == declared_positional.size && !kinds.include?(:keyrest)
      end

      #: (UnboundMethod) -> String?
      def unknown_keyword(method)
        names = method.parameters.filter_map { |kind, name| name.to_s if %i[key keyreq].include?(kind) }
        unknown = declared_keywords.find { |kind, word, _| kind != :keyrest && !names.include?(word) }
        "keyword `#{unknown[1]}`" if unknown
      end
    end
  end
end
