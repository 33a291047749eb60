# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Makes the RBI file of one loaded gem.
      class Compiler
        #: (LockedGem, Survey, Hash[Symbol, untyped]) -> void
        def initialize(gem, survey, options)
          @gem = gem
          @survey = survey
          @options = options
        end

        # Yields each warning, and returns the text.
        #: { (String) -> void } -> String
        def call(&)
          tree = reflect
          exported = @options[:exported_gem_rbis] ? ExportedFiles.new(@gem).merge_into(tree, &) : []
          tree.comments.concat(header(tree.empty? && exported.empty?))
          strictness = @options[:typed_overrides].fetch(@gem.name, "true")
          [tree.to_rbi(strictness:, width: @options[:rbi_max_line_length]), *exported].join("\n")
        end

        private

        #: -> Tree
        def reflect
          tree = Tree.new
          references = References.new(@survey, tree, @options[:exclude])
          notes = Notes.new(@gem, @survey.ownership, doc: @options[:doc], loc: @options[:loc])
          writers = @survey.modules_of(@gem).map { |mod| ModuleWriter.new(mod, @gem, @survey, references, notes) }
          writers.each(&:add_members)
          constants = ConstantWriter.new(tree, @survey, references, notes)
          @survey.values_of(@gem).each { |constant| constants.add(constant) }
          writers.each(&:add_effects_of_inclusion)
          tree
        end

        #: (bool) -> Array[String]
        def header(empty)
          [
            *(if @options[:file_header]
                "Generated from the gem `#{@gem.name}`. Do not edit it: run `granita rbi gem #{@gem.name}`."
              end),
            *("The gem defined nothing. If it has code, require that in #{REQUIRE_FILE}." if empty)
          ]
        end
      end
    end
  end
end
