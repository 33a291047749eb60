# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The accessors of fixtures, such as `posts(:first)`, in tests.
      class ActiveRecordFixtures < Compiler
        FOLDER = "test/fixtures"
        private_constant :FOLDER

        class << self
          #: -> Array[untyped]
          def gather_constants = sets.empty? ? [] : [::ActiveSupport::TestCase]

          #: -> String
          def group = "models"

          #: -> Array[String]
          def sets
            return [] unless defined?(::ActiveRecord::Railtie) && ::Rails.root

            files = Dir.glob("**/*.yml", base: ::Rails.root.join(FOLDER))
            files.map { |file| file.delete_suffix(".yml") }.grep_v(%r{\Afiles/})
          end
        end

        #: -> void
        def decorate
          scope = included_module("GeneratedFixtureMethods")
          ActiveRecordFixtures.sets.each do |set|
            model = ::ActiveSupport::Inflector.safe_constantize(::ActiveSupport::Inflector.classify(set))
            type = Class === model && model < ::ActiveRecord::Base ? type_of(model) : UNTYPED
            label = "T.any(::String, ::Symbol)"
            all = "T::Array[#{type}]"
            forms = { [] => all, [req("name", label)] => type, [req("name", label), rest("more", label)] => all }
            overload(scope, set.tr("/", "_"), forms)
          end
        end
      end
    end
  end
end
