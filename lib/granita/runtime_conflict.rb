# typed: true
# frozen_string_literal: true

module Granita
  # Raised by `require "granita"` when the program would run on the original sorbet-runtime instead.
  class RuntimeConflict < LoadError
    class << self
      #: () -> void
      def check!
        return if defined?(Granita::Native)

        original = loaded_original || original_on_load_path
        raise self, advice(original) if original
      end

      private

      #: () -> String?
      def loaded_original
        Object.const_source_location("T::Configuration")&.first if defined?(::T::Configuration)
      end

      #: () -> String?
      def original_on_load_path
        _kind, path = $LOAD_PATH.resolve_feature_path("sorbet-runtime")
        path if path && !File.identical?(path, File.expand_path("../sorbet-runtime.rb", __dir__))
      end

      #: (String) -> String
      def advice(original)
        <<~TEXT
          Granita is installed, but this program uses the original sorbet-runtime:
            #{original}

          In the Gemfile, take sorbet-runtime from the same source as granita:

            git "<Granita's repository>" do
              gem "granita"
              gem "sorbet-runtime", ">= 0.6.99999"
              gem "sorbet-static-and-runtime", ">= 0.6.99999" # if Gemfile.lock lists it
            end

          Then run `bundle install`. Without Bundler, require "granita" before any gem that uses Sorbet.
          To stay on the original for now, write `gem "granita", require: false`.
        TEXT
      end
    end
  end
end
