# typed: true
# frozen_string_literal: true

module T
  module Private
    # What `mixes_in_class_methods` does.
    module Mixins
      #: (Module[top], Array[Module[top]]) -> void
      def self.declare_mixes_in_class_methods(mixin, class_methods)
        if ::Class === mixin
          raise "Classes cannot be used as mixins, and so mixes_in_class_methods cannot be used on a Class."
        end

        mixin.extend(MixesInClassMethods)
        Abstract::Data.set_default(mixin, :class_methods_mixins, []).concat(class_methods)
      end
    end
  end
end
