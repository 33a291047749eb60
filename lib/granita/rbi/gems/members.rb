# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # What a module has of its own.
      module Members
        LISTS = {
          public: :public_instance_methods, protected: :protected_instance_methods, private: :private_instance_methods
        }.freeze
        private_constant :LISTS

        class << self
          # Yields the name, visibility and UnboundMethod of each method, looking past any that a prepended module has.
          #: (Module) ?{ (Symbol, Symbol, UnboundMethod) -> void } -> untyped
          def each_method(mod, &)
            return enum_for(:each_method, mod) unless block_given?

            prepended = prepended_to(mod)
            LISTS.each do |visibility, list|
              Reflection.ask(mod, list, false).each do |name|
                method = own_method(mod, name, prepended)
                yield name, visibility, method if method
              end
            end
          end

          #: (Module) -> Array[Module]
          def prepended_to(mod) = Reflection.ancestors_of(mod).take_while { |other| !Reflection.same?(other, mod) }

          # The methods of prepended modules that take arguments which the module's own would refuse.
          #: (Module, Array[Module]) -> Array[[Symbol, Symbol, UnboundMethod]]
          def widened_methods(mod, mixins)
            wrappers = prepended_to(mod).select { |mixin| among?(mixins, mixin) }.flat_map { each_method(_1).to_a }
            return [] if wrappers.empty?

            own = each_method(mod).to_h { |name, _, method| [name, method] }
            wrappers.select { |name, _, method| own.key?(name) && wider?(method, own[name]) }
          end

          # The ancestors that `mod` has and `parent` lacks, the nearest first.
          #: (Module, Module?) -> Array[Module]
          def added_ancestors(mod, parent)
            all = Reflection.ancestors_of(mod)
            added = all.first(all.size - (parent ? Reflection.ancestors_of(parent).size : 0))
            added.reject { |ancestor| Reflection.same?(ancestor, mod) }
          end

          #: (Array[Module], Module) -> bool
          def among?(modules, mod) = modules.any? { |other| Reflection.same?(other, mod) }

          private

          # One that takes anything most likely passes it on.
          #: (UnboundMethod, UnboundMethod) -> bool
          def wider?(wrapper, original)
            outer, inner = [wrapper, original].map { |method| method.parameters.map(&:first) - [:block] }
            ![*outer, *inner].include?(:rest) && outer.to_a.size > inner.to_a.size
          end

          #: (Module, Symbol, Array[Module]) -> UnboundMethod?
          def own_method(mod, name, prepended)
            method = Reflection.ask(mod, :instance_method, name)
            method = method.super_method || break while among?(prepended, method.owner)
            method
          rescue NameError
            nil
          end
        end
      end
    end
  end
end
