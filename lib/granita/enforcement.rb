# typed: true
# frozen_string_literal: true

require_relative "annotation_error"
require_relative "implied_sig"
require_relative "enforcement/annotations"
require_relative "enforcement/context"
require_relative "enforcement/declaration"
require_relative "enforcement/place"
require_relative "enforcement/signature_files"
require_relative "enforcement/source_file"
require_relative "enforcement/type_builder"
require_relative "enforcement/types"

module Granita
  # Gives a sig to each method of the chosen files that another notation describes. No source is rewritten: Ruby says
  # where each new method is, and a trace says which classes are open there.
  module Enforcement
    MATCHING = File::FNM_PATHNAME | File::FNM_EXTGLOB | File::FNM_DOTMATCH
    OWN_FILE = %r{\A#{Regexp.escape(File.dirname(__dir__.to_s))}/(granita|sorbet-runtime)[/.]}
    # How many frames may stand between a `def` and the runtime's hook.
    HOOK_DEPTH = 24
    private_constant :MATCHING, :OWN_FILE, :HOOK_DEPTH

    @patterns = []
    @files = {}
    @signature_files = SignatureFiles.new
    @annotations = Annotations.new

    class << self
      #: SignatureFiles
      attr_reader :signature_files

      #: Annotations
      attr_reader :annotations

      #: (Array[untyped], untyped) -> void
      def start(patterns, folders)
        raise ArgumentError, 'Granita.enforce needs a pattern, such as "lib/**/*.rb"' if patterns.empty?

        Array(folders || ("sig" if File.directory?("sig"))).each { |folder| @signature_files.read(folder) }
        @patterns |= patterns.flat_map { |pattern| absolute_patterns(File.path(pattern)) }
        @trace ||= watch # rubocop:disable Naming/MemoizedInstanceVariableName
      end

      #: -> Array[SourceFile]
      def files = @files.values

      # Called for each new method without a `sig`.
      #: (T::Private::DeclState, Module[top], Symbol) -> ImpliedSig?
      def sig_for(_state, mod, name)
        return if Ractor.current != Ractor.main

        method = T::Private::ClassUtils.own_method(mod, name)
        path, line = method.source_location
        sig_of(method, mod, name) if path && line && @files.key?(path) && being_defined_at?(path, line)
      end

      # Called by `ts`. The method may be defined already.
      #: (untyped, String, Thread::Backtrace::Location) -> void
      def annotate(receiver, text, location)
        return unless (file = @files[location.path])

        mod, name = @annotations.add(receiver, text, file, location.lineno)
        return unless mod && (mod.method_defined?(name, false) || mod.private_method_defined?(name, false))

        method = T::Private::ClassUtils.own_method(mod, name)
        return if Native.signed_methods(mod)&.find(name) || !defined_before?(method, location)

        sig = sig_of(method, mod, name)
        T::Private::Methods::Table.for(mod).sign(name, sig) if sig
      end

      private

      # Ruby resolves links in the path of some files, and not of others.
      #: (String) -> Array[String]
      def absolute_patterns(pattern)
        pattern = File.join(pattern, "**/*.rb") if File.directory?(pattern)
        plain = pattern[%r{\A[^*?\[\{]*/}] || ""
        rest = pattern.delete_prefix(plain)
        folders = [File.expand_path(plain), (File.realpath(plain) if File.directory?(plain))].compact
        folders.map { |folder| File.join(folder.gsub(/[*?\[\]{}\\]/) { "\\#{_1}" }, rest) }
      end

      #: -> TracePoint
      def watch
        T::Private::Preload.for_sigs
        T::Private::Methods.add_sig_source(self)
        Module.prepend(T::Private::Methods::MethodHooks)
        Module.include(T::Private::Methods::SingletonMethodHooks)
        TracePoint.trace(:script_compiled, :class, :end) do |point|
          case point.event
          when :script_compiled then open_file(point.instruction_sequence.path) unless point.eval_script
          when :class then open_class(point)
          else @files[point.path]&.close_class(point.lineno)
          end
        end
      end

      #: (String) -> void
      def open_file(path)
        full = File.expand_path(path)
        return if OWN_FILE.match?(full) || @patterns.none? { |pattern| File.fnmatch?(pattern, full, MATCHING) }

        @annotations.forget(path)
        @files[path] = SourceFile.new(path)
      end

      #: (untyped) -> void
      def open_class(point)
        return unless (file = @files[point.path])

        T::Private::Methods.install_hooks(point.self)
        file.open_class(point.lineno, point.binding.eval("::Module.nesting"))
      end

      # Aliases, copies and the methods that mocks put back all have the location of their original.
      #: (String, Integer) -> bool
      def being_defined_at?(path, line)
        caller_locations(1, HOOK_DEPTH)&.any? { |frame| frame.lineno == line && frame.path == path } || false
      end

      # One further down is left from an earlier load of the file.
      #: (UnboundMethod, Thread::Backtrace::Location) -> bool?
      def defined_before?(method, location)
        path, line = method.source_location
        @files.key?(path) && !(path == location.path && line.to_i > location.lineno)
      end

      #: (untyped, Module[top], Symbol) -> ImpliedSig?
      def sig_of(method, mod, name)
        return if %i[method_added singleton_method_added].include?(name)

        path, line = method.source_location
        commented = @files.fetch(path).declarations_at(line, method, mod)
        find = -> { [commented, @annotations.find(mod, name), @signature_files.find(mod, name)].find(&:any?) }
        return unless (declarations = find.call)

        declarations.each { |declaration| declaration.check_fit(method) }
        # By the first call, more overloads may have been annotated.
        ImpliedSig.new(mod) { |parameters| Declaration.merge(find.call || declarations, parameters) }
      end
    end
  end
end
