# typed: true
# frozen_string_literal: true

class Toggles < Granita::Dsl::Compiler
  def self.gather_constants = LOADED_BEFORE_THE_SHOP ? all_classes.grep(Shop::Toggleable) : []

  def decorate
    scope = included_module("GeneratedToggles")
    constant.toggles.each { |name| declare(scope, "#{name}?", returns: BOOLEAN) }
  end
end
