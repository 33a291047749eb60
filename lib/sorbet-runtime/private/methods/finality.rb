# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Refuses to let a final method be redefined or overridden.
      #
      # A module is watched once it declares one. Its descendants are watched only while
      # `T::Configuration.enable_final_checks_on_hooks` is on, since that takes hooks on every module.
      module Finality
        LIBRARY = File.expand_path("../..", __dir__)
        private_constant :LIBRARY

        # Prepended to Module, and idle until it is switched on.
        module MixinHooks
          private

          #: (Module[top]) -> void
          def included(other)
            #: self as Module[top]
            super.tap { Finality.descend(other, self) }
          end

          #: (untyped) -> void
          def extended(other)
            #: self as Module[top]
            super.tap { Finality.descend(Kernel.instance_method(:singleton_class).bind_call(other), self) }
          end
        end

        # Prepended to Class, likewise.
        module SubclassHooks
          private

          #: (Class[top]) -> void
          def inherited(other)
            #: self as Module[top]
            super
            Finality.descend(other, self)
            Finality.descend(other.singleton_class, singleton_class)
          end
        end

        class << self
          #: (bool) -> void
          def watch_ancestry(enable)
            @watching = enable
            return unless enable

            ::Module.prepend(MixinHooks)
            ::Class.prepend(SubclassHooks)
          end

          #: (Module[top], Symbol) -> void
          def declare(mod, name) = watch(mod) << name

          # Whether `mod` may define `name`. If not, the program's handler has been told.
          #: (Module[top], Symbol) -> bool
          def allows_definition?(mod, name) = check(mod, [name], mod.ancestors)

          # Notes that `target` now has `source` as an ancestor.
          #: (Module[top], Module[top]) -> void
          def descend(target, source)
            return unless @watching

            if Methods.modules_with_final.key?(target)
              names = source.instance_methods + source.private_instance_methods
              check(target, names, target.ancestors - source.ancestors)
            elsif Methods.modules_with_final.key?(source)
              watch(target)
              Hooks.lead_for_methods_of(target)
            end
          end

          private

          #: (Module[top]) -> Set[Symbol]
          def watch(mod) = Methods.modules_with_final[mod] ||= Table.for(mod).final_names

          #: (Module[top], Array[Symbol], Array[Module[top]]) -> bool
          def check(target, names, ancestors)
            clashes = ancestors.flat_map do |ancestor|
              final_names = Methods.modules_with_final[ancestor]
              final_names ? names.select { |name| final_names.include?(name) }.product([ancestor]) : []
            end
            clashes.each { |name, ancestor| report(target, name, ancestor) }.empty?
          end

          #: (Module[top], Symbol, Module[top]) -> void
          def report(target, name, ancestor)
            redefined = target.equal?(ancestor)
            final = Table.for(ancestor).original(name)&.source_location&.first(2)
            offender = caller_locations.find { |frame| !frame.path&.start_with?(LIBRARY, "<internal:") }
            raise "The method `#{name}` on #{ancestor} was declared as final and cannot be " \
                  "#{redefined ? "redefined" : "overridden in #{target}"}\nMade final here: #{final&.join(":")}\n" \
                  "#{redefined ? "Redefined" : "Overridden"} here: #{offender&.path}:#{offender&.lineno}\n"
          rescue RuntimeError => e
            Configuration.sig_validation_error_handler(e, {})
          end
        end
      end
    end
  end
end
