# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Commands
      # `granita rbi check-shims`.
      class CheckShims < Command
        describe <<~TEXT
          Lists the definitions in shims, and in the todo file, that another RBI file or the checker itself has already.
          A shim that adds a sig, or gives other parameters, is no duplicate.
        TEXT
        { gem: "gems", dsl: "dsl", shim: "shims", annotations: "annotations" }.each do |kind, folder|
          option :"#{kind}_rbi_dir", :string, "The folder of #{kind} files", default: "sorbet/rbi/#{folder}",
                                                                             placeholder: "DIR"
        end
        option :todo_rbi_file, :string, "The todo file", default: "sorbet/rbi/todo.rbi", placeholder: "FILE"
        option :payload, :boolean, "Also compare with the checker's types for Ruby itself", default: true
        option :workers, :integer, "Accepted for Tapioca's sake", aliases: %w[-w]

        Found = Struct.new(:declaration, :file, :shim)
        private_constant :Found

        #: -> bool
        def call
          files = files_in(options[:shim_rbi_dir]) + [options[:todo_rbi_file]].select { |file| File.file?(file) }
          return true.tap { out.puts "There are no shims to check." } if files.empty?

          shims = files.flat_map { |file| read(file, shim: true) }
          groups = (shims + others(shims, files)).group_by { |found| key(found.declaration) }
          report(groups.transform_values { |group| duplicates(group) }.reject { |_, group| group.empty? })
        end

        private

        #: (String) -> Array[String]
        def files_in(folder) = OutputFolder.new(folder).then { |files| files.names.map { |name| files.path(name) } }

        # Parsing is the slow part, and a file that lacks all the shims' class names cannot matter.
        #: (Array[Found], Array[String]) -> Array[Found]
        def others(shims, shim_files)
          words = shims.map(&:declaration).map { |shim| shim.owner == "Object" ? shim.name : shim.owner }
          @mention = Regexp.union(words.map { |word| word.split("::").last }.uniq)
          folders = options.values_at(:gem_rbi_dir, :dsl_rbi_dir, :annotations_rbi_dir)
          files = folders.flat_map { |folder| files_in(folder) } - shim_files
          files.flat_map { |file| read(file) } + payload(shim_files)
        end

        #: (Array[String]) -> Array[Found]
        def payload(shim_files)
          return [] unless options[:payload]

          require "tmpdir"
          Dir.mktmpdir("granita") do |folder|
            Check.print("payload-sources:#{folder}", ["--no-config", *shim_files])
            files_in(folder).flat_map { |file| read(file, name: "<granita>#{file.delete_prefix(folder)}") }
          end
        end

        #: (String, ?shim: bool, ?name: String) -> Array[Found]
        def read(file, shim: false, name: file)
          reader = Reader.new(file)
          return [] if reader.ignored? || !(shim || @mention.match?(reader.text))

          reader.declarations.map { |declaration| Found.new(declaration, name, shim) }
        rescue Error => e
          err.puts "Warning: skipped #{e.message}"
          []
        end

        #: (Reader::Declaration) -> String
        def key(declaration)
          return "::#{declaration.path}" if declaration.scope? || declaration.kind == :constant
          if declaration.kind == :method
            return "::#{declaration.owner}#{declaration.singleton ? "." : "#"}#{declaration.name}"
          end

          "::#{declaration.owner}#{if declaration.singleton
                                     ".singleton_class"
                                   end}.#{declaration.kind}(#{declaration.name})"
        end

        #: (Array[Found]) -> Array[Found]
        def duplicates(group)
          pairs = group.select(&:shim).product(group).select do |shim, other|
            !shim.equal?(other) && adds_nothing?(shim.declaration, other.declaration)
          end
          pairs.flatten(1).uniq(&:object_id)
        end

        #: (Reader::Declaration, Reader::Declaration) -> bool
        def adds_nothing?(shim, other)
          if shim.scope?
            shim.bare && (shim.detail.nil? || shim.detail.delete_prefix("::") == other.detail&.delete_prefix("::"))
          else
            shim.detail == other.detail && (shim.sigs - other.sigs).empty?
          end
        end

        #: (Hash[String, Array[Found]]) -> bool
        def report(groups)
          return true.tap { out.puts "No duplicates found in shim RBIs." } if groups.empty?

          groups.sort.each do |name, group|
            places = group.map { |found| [found.file, found.declaration.line] }.sort
            err.puts "Duplicated RBI for #{name}:", places.map { |file, line| " * #{file}:#{line}" }, ""
          end
          raise Error, "Remove these from #{options[:shim_rbi_dir]}, or run `granita rbi todo` again."
        end
      end
    end
  end
end
