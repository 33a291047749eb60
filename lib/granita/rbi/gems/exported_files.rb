# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # The RBI files that a gem ships in `rbi/`. They go into its generated file as they are, and win over reflection.
      class ExportedFiles
        #: (LockedGem) -> void
        def initialize(gem)
          @gem = gem
        end

        # Takes out of the tree what the files declare, and returns their texts. Yields why any is left out.
        #: (Tree) { (String) -> void } -> Array[String]
        def merge_into(tree, &)
          Dir.glob("rbi/**/*.rbi", base: @gem.root).sort.filter_map do |name|
            file = Reader.new(File.join(@gem.root, name))
            next if file.ignored?

            check(file, tree)
            file.declarations.each { |declaration| withdraw(declaration, tree) }
            [*Syntax.comment("From the gem's #{name}"), "", "#{without_sigil(file.text).strip}\n"].join("\n")
          rescue Error => e
            yield "#{@gem.name}: its #{name} is left out: #{e.message.delete_prefix(File.join(@gem.root, name)).sub(
              /\A:? ?/, ""
            )}"
            nil
          end
        end

        private

        #: (String) -> String
        def without_sigil(text) = text.gsub(/^#\s*(?:typed|frozen_string_literal):.*\n?/, "")

        #: (Reader, Tree) -> void
        def check(file, tree)
          raise Error, "it has an `__END__`." if file.text.match?(/^__END__$|[\0\x04\x1A]/)

          clash = file.declarations.find { |declaration| clashes?(declaration, tree) }
          raise Error, "line #{clash.line} contradicts the gem's own `#{clash.path}`." if clash
        end

        #: (Reader::Declaration, Tree) -> bool
        def clashes?(declaration, tree)
          scope = tree.scopes[declaration.path]
          return !scope.nil? && declaration.kind.eql?(:constant) unless declaration.scope?
          return tree.constants.key?(declaration.path) unless scope

          superclasses = [scope.superclass, declaration.detail].compact.map { |name| name.split("::").last }
          scope.kind != declaration.kind || superclasses.uniq.size > 1
        end

        #: (Reader::Declaration, Tree) -> void
        def withdraw(declaration, tree)
          tree.constants.delete(declaration.path) if declaration.kind == :constant
          scope = tree.scopes[declaration.owner] or return
          name = declaration.name
          case declaration.kind
          when :constant
            scope.declarations.delete(name)
            scope.enum_values.delete(name)
          when :method
            (declaration.singleton ? scope.singleton_definitions : scope.definitions).delete(name)
            scope.declarations.delete(":#{name}") unless declaration.singleton
          end
        end
      end
    end
  end
end
