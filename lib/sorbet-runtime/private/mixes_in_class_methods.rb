# typed: true
# frozen_string_literal: true

module T
  module Private
    # Extends a module that has declared `mixes_in_class_methods`.
    module MixesInClassMethods
      #: (Module[top]) -> void
      def included(base)
        #: self as Module[top]
        Abstract::Data.get(self, :class_methods_mixins).each { |class_methods| base.extend(class_methods) }
        super
      end
    end
  end
end
