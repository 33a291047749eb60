# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Protocol Buffers: the fields of messages, and the values of enums.
      class Protobuf < Compiler
        SCALARS = {
          %i[int32 int64 uint32 uint64 sint32 sint64 fixed32 fixed64 sfixed32 sfixed64] => ["::Integer"],
          %i[float double] => ["::Float", "T.any(::Float, ::Integer)"],
          %i[bool] => [BOOLEAN], %i[bytes] => ["::String"], %i[string] => ["::String", "T.any(::String, ::Symbol)"],
          # A value that this version of the schema does not know stays a number.
          %i[enum] => ["T.any(::Symbol, ::Integer)", "T.any(::Symbol, ::String, ::Integer)"]
        }.flat_map { |kinds, types| kinds.map { |kind| [kind, types] } }.to_h.freeze
        private_constant :SCALARS

        #: -> Array[untyped]
        def self.gather_constants
          return [] unless defined?(::Google::Protobuf::MessageExts)

          enums = all_modules.select do |mod|
            !(Class === mod) && RBI::Reflection.singleton_class_of(mod).method_defined?(:descriptor, false) &&
              mod.method(:descriptor).arity.zero? && ::Google::Protobuf::EnumDescriptor === mod.descriptor
          end
          (descendants_of(::Google::Protobuf::MessageExts).select { |klass| klass.respond_to?(:descriptor) } + enums)
            .reject { |mod| name_of(mod).to_s.start_with?("Google::Protobuf::") }
        end

        #: -> void
        def decorate
          declare(body, :descriptor, singleton: true)
          Class === constant ? declare_message(constant.descriptor) : declare_enum
        end

        private

        #: -> void
        def declare_enum
          constant.constants.each { |name| body.add_constant(name.to_s, "::Integer") }
          declare(body, :lookup, req("number", "::Integer"), returns: "T.nilable(::Symbol)", singleton: true)
          declare(body, :resolve, req("name", "::Symbol"), returns: "T.nilable(::Integer)", singleton: true)
        end

        #: (untyped) -> void
        def declare_message(descriptor)
          body.add_include("::#{body_of(::Google::Protobuf::MessageExts).name}")
          declare_codecs
          keywords = descriptor.map { |field| key(field.name, nilable(initial_type(field))) }
          declare(body, :initialize, (keywords.all?(&:valid?) ? keywords : [keyrest("fields")]), returns: "void")
          # Fields are found by `method_missing`, so a method of that name hides one.
          descriptor.each { |field| declare_field(field) unless constant.method_defined?(field.name) }
          descriptor.each_oneof do |oneof|
            declare(body, oneof.name, returns: "T.nilable(::Symbol)") unless oneof.name.start_with?("_")
          end
        end

        #: -> void
        def declare_codecs
          message = type_of(constant)
          { decode: ["::String", message], encode: [message, "::String"] }.each do |name, (takes, returns)|
            [name, "#{name}_json"].each do |codec|
              declare(body, codec, req("input", takes), opt("options"), returns:, singleton: true)
            end
          end
          declare(body, :to_h, returns: "T::Hash[::Symbol, T.untyped]")
          declare(body, :[], req("field", "::String"))
          declare(body, :[]=, req("field", "::String"), req("value"))
        end

        #: (untyped) -> void
        def declare_field(field)
          read, write = types(field)
          declare(body, field.name, returns: read)
          declare(body, "#{field.name}=", req("value", write), returns: write)
          declare(body, "clear_#{field.name}", returns: "void")
          declare(body, "has_#{field.name}?", returns: BOOLEAN) if constant.new.respond_to?("has_#{field.name}?")
        end

        # What the reader gives, and what the writer takes.
        #: (untyped) -> [String, String]
        def types(field)
          if field.label == :repeated
            collection = map?(field) ? "::Google::Protobuf::Map" : "::Google::Protobuf::RepeatedField"
            return [collection, collection]
          end
          return [nilable(element(field)), nilable(element(field))] if field.type == :message

          [SCALARS.fetch(field.type).first, element(field)]
        end

        # The constructor also takes arrays and hashes.
        #: (untyped) -> String
        def initial_type(field)
          return "T::Hash[#{%w[key value].map { |part| given(field.subtype.lookup(part)) }.join(", ")}]" if map?(field)

          field.label == :repeated ? "T::Array[#{given(field)}]" : given(field)
        end

        #: (untyped) -> String
        def given(field)
          union([element(field), *("T::Hash[T.untyped, T.untyped]" if field.type == :message)])
        end

        # A well-known type, such as Timestamp, also takes Ruby's own values.
        #: (untyped) -> String
        def element(field)
          return SCALARS.fetch(field.type).last unless field.type == :message

          field.subtype.name.start_with?("google.protobuf.") ? UNTYPED : type_of(field.subtype.msgclass)
        end

        #: (untyped) -> bool
        def map?(field)
          field.type == :message && field.label == :repeated && constant.new[field.name].is_a?(::Google::Protobuf::Map)
        end
      end
    end
  end
end
