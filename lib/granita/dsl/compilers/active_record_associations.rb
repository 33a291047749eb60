# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `belongs_to`, `has_one`, `has_many`, `has_and_belongs_to_many`, nested attributes and `composed_of`.
      class ActiveRecordAssociations < ModelCompiler
        #: -> Hash[String, Array[String]]
        def self.choices = { "ActiveRecordAssociationTypes" => %w[nilable persisted] }

        #: -> void
        def decorate
          @scope = included_module("GeneratedAssociationMethods")
          constant.reflect_on_all_associations.select { |reflection| own?(reflection) }.each do |reflection|
            reflection.collection? ? declare_many(reflection) : declare_one(reflection)
          end
          constant.reflect_on_all_aggregations.select { |reflection| own?(reflection) }.each do |reflection|
            declare_generated(@scope, reflection.name)
            declare_generated(@scope, "#{reflection.name}=", req("value"))
          end
          declare_nested_attributes
        end

        private

        #: -> void
        def declare_nested_attributes
          (constant.nested_attributes_options.keys - constant.superclass.nested_attributes_options.keys).each do |name|
            declare_generated(@scope, "#{name}_attributes=", req("attributes"))
          end
        end

        # The parent's file has the others.
        #: (untyped) -> bool
        def own?(reflection)
          reflection.active_record.equal?(constant) || !@generation.compiles?(self.class, reflection.active_record)
        end

        #: (untyped) -> void
        def declare_one(reflection)
          name = reflection.name
          model = target(reflection)
          type = model ? type_of(model) : UNTYPED
          value = required?(reflection) ? type : nilable(type)
          [name, "reload_#{name}"].each { |reader| declare_generated(@scope, reader, returns: value) }
          declare_generated(@scope, "#{name}=", req("value", value), returns: value)
          declare_generated(@scope, "reset_#{name}", returns: "void")
          ["build_#{name}", "create_#{name}", "create_#{name}!"].each do |builder|
            initializer = block("T.nilable(T.proc.params(record: #{type}).void)")
            declare_generated(@scope, builder, opt("attributes"), initializer, returns: type)
          end
          return unless reflection.belongs_to?

          ["#{name}_changed?", "#{name}_previously_changed?"].each do |test|
            declare_generated(@scope, test, returns: BOOLEAN)
          end
        end

        #: (untyped) -> void
        def declare_many(reflection)
          model = target(reflection)
          records = "T::Enumerable[#{model ? type_of(model) : UNTYPED}]"
          ids = "#{reflection.name.to_s.singularize}_ids"
          declare_generated(@scope, reflection.name, returns: proxy(reflection, model))
          declare_generated(@scope, "#{reflection.name}=", req("records", records), returns: records)
          declare_generated(@scope, ids, returns: "T::Array[#{model ? primary_key_type(model) : UNTYPED}]")
          declare_generated(@scope, "#{ids}=", req("ids", "T::Array[T.untyped]"), returns: "T::Array[T.untyped]")
        end

        # An association with extensions has methods that the model's relations lack.
        #: (untyped, untyped) -> String
        def proxy(reflection, model)
          return UNTYPED unless model
          return "::ActiveRecord::Associations::CollectionProxy" unless relations?(model)

          types = Array(reflection.options[:extend]).map { |extension| extension_type(extension) }
          return UNTYPED if types.include?(UNTYPED)

          plain = "#{type_of(model)}::PrivateCollectionProxy"
          types.empty? ? plain : "T.all(#{types.join(", ")}, #{plain})"
        end

        # Rails makes a module of the association's block, which no file declares.
        #: (Module[top]) -> String
        def extension_type(extension)
          if Introspection.reachable?(extension) && !Recorder.files.key?(extension)
            scope = body_of(extension)
            extension.public_instance_methods(false).each do |name|
              signature = signature_of(extension.instance_method(name))
              declare(scope, name, signature.parameters, returns: signature.returns)
            end
          end
          type_of(extension)
        end

        # Nil if the class is known only at run time.
        #: (untyped) -> untyped
        def target(reflection)
          return if reflection.polymorphic?

          model = reflection.klass
          model if Introspection.reachable?(model)
        rescue NameError, ArgumentError, ::ActiveRecord::ActiveRecordError => e
          warn("the association #{reflection.name} is untyped, since its class is unknown (#{e.message[/.*/]})")
          nil
        end

        # As for a record that was saved: a validation without conditions demands it, or the foreign key cannot be NULL.
        #: (untyped) -> bool
        def required?(reflection)
          return false unless options["ActiveRecordAssociationTypes"] == "persisted" && reflection.belongs_to?
          return true if String === reflection.foreign_key && required_column?(reflection.foreign_key)

          constant.validators_on(reflection.name).any? do |validator|
            conditional = validator.options.keys.intersect?(%i[if unless on allow_nil])
            validator.kind == :presence && (validator.options[:message] == :required || !conditional)
          end
        end
      end
    end
  end
end
