# typed: true

# What the extension in ext/granita defines for lib/, beyond the public methods in rbi/t.

module Granita::Native
  class << self
    #: (bool, bool, Integer?, bool) -> void
    def configure(checks, deep_checks, deep_sample, strict); end

    #: -> bool
    def checks?; end

    #: -> bool
    def deep_checks?; end

    #: (Symbol, String) -> untyped
    def parse_notation(rule, text); end

    #: (T::Types::Base, untyped) -> bool
    def accepts?(type, value); end

    #: (T::Types::Base) -> void
    def attach_plan(type); end

    #: (T::Types::Base, untyped) -> bool
    def accepts_elements?(type, value); end

    #: (T::Types::Base) -> String?
    def type_name(type); end

    #: (T::Types::Base, untyped) -> bool
    def subtype?(type, other); end

    #: (T::Types::Base, T::Types::Base) -> bool
    def stock_subtype?(type, other); end

    #: (Array[T::Types::Base]) -> Array[T::Types::Base]
    def union_members(types); end

    #: (Array[T::Types::Base]) -> Array[T::Types::Base]
    def intersection_members(types); end

    #: (Module[top]) -> String?
    def module_name(mod); end

    #: -> Class[Set[untyped]]
    def set_class; end

    #: (Module[top], Symbol) -> void
    def register_type_class(klass, kind); end

    #: (Module[top]) -> Module[top]?
    def built_in_behind(klass); end

    #: (Module[top], Symbol) -> void
    def note_patch(klass, name); end

    #: (Module[top]) -> T::Private::Methods::Table?
    def signed_methods(mod); end

    #: (Module[top], T::Private::Methods::Table) -> T::Private::Methods::Table
    def set_signed_methods(mod, table); end

    #: (Array[untyped]?, Array[Symbol]) -> bool
    def mentions?(tree, leaves); end

    #: (Symbol | String) -> bool
    def plain_name?(name); end

    #: (untyped, untyped) -> bool
    def same_tree?(left, right); end

    #: (Array[Array[Symbol]], untyped, untyped) -> Array[untyped]?
    def typed_parameters(parameters, raw_types, utils); end

    #: (Class[top], bool) -> void
    def define_abstract_new(klass, inherits_plain_new); end

    #: (Class[top], Module[top]) -> void
    def define_enum_lookup(base, helpers); end

    #: (Class[top], Hash[untyped, untyped]) -> void
    def index_enum(enum, mapping); end

    #: (Class[top], Symbol) -> void
    def note_enum_method(enum, name); end
  end

  module Calls
    OMITTED = T.let(T.unsafe(nil), Symbol)
  end

  module Core
    #: (untyped, Symbol, *untyped) -> untyped
    def self.call(receiver, name, *arguments); end
  end

  class Guard
    #: (T::Private::Methods::SignedMethod) -> Guard
    def self.for(signed_method); end

    #: -> Integer
    def number; end

    #: (Array[untyped], T::Types::Base?, T::Types::Base, Module[top]?, untyped, untyped, Integer) -> void
    def arm(parameters, receiver, result, void, target, home, warm_up); end
  end

  class HiddenName
    #: -> HiddenName
    def self.reserve; end

    #: -> Symbol
    def to_sym; end
  end

  module Props
    class Part; end

    class << self
      #: -> void
      def forget_plans; end

      #: -> void
      def note_method_change; end

      #: (Module[top]) -> void
      def define_constructor(mod); end

      #: (Module[top], Module[top]) -> void
      def define_serialization(methods, class_methods); end

      #: (Module[top]) -> void
      def define_deep_clone(methods); end

      #: (Module[top], Symbol, Proc) -> void
      def define_writer(owner, name, setter_proc); end

      #: (singleton(T::Props::Private::Setter)) -> void
      def compile_writers_with(compiler); end

      #: (Object, Module[top], Symbol?, T::Types::Base?, bool) -> Part
      def setter(assigner, klass, variable, type, takes_nil); end

      #: (Module[top], Symbol, Symbol, Object, Symbol, untyped) -> Part
      def parameter(klass, name, variable, setter, fallback, operand); end

      #: (Array[Object], Object) -> Part
      def constructor(parameters, decorator); end

      #: (Symbol, *untyped) -> Part
      def conversion(kind, *operands); end

      #: (Symbol, Object?, Object?, Module[top]) -> Part
      def collection_conversion(kind, first, second, helper); end

      #: (Module[top], Symbol, Symbol, String, Object?, Symbol, untyped) -> Part
      def field(klass, name, variable, key, conversion, fallback, operand); end

      #: (Array[Object], bool) -> Part
      def layout(fields, has_distinct_keys); end

      #: (Module[top], T::Props::Private::Route) -> Part
      def shortcut(start, route); end

      #: (Object, Object, Object) -> Part
      def shortcuts(instances, class_methods, decorator); end
    end
  end
end

module T::Props::Serializable
  private

  #: (untyped) -> untyped
  def recursive_stringify_keys(value); end
end

module T::Props::Utils
  #: (untyped) -> untyped
  def self.deep_clone(value); end
end
