# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `enum`, and with `granita/rails` its T::Enum and typed accessors. Its scopes are ActiveRecordScope's.
      class ActiveRecordEnum < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("EnumMethodsModule")
          methods_generated_by("active_record/enum.rb").each { |method| declare(scope, method.name, returns: BOOLEAN) }
          constant.defined_enums.each do |name, mapping|
            next unless constant.singleton_class.method_defined?(name.pluralize, false)

            stored = mapping.values.map { |value| [true, false].include?(value) ? BOOLEAN : type_of(value.class) }
            returns = "T::Hash[T.any(::String, ::Symbol), #{union(stored)}]"
            declare_generated_on_class(name.pluralize, returns:)
          end
          constant.try(:typed_enums)&.each do |name, typed|
            declare_typed(scope, name, typed) if typed.model.equal?(constant)
          end
        end

        private

        #: (RBI::Scope, String, untyped) -> void
        def declare_typed(scope, name, typed)
          enum = typed.enum_class
          if typed.generated?
            body.add_class(name_of(enum).to_s[/[^:]+\z/].to_s, superclass: "::T::Enum") do |values|
              enum.each_value { |value| values.add_enum_value(value.inspect[/([^:]+)>\z/, 1]) }
            end
          end
          type = required_column?(name) ? type_of(enum) : nilable(type_of(enum))
          declare_generated(scope, "typed_#{name}", returns: type)
          declare_generated(scope, "typed_#{name}=", req("value", type), returns: type)
        end
      end
    end
  end
end
