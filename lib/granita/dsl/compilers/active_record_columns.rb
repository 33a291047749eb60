# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Readers, writers and change tracking, for columns, `attribute` and `alias_attribute`.
      class ActiveRecordColumns < ModelCompiler
        #: -> Hash[String, Array[String]]
        def self.choices = { "ActiveRecordColumnTypes" => %w[persisted nilable untyped] }

        #: -> void
        def decorate
          return if constant.abstract_class?
          return (warn("its table #{constant.table_name} does not exist") if in_project?(constant)) unless table?

          constant.define_attribute_methods
          scope = included_module("GeneratedAttributeMethods")
          attributes.each do |name, attribute|
            next if inherited?(name, attribute)

            methods_of(name, attribute).each do |method, (parameters, returns)|
              declare_generated(scope, method, parameters, returns:)
            end
          end
        end

        private

        # Each name, with the attribute that it stands for. `id` is the primary key, whatever that is called.
        #: -> Hash[String, String]
        def attributes
          names = constant.attribute_names
          aliases = constant.attribute_aliases.select { |_, target| names.include?(target) }
          aliases["id"] = constant.primary_key if names.include?(constant.primary_key)
          names.to_h { |name| [name, name] }.merge(aliases)
        end

        #: (String, String) -> Hash[String, [Array[RBI::Parameter], String]]
        def methods_of(name, attribute)
          known = options["ActiveRecordColumnTypes"] != "untyped" && !(name == "id" && Array === constant.primary_key)
          type = AttributeType.new(known ? constant.type_for_attribute(attribute) : ::ActiveModel::Type::Value.new)
          methods = AttributeMethods.new(name, type, required: required_column?(attribute)).to_h
          constant.try(:typed_enums)&.[](name)&.hides_strings? ? methods.except(name, "#{name}=") : methods
        end

        # With single-table inheritance, the parent's file has most attributes already.
        #: (String, String) -> bool
        def inherited?(name, attribute)
          parent = constant.superclass
          return false if constant.base_class? || parent.table_name != constant.table_name
          return false unless @generation.compiles?(self.class, parent) && parent.has_attribute?(name)

          types = [parent, constant].map { |model| AttributeType.new(model.type_for_attribute(attribute)) }
          types.uniq { |type| [type.read, type.write] }.one?
        end
      end
    end
  end
end
