# typed: true
# frozen_string_literal: true

require "ripper"
require_relative "../gems"
require_relative "../gems/ownership"

module Granita
  module RBI
    module Commands
      # `granita rbi require`.
      class Require < Command
        describe <<~TEXT, bundle: true
          Adds each library that the project's files require to the file that `granita rbi gem` loads, so that the gems'
          RBI files cover those parts too. What the file holds already stays.
        TEXT
        option :postrequire, :string, "The file", default: Gems::REQUIRE_FILE, placeholder: "FILE"

        HEADER = <<~RUBY
          # typed: true
          # frozen_string_literal: true

          # `granita rbi gem` loads this file after the bundle. Require here whatever a gem does not load by itself.
        RUBY
        LAYOUT = %i[on_sp on_lparen].freeze
        private_constant :LAYOUT

        #: -> bool
        def call
          path = options[:postrequire]
          old = File.file?(path) ? File.binread(path) : HEADER.b
          fresh = libraries(project_files.reject { |file| File.identical?(file, path) }) - requires_in(old)
          return true.tap { out.puts "#{path} lacks nothing that the project requires." } if fresh.empty?

          text = "#{old.rstrip}\n\n#{fresh.map { |feature| "require #{feature.dump}\n" }.join}"
          out.puts OutputFolder.new(File.dirname(path)).write(File.basename(path), text)
          out.puts "Take out what must not be loaded, and then run `granita rbi gem --all`."
          true
        end

        private

        #: -> Array[String]
        def project_files
          require "json"
          JSON.parse(Check.print("file-table-json", ["--stop-after=parser"])).fetch("files").filter_map do |file|
            path = file.fetch("path")
            path if !path.end_with?(".rbi") && File.file?(path)
          end
        end

        # What cannot be found is either the project's own or not installed, and would only make loading fail.
        #: (Array[String]) -> Array[String]
        def libraries(files)
          ownership = Gems::Ownership.new(Gems::Bundle.new)
          files.flat_map { |file| requires_in(File.binread(file)) }.uniq.sort.select do |feature|
            _, path = $LOAD_PATH.resolve_feature_path(feature) unless feature.start_with?(".", "/")
            path && ownership[path] != :project
          end
        end

        #: (String) -> Array[String]
        def requires_in(source)
          return [] unless source.include?("require")

          tokens = Ripper.lex(source.dup.force_encoding(Encoding::UTF_8).scrub).filter_map do |_, kind, text|
            [kind, text] unless LAYOUT.include?(kind)
          end
          [[:start], *tokens].each_cons(5).filter_map do |before, *call|
            next unless call in [[:on_ident, "require"], [:on_tstring_beg, _], [_, feature], [:on_tstring_end, _]]

            feature unless before.first == :on_period
          end
        rescue ArgumentError
          [] # The file names an encoding that Ruby lacks.
        end
      end
    end
  end
end
