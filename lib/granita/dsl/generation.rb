# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Runs compilers on the constants that they gather. Each constant has one file, which its compilers share.
    class Generation
      #: Hash[String, String]
      attr_reader :options

      #: Array[String]
      attr_reader :warnings

      # What went wrong in each file that could not be made.
      #: Hash[String, String]
      attr_reader :failures

      # Where `Shop::APIKey` goes: `shop/api_key.rbi`. The application's inflections have no say, as in Tapioca.
      #: (String) -> String
      def self.file_for(name)
        words = name.gsub(/(?<=[[:upper:]])(?=[[:upper:]][[:lower:]])|(?<=[[:lower:]\d])(?=[[:upper:]])/, "_")
        "#{words.gsub("::", "/").downcase}.rbi"
      end

      #: (Array[untyped], options: Hash[String, String], skipped: Array[String], verbose: bool) -> void
      def initialize(compilers, options:, skipped:, verbose:)
        @compilers = compilers
        @options = options
        @skipped = skipped.map { |name| name.delete_prefix("::") }
        @verbose = verbose
        @gathered = {}
        @warnings = []
        @failures = {}
      end

      # A compiler's constants, by name.
      #: (untyped) -> Hash[String, untyped]
      def constants_of(compiler)
        @gathered[compiler] ||= compiler.gather_constants.to_a.filter_map do |constant|
          next [constant, constant] if String === constant

          [RBI::Reflection.name_of(constant), constant] if Introspection.reachable?(constant)
        end.to_h.except(*@skipped)
      rescue StandardError, ScriptError => e
        raise RBI::Error, "#{compiler.short_name} cannot gather its constants:\n" \
                          "#{Project.describe(e, backtrace: @verbose)}\nNo RBI file was changed."
      end

      #: (untyped, Module[top] | String) -> bool
      def compiles?(compiler, constant)
        name = String === constant ? constant : RBI::Reflection.name_of(constant).to_s
        @compilers.include?(compiler) && constants_of(compiler).key?(name)
      end

      #: (String) -> void
      def warn(message) = @warnings |= [message]

      # The text of each file that one of the named constants has, unless it is empty. The block prints a tree.
      #: (Array[String], Workers) { (RBI::Tree) -> String } -> Hash[String, String]
      def files(names, workers, &)
        sharing = all_names.group_by { |name| Generation.file_for(name) }
        wanted = names.map { |name| Generation.file_for(name) }.uniq.sort
        results = workers.map(wanted) do |file|
          @warnings = []
          tree = build(file, sharing.fetch(file))
          [(yield tree unless failures.key?(file) || tree.empty?), warnings, failures[file]]
        end
        @warnings = results.values.flat_map { |result| result[1] }
        @failures = results.transform_values(&:last).compact
        results.transform_values(&:first).compact
      end

      private

      #: -> Array[String]
      def all_names = @compilers.flat_map { |compiler| constants_of(compiler).keys }.uniq.sort

      #: (String, Array[String]) -> RBI::Tree
      def build(file, names)
        names.each_with_object(RBI::Tree.new) do |name, tree|
          decorate(name, tree, file)
          prune(tree, name)
          agree_with_gem(name, tree.scopes[name])
        end
      end

      #: (String, RBI::Scope?) -> void
      def agree_with_gem(name, body)
        return if body.nil? || synthetic?(name)

        constant = Object.const_get(name)
        GemAgreement.enforce(constant, body) unless Project.defines?(constant)
      end

      #: (String, RBI::Tree, String) -> void
      def decorate(name, tree, file)
        @compilers.each do |compiler|
          constant = constants_of(compiler)[name]
          compiler.new(constant, tree, self).decorate if constant
        rescue StandardError, ScriptError, SystemStackError => e
          failures[file] ||= "#{compiler.short_name} failed on #{name}:\n#{Project.describe(e, backtrace: @verbose)}"
        end
      end

      # Drops the modules that a compiler mixed in and then had no method for, and a constant that is left with nothing.
      #: (RBI::Tree, String) -> void
      def prune(tree, name)
        body = tree.scopes[name] or return
        body.scopes.delete_if do |inner, scope|
          scope.empty? && %w[include extend].count { |call| body.declarations.delete("#{call} #{inner}") }.positive?
        end
        tree.scopes.delete(name) if body.empty? && !body.superclass && !synthetic?(name)
      end

      #: (String) -> bool
      def synthetic?(name) = @gathered.each_value.any? { |constants| String === constants[name] }
    end
  end
end
