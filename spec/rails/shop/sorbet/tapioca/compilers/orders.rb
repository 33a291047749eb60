# typed: true
# frozen_string_literal: true

require "tapioca/dsl"

module Tapioca
  module Compilers
    class Orders < Tapioca::Dsl::Compiler
      extend T::Sig

      ConstantType = type_member { { fixed: T.class_of(Shop::APICone) } }

      sig { override.returns(T::Enumerable[T::Module[T.anything]]) }
      def self.gather_constants = all_classes.select { |klass| klass <= Shop::APICone }

      sig { override.void }
      def decorate
        parameters = compile_method_parameters_to_rbi(constant.instance_method(:serve))
        root.create_path(constant) do |klass|
          klass.create_method("order", parameters:, return_type: "::String", class_method: true)
        end
      end
    end
  end
end
