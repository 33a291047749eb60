# typed: true
# frozen_string_literal: true

module T
  module Private
    # Loads the parts of the library that otherwise wait until they are first used.
    module Preload
      class << self
        #: -> void
        def all
          @all ||= visit(T, {}.compare_by_identity)
        end

        private

        #: (Module[top], Hash[Module[top], bool]) -> bool
        def visit(mod, seen)
          seen[mod] = true
          mod.constants(false).each do |name|
            child = mod.const_get(name, false)
            visit(child, seen) if ::Module === child && !seen[child] && child.name&.start_with?("T::")
          end
          true
        end
      end
    end
  end
end
