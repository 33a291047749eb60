# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Decides which gem each module, constant, mixin and method of the loaded program belongs to.
      class Survey
        # Files that make a module for a mere folder.
        AUTOLOADER = %r{/zeitwerk/|/active_support/dependencies}
        private_constant :AUTOLOADER

        #: Namespace
        attr_reader :namespace

        #: Ownership
        attr_reader :ownership

        #: Recorder
        attr_reader :recorder

        #: TypeRecorder
        attr_reader :type_recorder

        #: (Namespace, Ownership, Recorder, TypeRecorder) -> void
        def initialize(namespace, ownership, recorder, type_recorder)
          @namespace = namespace
          @ownership = ownership
          @recorder = recorder
          @type_recorder = type_recorder
          @homes = { Object => :ruby }.compare_by_identity
          @modules = Hash.new { |modules, gem| modules[gem] = [] }
          namespace.modules.each_key { |mod| contributors(mod).each { |gem| @modules[gem] << mod } }
          @values = namespace.values.group_by { |constant| owner_of(constant) }
        end

        # The modules that the gem defines or adds to.
        #: (LockedGem) -> Array[Module]
        def modules_of(gem) = @modules[gem].sort_by { |mod| namespace.name_of(mod) }

        #: (LockedGem) -> Array[untyped]
        def values_of(gem) = @values.fetch(gem, [])

        # Who defined the module, as Ownership says it.
        #: (Module) -> untyped
        def home_of(mod) = @homes.fetch(mod) { @homes[mod] = find_home(mod) }

        #: (untyped) -> [String, Integer]?
        def location_of(constant)
          location = Reflection.ask(constant.parent, :const_source_location, constant.name, false)
          location if String === location&.first
        end

        # The gems that `frames` are in. If they are in none, it goes by `source`, a path, or else by the home of `mod`.
        #: (Module, Array[untyped]?, ?String?) -> Array[untyped]
        def authors(mod, frames, source = nil)
          owners = frames&.filter_map { |frame| ownership.gem_of(frame.path) }
          return owners if owners&.any?

          owner = ownership[source]
          home = home_of(mod)
          is_patch = owner == :project || (owner && !(LockedGem === home)) || openers(mod).include?(owner)
          [is_patch ? owner : home]
        end

        private

        #: (Module) -> Array[LockedGem]
        def openers(mod) = recorder.openings_of(mod).filter_map { |path, _| ownership.gem_of(path) }

        #: (Module) -> untyped
        def find_home(mod)
          constant = namespace.modules[mod] or return
          path, = location_of(constant)
          return path ? ownership[path] : :ruby if recorder.preloaded?(mod)

          opening, = recorder.openings_of(mod).first
          return ownership[opening] if opening && (path.nil? || AUTOLOADER.match?(path))

          opening && !assigned?(constant) ? ownership[opening] : owner_of(constant)
        end

        # Whether Ruby's location for the constant is where it got its value, rather than an `autoload` or a macro.
        #: (Namespace::Constant) -> bool
        def assigned?(constant)
          path, line = location_of(constant)
          return true unless path&.end_with?(".rb")

          text = SourceText.line(path, line.to_i)
          text.include?(constant.name.name) && !text.match?(/autoload|const_set/)
        end

        # What a macro of one gem sets in the module of another belongs to the second.
        #: (Namespace::Constant) -> untyped
        def owner_of(constant)
          path, = location_of(constant)
          owner = ownership[path]
          home = home_of(constant.parent)
          return owner if owner.equal?(home)
          return home if LockedGem === home && (owner.nil? || !assigned?(constant))
          return home if path.nil?

          owner unless AUTOLOADER.match?(path) && !assigned?(constant)
        end

        #: (Module) -> Array[LockedGem]
        def contributors(mod)
          home = home_of(mod)
          return [] if home == :project

          paths = [mod, Reflection.singleton_class_of(mod)].flat_map { |side| paths_in(side, recorder.preloaded?(mod)) }
          paths.concat(recorder.openings_of(mod).map(&:first))
          [home, *paths.uniq.map { |path| ownership[path] }].grep(LockedGem).uniq
        end

        #: (Module, bool) -> Array[String?]
        def paths_in(side, preloaded)
          paths = (recorder.methods_of(side).values + recorder.mixins_of(side).values).flatten(1).map(&:path)
          return paths unless preloaded

          paths + Members.each_method(side).filter_map { |_, _, method| method.source_location&.first }
        end
      end
    end
  end
end
