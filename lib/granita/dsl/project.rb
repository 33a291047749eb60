# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Tells the project's own code, which the checker reads, from that of its gems.
    module Project
      class << self
        #: (String) -> void
        def root=(folder)
          @roots = [folder, Dir.pwd].flat_map { |root| [File.expand_path(root), File.realpath(root)] }.uniq
          granita = File.expand_path("..", __dir__)
          @gem_folders = [*Gem.path, *RbConfig::CONFIG.values_at("rubylibprefix", "vendordir"), granita]
            .compact.reject { |gems| @roots.any? { |root| "#{root}/".start_with?("#{gems}/") } }
          @files = {}
        end

        #: (String?) -> bool
        def file?(path)
          return false unless path

          @files.fetch(path) do
            @files[path] = @roots.any? { |root| path.start_with?("#{root}/") } &&
                           @gem_folders.none? { |gems| path.start_with?("#{gems}/") }
          end
        end

        # Whether a method or a named module is defined in the project.
        #: (Module[top] | Method | UnboundMethod) -> bool
        def defines?(subject) = file?(Module === subject ? file_of(subject) : subject.source_location&.first)

        #: (Module[top]) -> String?
        def file_of(mod)
          name = RBI::Reflection.name_of(mod) or return
          *path, last = name.split("::")
          parent = path.reduce(Object) { |scope, part| scope.const_get(part, false) } #: untyped
          file, line = parent.const_source_location(last, false)
          file || (autoloaded_file(mod) if line)
        rescue NameError
          nil
        end

        # The lines of a source file, without the space around each. Evaluated code may have none.
        #: (String) -> Array[String]
        def lines(file)
          return [] unless File.file?(file)

          (@lines ||= {})[file] ||= File.read(file, mode: "rb:BOM|UTF-8").scrub.lines.map(&:strip)
        end

        # An exception in a line or two: what it says, and where the project's code was.
        #: (Exception, ?backtrace: bool) -> String
        def describe(error, backtrace: false)
          frames = error.backtrace || []
          frames = [frames.find { |frame| file?(frame[/\A.*?(?=:\d)/]) } || frames.first].compact unless backtrace
          lines = ["#{error.class}: #{error.message.scrub.strip}", *frames.map { |frame| "at #{frame}" }]
          lines.join("\n").gsub("#{Dir.pwd}/", "").gsub(/^/, "  ")
        end

        private

        # Ruby 3.1 forgets where a constant was defined if it had been set to autoload.
        #: (Module[top]) -> String?
        def autoloaded_file(mod) = Recorder.files[mod]
      end
    end
  end
end
