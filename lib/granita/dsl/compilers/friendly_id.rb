# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # FriendlyId: `friendly`, and its finders.
      class FriendlyId < ModelCompiler
        #: -> Array[untyped]
        def self.gather_constants = super.select { |model| model.respond_to?(:friendly_id_config) }

        #: -> void
        def decorate
          body.add_extend("::FriendlyId::Base")
          body.add_include("::FriendlyId::Model")
          declare_query(:friendly)
          scope = constant.singleton_class.method_defined?(:find_by_friendly_id) ? finder_methods : collection_methods
          declare(scope, :find_by_friendly_id, req("slug", "::String"), returns: record)
          declare(scope, :exists_by_friendly_id?, req("slug", "::String"), returns: BOOLEAN)
        end
      end
    end
  end
end
