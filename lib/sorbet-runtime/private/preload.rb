# typed: true
# frozen_string_literal: true

module T
  module Private
    # Loads the parts of the library that otherwise wait until they are first used.
    #
    # Ruby cannot load a file in a signal handler or in a Ractor. So whatever a declaration can later need is loaded
    # when the first one of its kind is made.
    module Preload
      class << self
        #: -> void
        def all
          @all ||= visit(T)
        end

        # All that calling a signed method can need, its errors included.
        #: -> void
        def for_sigs
          @for_sigs ||= [T::Types, Types, Methods, T::Utils, Configuration, CallerUtils].all? { |mod| visit(mod) }
        end

        # All that making, converting and printing an object with props can need.
        #: -> void
        def for_props
          @for_props ||= [T::Types, Types, T::Props, T::Enum, Configuration, ::PP].all? { |mod| visit(mod) }
        end

        private

        #: (Module[top], ?Hash[Module[top], bool]) -> bool
        def visit(mod, seen = {}.compare_by_identity)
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
