# typed: true
# frozen_string_literal: true

module T
  autoload :InexactStruct, "#{__dir__}/inexact_struct.rb"
  autoload :Struct, "#{__dir__}/struct.rb"
  autoload :ImmutableStruct, "#{__dir__}/immutable_struct.rb"

  # Gives a class or module `prop` and `const`. Plugins add construction, serialisation and printing.
  module Props
    folder = "#{__dir__}/props"
    autoload :ClassMethods, "#{folder}/class_methods.rb"
    autoload :Constructor, "#{folder}/constructor.rb"
    autoload :CustomType, "#{folder}/custom_type.rb"
    autoload :Decorator, "#{folder}/decorator.rb"
    autoload :Error, "#{folder}/error.rb"
    autoload :HasLazilySpecializedMethods, "#{folder}/has_lazily_specialized_methods.rb"
    autoload :ImmutableProp, "#{folder}/immutable_prop.rb"
    autoload :InvalidValueError, "#{folder}/invalid_value_error.rb"
    autoload :Optional, "#{folder}/optional.rb"
    autoload :Plugin, "#{folder}/plugin.rb"
    autoload :PrettyPrintable, "#{folder}/pretty_printable.rb"
    autoload :Private, "#{folder}/private.rb"
    autoload :Serializable, "#{folder}/serializable.rb"
    autoload :TypeValidation, "#{folder}/type_validation.rb"
    autoload :Utils, "#{folder}/utils.rb"
    autoload :WeakConstructor, "#{folder}/weak_constructor.rb"

    #: (Module[top]) -> void
    def self.included(base)
      super
      base.extend(ClassMethods)
    end
  end
end

# sorbet-runtime loads pp, and programs rely on that. Here it loads when it is first used.
unless Object.const_defined?(:PP)
  autoload :PP, "pp"
  autoload :PrettyPrint, "prettyprint" unless Object.const_defined?(:PrettyPrint)

  module Kernel
    #: -> String
    def pretty_inspect
      PP.pp(self, +"")
    end

    # An alias keeps Ruby from warning when pp replaces the method.
    alias pretty_inspect pretty_inspect
  end
end
