# typed: true
# frozen_string_literal: true

autoload :Set, "set" unless Object.const_defined?(:Set)

module T
  autoload :Generic, "#{__dir__}/generic"

  # The classes of type objects.
  module Types
    autoload :Anything, "#{__dir__}/types/anything"
    autoload :AttachedClassType, "#{__dir__}/types/attached_class_type"
    autoload :ClassOf, "#{__dir__}/types/class_of"
    autoload :Enum, "#{__dir__}/types/enum"
    autoload :FixedArray, "#{__dir__}/types/fixed_array"
    autoload :FixedHash, "#{__dir__}/types/fixed_hash"
    autoload :Intersection, "#{__dir__}/types/intersection"
    autoload :NoReturn, "#{__dir__}/types/no_return"
    autoload :Proc, "#{__dir__}/types/proc"
    autoload :SelfType, "#{__dir__}/types/self_type"
    autoload :TEnum, "#{__dir__}/types/t_enum"
    autoload :TypeMember, "#{__dir__}/types/type_member"
    autoload :TypeParameter, "#{__dir__}/types/type_parameter"
    autoload :TypeTemplate, "#{__dir__}/types/type_template"
    autoload :TypeVariable, "#{__dir__}/types/type_variable"
    autoload :TypedArray, "#{__dir__}/types/typed_array"
    autoload :TypedClass, "#{__dir__}/types/typed_class"
    autoload :TypedEnumerable, "#{__dir__}/types/typed_enumerable"
    autoload :TypedEnumerator, "#{__dir__}/types/typed_enumerator"
    autoload :TypedEnumeratorChain, "#{__dir__}/types/typed_enumerator_chain"
    autoload :TypedEnumeratorLazy, "#{__dir__}/types/typed_enumerator_lazy"
    autoload :TypedHash, "#{__dir__}/types/typed_hash"
    autoload :TypedModule, "#{__dir__}/types/typed_module"
    autoload :TypedRange, "#{__dir__}/types/typed_range"
    autoload :TypedSet, "#{__dir__}/types/typed_set"
  end

  module Private
    module Types
      autoload :Description, "#{__dir__}/private/types/description"
      autoload :NotTyped, "#{__dir__}/private/types/not_typed"
      autoload :StringHolder, "#{__dir__}/private/types/string_holder"
      autoload :Void, "#{__dir__}/private/types/void"
    end
  end
end

require_relative "private/types/patches"
require_relative "types/base"
require_relative "types/simple"
require_relative "types/union"
require_relative "private/types/simple_pair_union"
require_relative "types/untyped"
require_relative "private/types/type_alias"
require_relative "private/types/constructors"
require_relative "functions"
require_relative "utils/private"
require_relative "utils/types"
require_relative "private/casts"
require_relative "boolean"
