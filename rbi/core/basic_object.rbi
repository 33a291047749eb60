# typed: true

class BasicObject
  #: -> void
  def initialize; end

  #: -> bool
  def !; end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def !=(other); end

  #: (BasicObject) -> bool
  def equal?(other); end

  #: -> Integer
  def __id__; end

  #: (Symbol, *untyped) ?{ (?) -> untyped } -> untyped
  def __send__(name, *args, &block); end

  #: (?String, ?String, ?Integer) -> untyped
  #: [U] () { () [self: untyped] -> U } -> U
  def instance_eval(code = nil, file = nil, line = nil, &block); end

  sig { type_parameters(:U).params(block: T.proc.bind(T.untyped).returns(T.type_parameter(:U))).returns(T.type_parameter(:U)) }
  sig { type_parameters(:U).params(args: T.untyped, block: T.proc.bind(T.untyped).params(arg: T.untyped).returns(T.type_parameter(:U))).returns(T.type_parameter(:U)) }
  def instance_exec(*args, &block); end

  private

  #: (Symbol, *untyped) -> untyped
  def method_missing(name, *args); end

  #: (Symbol) -> untyped
  def singleton_method_added(name); end

  #: (Symbol) -> untyped
  def singleton_method_removed(name); end

  #: (Symbol) -> untyped
  def singleton_method_undefined(name); end
end
