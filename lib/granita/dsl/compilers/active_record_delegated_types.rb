# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `delegated_type`.
      class ActiveRecordDelegatedTypes < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("GeneratedDelegatedTypeMethods")
          Recorder.notes(:delegated_types, constant).each do |role, settings|
            types = settings.fetch(:types).map { |name| declare_type(scope, name.to_s, settings[:primary_key] || "id") }
            declare_generated(scope, "#{role}_class", returns: "T::Class[#{union(types)}]")
            declare_generated(scope, "#{role}_name", returns: "::ActiveSupport::StringInquirer")
            declare_generated(scope, "build_#{role}", rest, returns: union(types))
            declare_generated_on_class("#{role}_types", returns: "T::Array[::String]")
          end
        end

        private

        #: (RBI::Scope, String, untyped) -> String
        def declare_type(scope, name, key)
          model = ::ActiveSupport::Inflector.safe_constantize(name)
          type = model ? type_of(model) : UNTYPED
          singular = ::ActiveSupport::Inflector.tableize(name).tr("/", "_").singularize
          declare_generated(scope, "#{singular}?", returns: BOOLEAN)
          declare_generated(scope, singular, returns: nilable(type))
          declare_generated(scope, "#{singular}_#{key}",
                            returns: model && key == "id" ? nilable(primary_key_type(model)) : UNTYPED)
          type
        end
      end
    end
  end
end
