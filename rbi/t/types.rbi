# typed: true

module T::Types
  class Base
    def name; end

    def to_s; end

    def hash; end

    def ==(other); end

    alias eql? ==

    def valid?(value); end

    def recursively_valid?(value); end

    def validate!(value); end

    def subtype_of?(other); end

    def build_type; end

    def describe_obj(value); end

    def error_message_for_obj(value); end

    def error_message_for_obj_recursive(value); end
  end

  class Anything < T::Types::Base; end
  class AttachedClassType < T::Types::Base; end
  class NoReturn < T::Types::Base; end
  class SelfType < T::Types::Base; end
  class Untyped < T::Types::Base; end

  class Simple < T::Types::Base
    def initialize(raw_type); end

    def raw_type; end

    def to_nilable; end

    module Private
      module Pool
        def self.type_for_module(mod); end
      end
    end
  end

  class ClassOf < T::Types::Base
    def initialize(type); end

    def type; end
  end

  class Enum < T::Types::Base
    def initialize(values); end

    def values; end
  end

  class TEnum < T::Types::Base
    def initialize(value); end

    def val; end
  end

  class FixedArray < T::Types::Base
    def initialize(types); end

    def types; end
  end

  class FixedHash < T::Types::Base
    def initialize(types); end

    def types; end
  end

  class Intersection < T::Types::Base
    def initialize(types); end

    def types; end
  end

  class Union < T::Types::Base
    def initialize(types); end

    def types; end

    def unwrap_nilable; end
  end

  class Proc < T::Types::Base
    def initialize(arg_types, returns); end

    def arg_types; end

    def returns; end
  end

  class TypeParameter < T::Types::Base
    def initialize(name); end
  end

  class TypeVariable < T::Types::Base
    def initialize(variance); end

    def variance; end
  end

  class TypeMember < T::Types::TypeVariable; end
  class TypeTemplate < T::Types::TypeVariable; end

  class TypedClass < T::Types::Base
    def initialize(type); end

    def type; end

    def underlying_class; end
  end

  class TypedModule < T::Types::Base
    def initialize(type); end

    def type; end

    def underlying_class; end
  end

  class TypedEnumerable < T::Types::Base
    def initialize(type); end

    def type; end

    def underlying_class; end
  end

  class TypedArray < T::Types::TypedEnumerable
    def new(*args); end

    class Untyped < T::Types::TypedArray; end
  end

  class TypedHash < T::Types::TypedEnumerable
    def initialize(keys:, values:); end

    def keys; end

    def values; end

    def new(*args, &block); end
  end

  class TypedEnumerator < T::Types::TypedEnumerable; end
  class TypedEnumeratorChain < T::Types::TypedEnumerable; end
  class TypedEnumeratorLazy < T::Types::TypedEnumerable; end
  class TypedRange < T::Types::TypedEnumerable; end
  class TypedSet < T::Types::TypedEnumerable; end
end
