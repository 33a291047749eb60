# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # What an Active Model type gives, and what it takes, as types of a sig. Neither includes nil.
    class AttributeType
      include Declarations

      MOMENTS = "T.any(::Time, ::DateTime, ::ActiveSupport::TimeWithZone)"
      BY_KIND = {
        %i[string text binary citext uuid enum xml ltree tsvector macaddr bit bit_varying] => ["::String"],
        %i[integer oid] => ["::Integer"],
        %i[float] => ["::Float", "::Numeric"],
        %i[decimal money] => ["::BigDecimal", "::Numeric"],
        %i[boolean] => [BOOLEAN],
        %i[date] => ["::Date"],
        %i[datetime time timestamp timestamptz] => ["::Time", MOMENTS],
        %i[inet cidr] => ["::IPAddr", "T.any(::IPAddr, ::String)"],
        %i[interval] => ["::ActiveSupport::Duration"],
        %i[hstore] => ["T::Hash[::String, T.nilable(::String)]", "T::Hash[T.untyped, T.untyped]"]
      }.flat_map { |kinds, types| kinds.map { |kind| [kind, types] } }.to_h.freeze
      # By the last word of the class's name.
      BY_CLASS = {
        "EnumType" => ["::String", "T.any(::String, ::Symbol, ::Integer)"],
        "DecimalWithoutScale" => ["::Integer"]
      }.freeze
      CONVERSIONS = %i[deserialize cast cast_value].freeze
      private_constant :MOMENTS, :BY_KIND, :BY_CLASS, :CONVERSIONS

      #: (untyped) -> void
      def initialize(type)
        @own_nil = false
        @read, @write = types_of(type)
      end

      #: -> String
      def read = @read || UNTYPED

      #: -> String
      def write = @write || read

      # Whether the type itself says if there can be a nil, whatever the column allows.
      #: -> bool
      def settles_nil? = @own_nil

      private

      #: (untyped) -> Array[String]
      def types_of(type)
        name = type.class.name.to_s
        return custom(type) unless rails?(type.class)

        case (word = name[/\w+\z/].to_s)
        when "TimeZoneConverter" then in_zone(types_of(type.__getobj__).first)
        when "Serialized" then serialized(type.coder)
        when "EncryptedAttributeType", "NormalizedValueType" then types_of(type.cast_type)
        when "Array", "Range" then container(word, AttributeType.new(type.subtype))
        when "EnumType" then type.type == :boolean ? ["::String", UNTYPED] : BY_CLASS.fetch(word)
        else BY_CLASS[word] || BY_KIND[type.type] || []
        end
      end

      #: (Module[top]) -> bool
      def rails?(mod) = mod.name.to_s.start_with?("ActiveModel::", "ActiveRecord::")

      #: (String, AttributeType) -> Array[String]
      def container(kind, element) = [element.read, element.write].map { |type| "T::#{kind}[#{type}]" }

      #: (String?) -> Array[String]
      def in_zone(plain)
        read = (plain || "::Time").sub("::Time", "::ActiveSupport::TimeWithZone")
        [read, plain == "::Time" ? MOMENTS : UNTYPED]
      end

      # A coder for arrays or hashes gives an empty one for NULL.
      #: (untyped) -> Array[String]
      def serialized(coder)
        type = "::ActiveSupport::HashWithIndifferentAccess" if coder.class.name.to_s.end_with?("IndifferentCoder")
        type ||= { Array => "T::Array[T.untyped]", Hash => "T::Hash[T.untyped, T.untyped]" }[coder.try(:object_class)]
        @own_nil = true
        [type || UNTYPED, UNTYPED]
      end

      # An application's type is known by the sig of a method that converts, or else by the built-in that it extends.
      #: (untyped) -> Array[String]
      def custom(type)
        methods = CONVERSIONS.filter_map { |name| type.method(name) if type.respond_to?(name, true) }
        own = methods.reject { |method| rails?(method.owner) }
        return BY_KIND[type.type] || [] if own.empty? && methods.any?

        read = own.map { |method| signature_of(method).returns }.find { |text| ![UNTYPED, "void"].include?(text) }
        [read || UNTYPED, UNTYPED]
      end
    end
  end
end
