# typed: true
# frozen_string_literal: true

module T
  # Modifiers written before a `def` that has a `sig`, as in `override def name`.
  module DefMods
    #: (Symbol) -> Symbol
    def abstract(method_name)
      Private::Methods::Modifiers.apply(self, :abstract, method_name) { |block| block.abstract = true }
    end

    #: (Symbol, ?allow_incompatible: bool | Symbol) -> Symbol
    def override(method_name, allow_incompatible: false)
      Private::Methods::Modifiers.apply(self, :override, method_name) do |block, signed|
        block.override = { allow_incompatible: }
        Private::Methods::Modifiers.require_super_method(signed)
      end
    end

    #: (Symbol) -> Symbol
    def overridable(method_name)
      Private::Methods::Modifiers.apply(self, :overridable, method_name) { |block| block.overridable = true }
    end

    #: (Symbol) -> Symbol
    def final(method_name)
      Private::Methods::Modifiers.apply(self, :final, method_name) do |block, signed|
        block.final = true
        Private::Methods::Finality.declare(signed.owner, method_name)
      end
    end
  end
end
