# typed: true

module Singleton
  extend T::Helpers

  mixes_in_class_methods(Singleton::SingletonClassMethods)

  module SingletonClassMethods
    extend T::Generic

    has_attached_class!(:out)

    sig { returns(T.attached_class) }
    def instance; end
  end
end
