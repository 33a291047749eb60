# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Scopes, with the parameters of their lambdas, and the class methods that a relation passes on to its model.
      class ActiveRecordScope < ModelCompiler
        #: -> void
        def decorate
          scopes = constant.ancestors.grep(Class).reverse.flat_map { |model| Recorder.notes(:scopes, model) }.to_h
          scopes.each do |name, callable|
            next unless constant.singleton_class.public_method_defined?(name)

            declare_query(name, signature_of(Proc === callable ? callable : callable.method(:call)).arguments)
          end
          declare_class_methods if relations?(constant)
        end

        private

        #: -> void
        def declare_class_methods
          singleton = constant.singleton_class
          owners = singleton.ancestors - ::ActiveRecord::Base.singleton_class.ancestors
          owners.flat_map { |owner| owner.public_instance_methods(false) }.uniq.each do |name|
            next if ::ActiveRecord::Relation.method_defined?(name) || !singleton.public_method_defined?(name)

            method = singleton.instance_method(name)
            next unless in_project?(method)

            signature = signature_of(method)
            declare(collection_methods, name, signature.parameters, returns: signature.returns)
          end
        end
      end
    end
  end
end
