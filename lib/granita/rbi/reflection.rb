# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # Asks Ruby about objects that may have redefined `name`, `ancestors`, `class` and the like.
    module Reflection
      MODULE = %i[
        name ancestors constants const_get const_defined? const_source_location autoload? instance_method
        public_instance_methods protected_instance_methods private_instance_methods singleton_class?
      ].to_h { |name| [name, Module.instance_method(name)] }.freeze
      CLASS = Kernel.instance_method(:class)
      SINGLETON_CLASS = Kernel.instance_method(:singleton_class)
      SUPERCLASS = Class.instance_method(:superclass)
      EQUAL = BasicObject.instance_method(:equal?)
      private_constant :MODULE, :CLASS, :SINGLETON_CLASS, :SUPERCLASS, :EQUAL

      class << self
        # Calls Module's own version of a method.
        #: (Module, Symbol, *untyped) -> untyped
        def ask(mod, question, *arguments) = MODULE.fetch(question).bind_call(mod, *arguments)

        # The module's name, if an RBI file can refer to it by that.
        #: (Module) -> String?
        def name_of(mod)
          name = MODULE.fetch(:name).bind_call(mod)
          name if name && Syntax.constant?(name)
        end

        # The name with a leading `::`.
        #: (Module) -> String?
        def path_of(mod) = name_of(mod)&.then { |name| "::#{name}" }

        #: (untyped) -> Class
        def class_of(object) = CLASS.bind_call(object)

        #: (untyped) -> Class
        def singleton_class_of(object) = SINGLETON_CLASS.bind_call(object)

        #: (Class) -> Class?
        def superclass_of(klass) = SUPERCLASS.bind_call(klass)

        #: (Module) -> Array[Module]
        def ancestors_of(mod) = ask(mod, :ancestors)

        #: (untyped, untyped) -> bool
        def same?(one, other) = EQUAL.bind_call(one, other)
      end
    end
  end
end
