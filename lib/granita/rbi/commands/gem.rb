# typed: true
# frozen_string_literal: true

require_relative "../gems"

module Granita
  module RBI
    module Commands
      # `granita rbi gem`.
      class Gem < Command
        describe <<~TEXT, operands: "[NAME...]", bundle: true
          Loads the bundle, and writes an RBI file for each of its gems. Without names, it adds, updates and removes
          files to match Gemfile.lock, and leaves the others alone.
        TEXT
        option :outdir, :string, "The folder for the files", default: "sorbet/rbi/gems", aliases: %w[-o --out],
                                                             placeholder: "DIR"
        option :all, :boolean, "Write every gem's file again"
        option :verify, :boolean, "Only check that there is a file for each locked version, and no other"
        option :include_dependencies, :boolean, "Also write the files of the gems that the named ones need"
        option :exclude, :list, "Gems that get no file", aliases: %w[-x]
        option :prerequire, :string, "A file to load before the gems", aliases: %w[-b --pre], placeholder: "FILE"
        option :postrequire, :string, "A file to load after them", default: Gems::REQUIRE_FILE, aliases: %w[-a --post],
                                                                   placeholder: "FILE"
        option :typed_overrides, :map, "The sigils of single files", aliases: %w[-t --typed],
                                                                     placeholder: "GEM:LEVEL..."
        option :auto_strictness, :boolean, "Lower a file to `typed: false` if that silences an error", default: true
        option :dsl_dir, :string, "Other RBI files to look for conflicts with", default: "sorbet/rbi/dsl",
                                                                                placeholder: "DIR"
        option :doc, :boolean, "Copy the gems' comments", default: true
        option :loc, :boolean, "Point to the source of each definition", default: true
        option :exported_gem_rbis, :boolean, "Include the files in each gem's rbi/ folder", default: true
        option :file_header, :boolean, "Say in each file that it is generated", default: true
        option :rbi_max_line_length, :integer, "The width at which sigs are wrapped", default: 120
        option :workers, :integer, "How many gems to compile at once (default: one for each core)", aliases: %w[-w]
        option :timeout, :integer, "Seconds after which a gem counts as hung", default: 60
        option :environment, :string, "RAILS_ENV and RACK_ENV", default: "development", aliases: %w[-e],
                                                                placeholder: "NAME"
        option :halt_upon_load_error, :boolean, "Stop if config/application.rb does not load", default: true

        #: -> bool
        def call
          validate_mode
          validate_values
          @folder = OutputFolder.new(options[:outdir])
          @bundle = Gems::Bundle.new
          @plan = Gems::Plan.new(@bundle, @folder.names, options[:exclude])
          options[:verify] ? verify : generate
        end

        private

        #: -> void
        def validate_mode
          chosen = { "--all" => options[:all], "--verify" => options[:verify], "names of gems" => operands.any? }
          clash = chosen.select { |_, given| given }.keys
          raise Error, "#{clash.first(2).join(" and ")} cannot be used together." if clash.size > 1

          return unless options[:include_dependencies] && operands.empty?

          raise Error,
                "--include-dependencies needs the names of gems."
        end

        #: -> void
        def validate_values
          %i[workers timeout].each { |name| raise Error, "--#{name} must be at least 1." if (options[name] || 1) < 1 }
          gem, level = options[:typed_overrides].find { |_, value| !Tree::STRICTNESSES.include?(value) }
          raise Error, "`#{level}`, for #{gem}, is not one of #{Tree::STRICTNESSES.join(", ")}." if gem
        end

        #: -> bool
        def verify
          changes = @plan.outdated.map { |gem| [@plan.old_files(gem).empty? ? :add : :update, gem.file_name] }
          changes += @plan.orphans.map { |name| [:remove, name] }
          changes.each { |action, name| out.puts OutputFolder::Change.new(action, @folder.path(name)) }
          return true.tap { out.puts "The gems' RBI files are up to date." } if changes.empty?

          raise Error, "The gems' RBI files do not match Gemfile.lock. Run `granita rbi gem`, and commit the result."
        end

        #: -> Array[Gems::LockedGem]
        def chosen_gems
          return options[:all] ? @plan.gems : @plan.outdated if operands.empty?

          unknown = operands.find { |name| !@bundle.gems.key?(name) }
          if unknown
            raise Error, "`#{unknown}` needs no RBI file: the checker reads it." if @bundle.include?(unknown)

            raise Error, "Cannot find the gem `#{unknown}` in the bundle."
          end
          names = options[:include_dependencies] ? @bundle.with_dependencies(operands) : operands
          @plan.gems.select { |gem| names.include?(gem.name) }
        end

        #: -> bool
        def generate
          gems = chosen_gems
          texts, failures = gems.empty? ? [{}, {}] : compile(gems)
          compiled = gems.select { |gem| texts.key?(gem.name) }
          stale = compiled.flat_map { |gem| @plan.old_files(gem) } + (operands.empty? ? @plan.orphans : [])
          write(compiled.to_h { |gem| [gem.file_name, texts.fetch(gem.name)] }, stale)
          failures.sort.each { |name, reason| err.puts "Skipped #{name}: it #{reason}." }
          skipped = gems - compiled
          raise Error, "Not written: #{skipped.map(&:name).join(", ")}. Any old files stay." unless skipped.empty?

          true
        end

        #: (Array[Gems::LockedGem]) -> [Hash[String, String], Hash[String, String]]
        def compile(gems)
          Gems.load_compiler
          require "etc"
          job = Gems::Job.new(bundle: @bundle, gems:, options:, workers: options[:workers] || Etc.nprocessors,
                              skipped: [])
          err.puts "Loading the bundle, to compile #{gems.size} of its gems."
          supervisor = Gems::Supervisor.new(job, Progress.new(err, verbose: options[:verbose])).tap(&:call)
          supervisor.warnings.sort.each { |warning| err.puts "Warning: #{warning}" }
          [supervisor.texts, supervisor.failures]
        end

        #: (Hash[String, String], Array[String]) -> void
        def write(files, stale)
          files = settle(files, stale) if options[:auto_strictness] && !files.empty?
          changes = @folder.sync(files, stale:)
          mark_generated unless files.empty?
          out.puts changes.empty? ? "No file changed." : changes
        end

        #: (Hash[String, String], Array[String]) -> Hash[String, String]
        def settle(files, stale)
          strictness = Gems::Strictness.new(@folder, dsl_folder: options[:dsl_dir])
          fixed = @plan.gems.select { |gem| options[:typed_overrides].key?(gem.name) }.map(&:file_name)
          settled = strictness.settle(files, kept: @plan.files - files.keys - stale, fixed:)
          strictness.errors.each { |error| err.puts "Warning: #{error}" }
          settled
        end

        #: -> void
        def mark_generated
          name = ".gitattributes"
          @folder.write(name, "**/*.rbi linguist-generated=true\n") unless File.exist?(@folder.path(name))
        end
      end
    end
  end
end
