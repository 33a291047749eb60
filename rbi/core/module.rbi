# typed: true

class Module < Object
  extend T::Generic

  has_attached_class!(:out)

  #: -> Array[Module[top]]
  def self.nesting; end

  #: -> Array[Module[top]]
  def self.used_modules; end

  # Since Ruby 3.2.
  #: -> Array[untyped]
  def self.used_refinements; end

  #: (?bool) -> Array[Symbol]
  def self.constants(inherit = nil); end

  #: ?{ (?) [self: untyped] -> untyped } -> void
  def initialize(&block); end

  #: (Module[top]) -> bool?
  def <(other); end

  #: (Module[top]) -> bool?
  def <=(other); end

  #: (Module[top]) -> bool?
  def >(other); end

  #: (Module[top]) -> bool?
  def >=(other); end

  #: (Object) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (top) -> bool
  def ===(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: (BasicObject) -> bool
  def equal?(other); end

  #: (String | Symbol, String | Symbol) -> Symbol
  def alias_method(new_name, old_name); end

  #: -> Array[Module[top]]
  def ancestors; end

  #: -> Array[Module[top]]
  def included_modules; end

  #: (*(String | Symbol)) -> Array[Symbol]
  def attr(*names); end

  #: (*(String | Symbol)) -> Array[Symbol]
  def attr_reader(*names); end

  #: (*(String | Symbol)) -> Array[Symbol]
  def attr_writer(*names); end

  #: (*(String | Symbol)) -> Array[Symbol]
  def attr_accessor(*names); end

  #: (String | Symbol, String | Pathname) -> nil
  def autoload(name, path); end

  #: (String | Symbol, ?bool) -> String?
  def autoload?(name, inherit = nil); end

  #: (String, ?String?, ?Integer) -> untyped
  #: [U] () { (untyped) [self: untyped] -> U } -> U
  def class_eval(code = nil, file = nil, line = nil, &block); end

  #: (String, ?String?, ?Integer) -> untyped
  #: [U] () { (untyped) [self: untyped] -> U } -> U
  def module_eval(code = nil, file = nil, line = nil, &block); end

  #: (*untyped) { (?) [self: untyped] -> untyped } -> untyped
  def class_exec(*args, &block); end

  #: (*untyped) { (?) [self: untyped] -> untyped } -> untyped
  def module_exec(*args, &block); end

  #: (String | Symbol) -> bool
  def class_variable_defined?(name); end

  #: (String | Symbol) -> untyped
  def class_variable_get(name); end

  #: (String | Symbol) -> untyped
  def remove_class_variable(name); end

  #: (String | Symbol) -> untyped
  def remove_const(name); end

  #: (String | Symbol, untyped) -> untyped
  def class_variable_set(name, value); end

  #: (String | Symbol, untyped) -> untyped
  def const_set(name, value); end

  #: (?bool) -> Array[Symbol]
  def class_variables(inherit = nil); end

  #: (?bool) -> Array[Symbol]
  def constants(inherit = nil); end

  #: (String | Symbol, ?bool) -> bool
  def const_defined?(name, inherit = nil); end

  #: (String | Symbol, ?bool) -> bool
  def method_defined?(name, inherit = nil); end

  #: (String | Symbol, ?bool) -> bool
  def private_method_defined?(name, inherit = nil); end

  #: (String | Symbol, ?bool) -> bool
  def protected_method_defined?(name, inherit = nil); end

  #: (String | Symbol, ?bool) -> bool
  def public_method_defined?(name, inherit = nil); end

  #: (String | Symbol, ?bool) -> untyped
  def const_get(name, inherit = nil); end

  #: (Symbol) -> untyped
  def const_missing(name); end

  #: (String | Symbol, ?bool) -> [String, Integer]?
  def const_source_location(name, inherit = nil); end

  #: (String | Symbol, ?(Proc | Method | UnboundMethod)) ?{ (?) -> untyped } -> Symbol
  def define_method(name, body = nil, &block); end

  #: (*(String | Symbol)) -> self
  def deprecate_constant(*names); end

  #: (*(String | Symbol)) -> self
  def private_constant(*names); end

  #: (*(String | Symbol)) -> self
  def public_constant(*names); end

  #: (*(String | Symbol)) -> self
  def remove_method(*names); end

  #: (*(String | Symbol)) -> self
  def undef_method(*names); end

  #: -> self
  def freeze; end

  #: (*Module[top]) -> self
  def include(*modules); end

  #: (*Module[top]) -> self
  def prepend(*modules); end

  #: (Module[top]) -> bool
  def include?(other); end

  #: (String | Symbol) -> UnboundMethod
  def instance_method(name); end

  #: (String | Symbol) -> UnboundMethod
  def public_instance_method(name); end

  #: (?bool) -> Array[Symbol]
  def instance_methods(inherit = nil); end

  #: (?bool) -> Array[Symbol]
  def private_instance_methods(inherit = nil); end

  #: (?bool) -> Array[Symbol]
  def protected_instance_methods(inherit = nil); end

  #: (?bool) -> Array[Symbol]
  def public_instance_methods(inherit = nil); end

  # Since Ruby 3.2.
  #: -> Array[Symbol]
  def undefined_instance_methods; end

  #: -> String?
  def name; end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def private_class_method(*names); end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def public_class_method(*names); end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def private(*names); end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def protected(*names); end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def public(*names); end

  #: (*(String | Symbol | Array[String | Symbol])) -> self
  def module_function(*names); end

  # Since Ruby 3.2.
  #: -> Array[untyped]
  def refinements; end

  #: (Module[top]) { () [self: untyped] -> top } -> untyped
  def refine(target, &block); end

  #: (Module[top]) -> self
  def using(refinements); end

  #: (*Symbol) -> nil
  def ruby2_keywords(*names); end

  # Since Ruby 3.3.
  #: (String?) -> self
  def set_temporary_name(name); end

  #: -> bool
  def singleton_class?; end

  #: (Module[top]) -> untyped
  def append_features(base); end

  #: (Module[top]) -> untyped
  def prepend_features(base); end

  #: (untyped) -> untyped
  def extend_object(object); end

  #: (Module[top]) -> untyped
  def included(base); end

  #: (Module[top]) -> untyped
  def extended(base); end

  #: (Module[top]) -> untyped
  def prepended(base); end

  # Since Ruby 3.2.
  #: (Symbol) -> untyped
  def const_added(name); end

  #: (Symbol) -> untyped
  def method_added(name); end

  #: (Symbol) -> untyped
  def method_removed(name); end

  #: (Symbol) -> untyped
  def method_undefined(name); end
end

class Refinement < Module
  has_attached_class!(:out)

  # Since Ruby 3.3.
  #: -> Module[top]
  def target; end

  # Since Ruby 3.2.
  #: -> Module[top]
  def refined_class; end

  #: (*Module[top]) -> self
  def import_methods(*modules); end
end
