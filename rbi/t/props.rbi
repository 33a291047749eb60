# typed: true

module T::Props
  extend T::Helpers

  mixes_in_class_methods(T::Props::ClassMethods)

  class Error < StandardError; end
  class InvalidValueError < T::Props::Error; end
  class ImmutableProp < T::Props::Error; end

  module ClassMethods
    #: (Symbol, untyped, **untyped) -> void
    def prop(name, type, **rules); end

    #: (Symbol, untyped, **untyped) -> void
    def const(name, type, **rules); end

    def props; end

    def plugins; end

    def plugin(mod); end

    def decorator; end

    def decorator_class; end

    def reload_decorator!; end

    def validate_prop_value(prop, value); end

    def included(child); end

    def prepended(child); end

    def extended(child); end

    def inherited(child); end
  end

  module CustomType
    include Kernel
    extend T::Helpers

    abstract!

    def instance?(value); end

    def valid?(value); end

    # @abstract
    #: (untyped) -> untyped
    def serialize(value); end

    #: (untyped) -> untyped
    def deserialize(value); end

    def self.scalar_type?(value); end

    def self.valid_serialization?(value); end

    def self.checked_serialize(instance); end
  end

  class Decorator
    Rules = T.type_alias { T::Hash[Symbol, T.untyped] }
    DecoratedInstance = T.type_alias { Object }
    PropType = T.type_alias { T.any(T::Types::Base, T::Props::CustomType) }
    PropTypeOrClass = T.type_alias { T.any(PropType, T::Module[T.anything]) }

    class NoRulesError < StandardError; end

    def initialize(klass); end

    def props; end

    def all_props; end

    def decorated_class; end

    def prop_rules(prop); end

    def add_prop_definition(prop, rules); end

    def valid_rule_key?(key); end

    def validate_prop_value(prop, value); end

    def prop_defined(name, type, rules = {}); end

    def prop_validate_definition!(name, klass, rules, type); end

    def prop_get(instance, prop, rules = {}); end

    def prop_get_if_set(instance, prop, rules = {}); end

    def prop_set(instance, prop, value, rules = {}); end

    alias get prop_get_if_set

    alias set prop_set

    def foreign_prop_get(instance, prop, foreign_class, rules = {}, options = {}); end

    def model_inherited(child); end

    def plugin(mod); end
  end

  module Plugin
    include T::Props
    extend T::Helpers

    mixes_in_class_methods(T::Props::Plugin::ClassMethods)

    module ClassMethods
      def included(child); end
    end
  end

  module Optional
    include T::Props::Plugin

    module DecoratorMethods; end
  end

  module WeakConstructor
    include T::Props::Optional

    def initialize(hash = {}); end

    module DecoratorMethods; end
  end

  module Constructor
    include T::Props::WeakConstructor

    module DecoratorMethods; end
  end

  module PrettyPrintable
    include T::Props::Plugin

    def inspect; end

    def pretty_inspect; end

    def pretty_print(printer); end

    module DecoratorMethods; end
  end

  module Serializable
    include T::Props::Plugin
    include T::Props::Optional
    include T::Props::PrettyPrintable
    extend T::Helpers

    mixes_in_class_methods(T::Props::Serializable::ClassMethods)

    def serialize(strict = true); end

    def deserialize(hash, strict = false); end

    def with(changed_props); end

    module ClassMethods
      def from_hash(hash, strict = false); end

      def from_hash!(hash); end

      def prop_by_serialized_forms; end
    end

    module DecoratorMethods; end
  end

  module TypeValidation
    include T::Props::Plugin

    class UnderspecifiedType < ArgumentError; end
    module DecoratorMethods; end
  end

  module Utils
    def self.deep_clone_object(object, freeze: false); end

    def self.need_nil_read_check?(rules); end

    def self.need_nil_write_check?(rules); end

    def self.required_prop?(rules); end

    def self.optional_prop?(rules); end

    def self.merge_serialized_optional_rule(rules); end
  end

  module HasLazilySpecializedMethods
    module DecoratorMethods; end
  end

  module GeneratedCodeValidation; end
  module Private; end
end

class T::InexactStruct
  include T::Props
  include T::Props::Serializable
  include T::Props::Constructor
end

class T::Struct < T::InexactStruct; end
class T::ImmutableStruct < T::InexactStruct; end
