# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # What `record.photo` passes on to its attachment and its blob, and `record.photos` to its attachments.
      class ActiveStorageAttached < Compiler
        BLOB = {
          "::ActiveStorage::Filename" => %w[filename], "::String" => %w[key signed_id], "::Integer" => %w[byte_size],
          "T.nilable(::String)" => %w[content_type checksum],
          BOOLEAN => %w[image? audio? video? text? variable? previewable? representable? analyzed?],
          UNTYPED => %w[
            id blob metadata url download open variant preview representation analyze analyze_later
            service_name created_at
          ]
        }.freeze
        private_constant :BLOB

        #: -> Array[untyped]
        def self.gather_constants
          defined?(::ActiveStorage::Blob) ? [::ActiveStorage::Attached::One, ::ActiveStorage::Attached::Many] : []
        end

        #: -> String
        def self.group = "models"

        #: -> void
        def decorate
          scope = included_module("GeneratedDelegatedMethods")
          constant.equal?(::ActiveStorage::Attached::One) ? declare_one(scope) : declare_many(scope)
        end

        private

        # All are nil while nothing is attached, which `attached?` tells and the checker cannot follow.
        #: (RBI::Scope) -> void
        def declare_one(scope)
          BLOB.each { |returns, names| names.each { |name| declare(scope, name, rest, block, returns:) } }
        end

        #: (RBI::Scope) -> void
        def declare_many(scope)
          relation = ::ActiveRecord::Associations::CollectionProxy
          names = Enumerable.instance_methods + %i[each size length empty? last [] to_ary where order includes find_by]
          ((names & relation.instance_methods) - constant.instance_methods).each do |name|
            declare(scope, name, rest, block)
          end
        end
      end
    end
  end
end
