# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      autoload :Accessors, "#{__dir__}/private/accessors.rb"
      autoload :ApplyDefault, "#{__dir__}/private/apply_default.rb"
      autoload :Conversions, "#{__dir__}/private/conversions.rb"
      autoload :Foreign, "#{__dir__}/private/foreign.rb"
      autoload :Overrides, "#{__dir__}/private/overrides.rb"
      autoload :Plans, "#{__dir__}/private/plans.rb"
      autoload :Route, "#{__dir__}/private/route.rb"
      autoload :Setter, "#{__dir__}/private/setter.rb"

      # Defines the native methods, and makes and stores the plans that they follow.
      Native = Granita::Native::Props

      # The folder of the runtime's own code.
      LIBRARY = "#{File.expand_path("..", __dir__)}/".freeze

      #: (Class[top], base: String) -> void
      def self.forbid_subclasses(klass, base:)
        # Tapioca lists a method that it hears of as the program's own, and writes this parameter's name into RBI files.
        T::Private::ClassUtils.quietly(klass.singleton_class) do
          klass.define_singleton_method(:inherited) do |s|
            super(s)
            raise "#{name} is a subclass of #{base} and cannot be subclassed"
          end
        end
      end
    end
  end
end
