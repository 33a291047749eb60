# typed: true

class Method < Object
  #: (top) -> bool
  def ==(other); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def call(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def [](*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def ===(*args, &block); end

  #: (untyped) -> Proc
  def <<(other); end

  #: (untyped) -> Proc
  def >>(other); end

  #: -> Integer
  def arity; end

  #: (?Integer) -> Proc
  def curry(arity = nil); end

  #: -> Symbol
  def name; end

  #: -> Symbol
  def original_name; end

  #: -> Module[top]
  def owner; end

  #: -> Array[Array[Symbol]]
  def parameters; end

  #: -> untyped
  def receiver; end

  #: -> untyped
  def source_location; end

  #: -> Method?
  def super_method; end

  #: -> Proc
  def to_proc; end

  #: -> UnboundMethod
  def unbind; end
end

class UnboundMethod < Object
  #: (top) -> bool
  def ==(other); end

  #: -> Integer
  def arity; end

  #: (BasicObject) -> Method
  def bind(receiver); end

  #: (BasicObject, *untyped) ?{ (?) -> untyped } -> untyped
  def bind_call(receiver, *args, &block); end

  #: -> Symbol
  def name; end

  #: -> Symbol
  def original_name; end

  #: -> Module[top]
  def owner; end

  #: -> Array[[Symbol, Symbol]]
  def parameters; end

  #: -> [String, Integer]?
  def source_location; end

  #: -> UnboundMethod?
  def super_method; end
end

class Binding < Object
  #: (String, ?String, ?Integer) -> untyped
  def eval(code, file = nil, line = nil); end

  #: (*untyped) -> untyped
  def irb(*args); end

  #: (String | Symbol) -> bool
  def local_variable_defined?(name); end

  # Since Ruby 4.0.
  #: (String | Symbol) -> bool
  def implicit_parameter_defined?(name); end

  #: (String | Symbol) -> untyped
  def local_variable_get(name); end

  # Since Ruby 4.0.
  #: (String | Symbol) -> untyped
  def implicit_parameter_get(name); end

  #: (String | Symbol, untyped) -> untyped
  def local_variable_set(name, value); end

  #: -> Array[Symbol]
  def local_variables; end

  # Since Ruby 4.0.
  #: -> Array[Symbol]
  def implicit_parameters; end

  #: -> untyped
  def receiver; end

  #: -> [String, Integer]
  def source_location; end
end
