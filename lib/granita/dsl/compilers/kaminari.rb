# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Kaminari: `page`, and what a page has. Every relation gets the latter, since a page stays one through `where`.
      class Kaminari < ModelCompiler
        PAGE = {
          "::Integer" => %i[total_pages current_page current_per_page],
          "T.nilable(::Integer)" => %i[next_page prev_page],
          BOOLEAN => %i[first_page? last_page? out_of_range?], "T.self_type" => %i[without_count]
        }.freeze
        private_constant :PAGE

        #: -> Array[untyped]
        def self.gather_constants
          defined?(::Kaminari) ? super.select { |model| model.respond_to?(::Kaminari.config.page_method_name) } : []
        end

        #: -> void
        def decorate
          number = "T.nilable(T.any(::Integer, ::String))"
          declare_query(::Kaminari.config.page_method_name, opt("number", number))
          declare(collection_methods, :per, req("count", number), key("max_per_page", number), returns: "T.self_type")
          declare(collection_methods, :padding, req("count", number), returns: "T.self_type")
          declare(collection_methods, :total_count, rest, returns: "::Integer")
          PAGE.each { |returns, names| names.each { |name| declare(collection_methods, name, returns:) } }
          %i[paginates_per max_paginates_per].each do |name|
            declare(finder_methods, name, req("count", "T.nilable(::Integer)"), returns: "void")
          end
        end
      end
    end
  end
end
