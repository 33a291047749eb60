# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # Gives each model the relation types that its RBI names, so that they work in a sig.
    #
    # They are modules, because Rails's own classes are too narrow: `Post.where` gives another class when it is
    # reached through a subclass of Post, or through an association.
    module RelationTypes
      ALIASES = %i[
        PrivateAssociationRelation PrivateRelationGroupChain PrivateAssociationRelationGroupChain
      ].freeze
      WHERE_CHAINS = %i[PrivateRelationWhereChain PrivateAssociationRelationWhereChain].freeze
      RAILS_CLASSES = %i[
        ActiveRecord_Relation ActiveRecord_AssociationRelation ActiveRecord_Associations_CollectionProxy
      ].freeze
      private_constant :ALIASES, :WHERE_CHAINS, :RAILS_CLASSES

      class << self
        # For the models that were loaded first.
        #: (untyped) -> void
        def define_below(base)
          base.descendants.sort_by { |model| model.ancestors.size }.each { |model| define(model) }
        end

        #: (untyped) -> void
        def define(model)
          return if model.const_defined?(:PrivateRelation, false)

          relation = marker(model, :PrivateRelation)
          proxy = marker(model, :PrivateCollectionProxy)
          model.instance_variable_get(:@relation_delegate_cache).each_value do |klass|
            klass.include(relation)
            klass.include(proxy) if klass < ::ActiveRecord::Associations::CollectionProxy
          end
          ALIASES.each { |name| model.const_set(name, relation) }
          WHERE_CHAINS.each { |name| model.const_set(name, ::ActiveRecord::QueryMethods::WhereChain) }
          model.const_set(:RelationType, relation) unless hides_relation_type?(model)
          model.public_constant(*RAILS_CLASSES)
        end

        # Whether the application has a RelationType of its own, which code in the model must go on seeing.
        #: (untyped) -> bool
        def hides_relation_type?(model)
          model.module_parents.any? do |scope|
            !(Class === scope && scope < ::ActiveRecord::Base) && scope.const_defined?(:RelationType, false)
          end
        end

        private

        #: (untyped, Symbol) -> Module[top]
        def marker(model, name)
          parent = model.superclass
          model.const_set(name, Module.new).tap do |marker|
            marker.include(parent.const_get(name, false)) if parent.const_defined?(name, false)
          end
        end
      end

      private

      #: (untyped) -> void
      def inherited(model)
        super
        RelationTypes.define(model)
      end
    end
  end
end
