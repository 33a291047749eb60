# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # What the calls of `ts` have declared.
    class Annotations
      # `owner` is a module, or the full name of one that may not exist yet.
      Entry = Struct.new(:path, :owner, :is_singleton, :declaration)
      private_constant :Entry

      #: -> void
      def initialize
        @entries = {}
        @variables = {}
      end

      # Gives the module and the name of the method, if the annotation is of one and the module exists.
      #: (untyped, String, SourceFile, Integer) -> untyped
      def add(receiver, text, file, line)
        place = Place.new(file.path, line)
        case place.parse(:ts, text)
        in [:method, owner, is_singleton, name, overload]
          owner ||= Module === receiver ? receiver : Object
          declaration = Declaration.new(overload, file.context_at(line), place, ts: true)
          entry = Entry.new(file.path, owner, is_singleton, declaration)
          (@entries[name.to_sym] ||= []) << entry
          [holder(entry), name.to_sym]
        in [:type, variables] then variables.each { |name, _| @variables[name] = true } && nil
        in [:variable] then nil
        end
      end

      # Whether some `type` annotation has the name among its parameters.
      #: (String) -> bool
      def variable?(name) = @variables.key?(name)

      # Before a file is loaded again.
      #: (String) -> void
      def forget(path)
        @entries.each_value { |entries| entries.reject! { |entry| entry.path == path } }
      end

      # A method without annotations has those of the method that it overrides, if they fit it.
      #: (Module[top], Symbol) -> Array[Declaration]
      def find(mod, name)
        return [] unless (entries = @entries[name])

        by_holder = entries.group_by { |entry| holder(entry) }
        return by_holder[mod].map(&:declaration) if by_holder.key?(mod)
        return [] if name == :initialize || !(ancestor = mod.ancestors.find { |other| by_holder.key?(other) })

        method = T::Private::ClassUtils.own_method(mod, name)
        by_holder[ancestor].map(&:declaration).select { |declaration| declaration.fits?(method) }
      end

      private

      #: (untyped) -> untyped
      def holder(entry)
        owner = String === entry.owner ? Context.constant(entry.owner) : entry.owner
        return unless Module === owner

        entry.is_singleton ? owner.singleton_class : owner
      end
    end
  end
end
