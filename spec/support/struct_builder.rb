# frozen_string_literal: true

module StructBuilder
  # A new struct class, which messages call `Thing`.
  def struct_class(superclass = T::Struct, name: "Thing", &body)
    stub_const(name, Class.new(superclass)).tap { _1.class_eval(&body) if body }
  end

  # A struct class with the one prop `value`.
  def struct_of(type, **rules) = struct_class { prop :value, type, **rules }
end
