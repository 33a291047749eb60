# typed: false
# frozen_string_literal: true

# The run-time side of typed.rb's annotations. They do nothing, except in the files that `Granita.enforce` names.

require_relative "../sorbet-runtime"

# Granita checks a program without running it.
$TYPECHECK = false # rubocop:disable Style/GlobalVars

# `true` or `false`, in an annotation.
class Boolean; end

# An array of two elements.
class Pair < Array
  def second = self[1]
end

# A string or a symbol.
module Showable
  [String, Symbol].each { |text| text.include(self) }
end

class BasicObject
  private

  def ts(annotation)
    return if ::Granita.autoload?(:Enforcement)

    ::Granita::Enforcement.annotate(self, annotation, ::Kernel.caller_locations(1, 1).first)
    nil
  end

  def ts_ignore; end

  def cast(value, _type) = value
end

class Module
  private

  # Defines methods for the classes that inherit or include this one to implement.
  def abstract(*names)
    names.each do |name|
      define_method(name) { |*| ::Kernel.raise ::NotImplementedError, "The abstract method `#{name}` was called" }
    end
  end
end

class Class
  # Gives a generic class its type arguments, as in `Array.(Integer).new`.
  def call(*_types) = self
end
