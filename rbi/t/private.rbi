# typed: true

module T::Private
  module Methods
    def self.signature_for_method(method); end

    module CallValidation
      def self.disable_fast_path; end
    end

    module MethodHooks; end
    module SingletonMethodHooks; end
  end

  module Types
    class Void < T::Types::Base
      module VOID; end
    end

    class TypeAlias < T::Types::Base
      def aliased_type; end
    end
  end
end
