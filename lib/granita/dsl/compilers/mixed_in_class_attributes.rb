# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `class_attribute` where the checker does not see it: in an `included` block or hook, or in a macro.
      class MixedInClassAttributes < Compiler
        class << self
          #: -> Array[untyped]
          def gather_constants = attributes.keys

          # For each class of the project, and each module whose hook made the call: the class, and the names.
          #: -> Hash[untyped, Array[[untyped, Array[untyped]]]]
          def attributes
            @attributes ||= Recorder.subjects(:class_attributes).each_with_object({}) do |klass, found|
              Recorder.notes(:class_attributes, klass).each do |names, place|
                next if place.label.start_with?("<class:") || place.path.match?(%r{/(?:act(?:ive|ion)_|abstract_c)\w+/})

                homes = [(klass if in_project?(klass) || Project.file?(place.path)), hook_owner(klass, place)]
                homes.compact.each { |home| (found[home] ||= []) << [klass, names] }
              end
            end
          end

          private

          # The mixin whose hook begins nearest above the call.
          #: (untyped, untyped) -> Module[top]?
          def hook_owner(klass, place)
            return unless Project.file?(place.path)

            starts = (klass.ancestors - klass.ancestors.grep(Class)).filter_map do |mixin|
              file, line = (mixin.instance_variable_get(:@_included_block) || mixin.method(:included)).source_location
              [line, mixin] if file == place.path && line <= place.lineno
            end
            starts.max_by(&:first)&.last
          end
        end

        #: -> void
        def decorate
          on_instances = included_module("GeneratedInstanceMethods")
          on_class = body.add_module("GeneratedClassMethods")
          Class === constant ? body.add_extend(on_class.name) : body.add_class_methods(on_class.name)
          MixedInClassAttributes.attributes.fetch(constant).each do |klass, names|
            names.each do |name|
              { on_class => klass.singleton_class, on_instances => klass }.each do |scope, owner|
                copy(scope, owner, name)
              end
            end
          end
        end

        private

        #: (RBI::Scope, Module[top], untyped) -> void
        def copy(scope, owner, name)
          declare(scope, name) if owner.method_defined?(name)
          declare(scope, "#{name}=", req("value")) if owner.method_defined?("#{name}=")
          declare(scope, "#{name}?", returns: BOOLEAN) if owner.method_defined?("#{name}?")
        end
      end
    end
  end
end
