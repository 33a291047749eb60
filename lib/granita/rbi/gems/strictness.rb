# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Checks the gems' RBI files together, and lowers to `typed: false` those in which that silences an error.
      class Strictness
        # What remains wrong.
        #: Array[String]
        attr_reader :errors

        #: (OutputFolder, dsl_folder: String) -> void
        def initialize(folder, dsl_folder:)
          @folder = folder
          @dsl_folder = dsl_folder
          @errors = []
        end

        # Returns `files`, lowered where needed, and any of the `kept` files of the folder that must be lowered too. The
        # sigils of the `fixed` files stay.
        #: (Hash[String, String], kept: Array[String], fixed: Array[String]) -> Hash[String, String]
        def settle(files, kept:, fixed:)
          require "tmpdir"
          Dir.mktmpdir("granita") do |root|
            @stage = OutputFolder.new(File.join(root, "gems"))
            stage(files, kept, root)
            before = check(root)
            lowered = (before.keys - fixed).to_h { |name| [name, lower(name)] }.compact
            after = lowered.empty? ? before : check(root)
            @errors = files.keys.flat_map { |name| after.fetch(name, []) }
            files.merge(lowered.select { |name, _| after.fetch(name, []).size < before.fetch(name).size })
          end
        end

        private

        # The checker takes files in the order of their paths, and these are the same whichever files are new.
        #: (Hash[String, String], Array[String], String) -> void
        def stage(files, kept, root)
          @stage.sync(files)
          kept.each { |name| File.symlink(File.expand_path(@folder.path(name)), @stage.path(name)) }
          File.symlink(File.expand_path(@dsl_folder), File.join(root, "dsl")) if File.directory?(@dsl_folder)
        end

        #: (String) -> Hash[String, Array[String]]
        def check(root)
          findings = Check.errors(["--no-config", "--stop-after=resolver", *Dir.children(root)], chdir: root)
          own = findings.select { |finding| finding.path.start_with?("gems/") }
          own.group_by { |finding| finding.path.delete_prefix("gems/") }.to_h do |name, found|
            [name, found.map do |finding|
                     "#{@folder.path(name)}:#{finding.line}: #{finding.message} (#{finding.code})"
                   end]
          end
        end

        #: (String) -> String?
        def lower(name)
          text = File.binread(@stage.path(name))
          text.tap { @stage.write(name, text) } if text.sub!(/\A# typed: (?:true|strict|strong)\b/, "# typed: false")
        end
      end
    end
  end
end
