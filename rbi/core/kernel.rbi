# typed: true

module Kernel
  def class; end

  #: -> Class[top]
  def singleton_class; end

  #: (top) -> bool
  def !~(other); end

  #: (top) -> bool
  def ===(other); end

  #: (top) -> bool
  def eql?(other); end

  # Until Ruby 3.1.
  #: (top) -> nil
  def =~(other); end

  #: (untyped) -> Integer?
  def <=>(other); end

  #: (?freeze: bool?) -> self
  def clone(freeze: nil); end

  #: -> self
  def dup; end

  #: -> self
  def freeze; end

  #: -> self
  def itself; end

  # Until Ruby 3.1.
  #: -> self
  def taint; end

  # Until Ruby 3.1.
  #: -> self
  def untaint; end

  # Until Ruby 3.1.
  #: -> self
  def trust; end

  # Until Ruby 3.1.
  #: -> self
  def untrust; end

  #: -> bool
  def frozen?; end

  #: -> bool
  def nil?; end

  # Until Ruby 3.1.
  #: -> bool
  def tainted?; end

  # Until Ruby 3.1.
  #: -> bool
  def untrusted?; end

  #: -> bool
  def block_given?; end

  #: -> Integer
  def hash; end

  #: -> Integer
  def object_id; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: (?untyped) -> nil
  def display(port = nil); end

  #: (Module[top]) -> bool
  def is_a?(klass); end

  #: (Module[top]) -> bool
  def kind_of?(klass); end

  #: (Class[top]) -> bool
  def instance_of?(klass); end

  #: (String | Symbol, ?BasicObject) -> bool
  def respond_to?(name, include_all = nil); end

  #: (String | Symbol, *untyped) ?{ (?) -> untyped } -> untyped
  def send(name, *args, &block); end

  #: (String | Symbol, *untyped) ?{ (?) -> untyped } -> untyped
  def public_send(name, *args, &block); end

  #: { (untyped) -> void } -> self
  def tap(&block); end

  #: [U] () { (untyped) -> U } -> U
  #: -> untyped
  def then(&block); end

  #: [U] () { (untyped) -> U } -> U
  #: -> untyped
  def yield_self(&block); end

  #: (?Symbol, *untyped) ?{ (?) -> untyped } -> Enumerator[untyped]
  def enum_for(name = nil, *args, &block); end

  #: (?Symbol, *untyped) ?{ (?) -> untyped } -> Enumerator[untyped]
  def to_enum(name = nil, *args, &block); end

  #: (*Module[top]) -> self
  def extend(*modules); end

  #: (String | Symbol, ?(Proc | Method | UnboundMethod)) ?{ (?) -> untyped } -> Symbol
  def define_singleton_method(name, body = nil, &block); end

  #: (String | Symbol) -> Method
  def method(name); end

  #: (String | Symbol) -> Method
  def public_method(name); end

  #: (String | Symbol) -> Method
  def singleton_method(name); end

  #: (?bool) -> Array[Symbol]
  def methods(all = nil); end

  #: (?bool) -> Array[Symbol]
  def private_methods(all = nil); end

  #: (?bool) -> Array[Symbol]
  def protected_methods(all = nil); end

  #: (?bool) -> Array[Symbol]
  def public_methods(all = nil); end

  #: (?bool) -> Array[Symbol]
  def singleton_methods(all = nil); end

  #: -> Array[Symbol]
  def instance_variables; end

  #: -> Array[Symbol]
  def local_variables; end

  #: -> Array[Symbol]
  def global_variables; end

  #: (String | Symbol) -> bool
  def instance_variable_defined?(name); end

  #: (String | Symbol) -> untyped
  def instance_variable_get(name); end

  #: (String | Symbol) -> untyped
  def remove_instance_variable(name); end

  #: (String | Symbol, untyped) -> untyped
  def instance_variable_set(name, value); end

  #: (nil) -> Array[untyped]
  #: [U] (nil | Enumerable[U] | U) -> Array[U]
  def Array(value); end

  #: (Integer | Float | Rational | BigDecimal | String, ?Integer, ?exception: bool) -> BigDecimal
  def BigDecimal(value, digits = nil, exception: nil); end

  #: (Numeric | String, ?(Numeric | String), ?exception: bool) -> Complex
  def Complex(real, imaginary = nil, exception: nil); end

  #: (top, ?exception: bool) -> Float
  def Float(value, exception: nil); end

  #: (untyped) -> Hash[untyped, untyped]
  def Hash(value); end

  #: (top, ?Integer, ?exception: bool) -> Integer
  def Integer(value, base = nil, exception: nil); end

  #: (Numeric | String | Object, ?(Numeric | String), ?exception: bool) -> Rational
  def Rational(numerator, denominator = nil, exception: nil); end

  #: (Object) -> String
  def String(value); end

  #: (String | Pathname) -> Pathname
  def Pathname(path); end

  #: -> Symbol?
  def __callee__; end

  #: -> Symbol?
  def __method__; end

  #: -> String?
  def __dir__; end

  #: (String) -> String
  def `(command); end

  #: (?String) -> bot
  def abort(message = nil); end

  #: (?(Integer | bool)) -> bot
  def exit(status = nil); end

  #: (?(Integer | bool)) -> bot
  def exit!(status = nil); end

  #: { () -> top } -> Proc
  def at_exit(&block); end

  #: (String | Symbol, String) -> nil
  def autoload(name, path); end

  #: (String | Symbol, ?bool) -> String?
  def autoload?(name, inherit = nil); end

  #: -> Binding
  def binding; end

  #: -> Array[String]
  #: (Integer | Range[Integer?], ?Integer?) -> Array[String]?
  def caller(start = nil, length = nil); end

  #: -> Array[Thread::Backtrace::Location]
  #: (Integer | Range[Integer?], ?Integer?) -> Array[Thread::Backtrace::Location]?
  def caller_locations(start = nil, length = nil); end

  #: (?Object) { (untyped) -> untyped } -> untyped
  def catch(tag = nil, &block); end

  #: (Object, ?BasicObject) -> bot
  def throw(tag, value = nil); end

  #: (String, ?Binding?, ?String?, ?Integer) -> untyped
  def eval(code, binding = nil, file = nil, line = nil); end

  #: (*untyped) -> bot
  def exec(*args); end

  #: (untyped, *untyped) -> Integer
  def spawn(command, *args); end

  #: (untyped, *untyped) -> bool?
  def system(command, *args); end

  #: -> Integer?
  #: { () -> top } -> Integer
  def fork(&block); end

  #: (?untyped, ?untyped, ?Array[untyped]?, ?cause: untyped, **untyped) -> bot
  def raise(exception = nil, message = nil, backtrace = nil, cause: nil, **details); end

  #: (?untyped, ?untyped, ?Array[untyped]?, ?cause: untyped, **untyped) -> bot
  def fail(exception = nil, message = nil, backtrace = nil, cause: nil, **details); end

  #: (String, *top) -> String
  def format(format, *args); end

  #: (String, *top) -> String
  def sprintf(format, *args); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String
  def gets(separator = nil, limit = nil, chomp: nil); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> String
  def readline(separator = nil, limit = nil, chomp: nil); end

  #: (?(String | Integer | nil), ?Integer, ?chomp: bool) -> Array[String]
  def readlines(separator = nil, limit = nil, chomp: nil); end

  sig { params(block: T.untyped).returns(Proc) }
  def lambda(&block); end

  sig { params(block: T.untyped).returns(Proc) }
  def proc(&block); end

  #: (String | Pathname, ?(bool | Module[top])) -> bool
  def load(path, wrap = nil); end

  #: (String) -> bool
  def require(path); end

  #: (String | Pathname) -> bool
  def require_relative(path); end

  #: (untyped, *untyped) -> untyped
  def gem(name, *requirements); end

  #: { () -> top } -> bot
  #: -> Enumerator[untyped]
  def loop(&block); end

  #: (untyped, *untyped) ?{ (?) -> untyped } -> untyped
  def open(path, *args, &block); end

  #: -> nil
  #: [U] (U) -> U
  #: [U] (U, U, *U) -> Array[U]
  def p(value = nil, second = nil, *others); end

  #: (*top) -> untyped
  def pp(*values); end

  #: (*BasicObject) -> nil
  def print(*values); end

  #: (*BasicObject) -> nil
  def puts(*values); end

  #: (*top) -> nil
  def printf(*args); end

  #: (Integer) -> Integer
  #: (String) -> String
  def putc(character); end

  #: (*top, ?uplevel: Integer?, ?category: Symbol?) -> nil
  def warn(*messages, uplevel: nil, category: nil); end

  #: -> Float
  #: (Integer) -> Integer
  #: (Range[Integer]) -> Integer
  #: (Float | Range[Float] | nil) -> Float
  #: (Numeric | Range[Numeric]) -> Numeric
  def rand(max = nil); end

  #: (?Numeric) -> Integer
  def srand(seed = nil); end

  #: (Array[untyped]?, ?Array[untyped]?, ?Array[untyped]?, ?Numeric?) -> Array[Array[untyped]]?
  def select(read, write = nil, error = nil, timeout = nil); end

  #: (Proc?) -> Proc?
  def set_trace_func(tracer); end

  #: -> bot
  #: (Numeric?) -> Integer
  def sleep(duration = nil); end

  #: (Integer, *untyped) -> untyped
  def syscall(number, *args); end

  #: (String | Integer, untyped, ?untyped) -> untyped
  def test(command, file, other = nil); end

  #: (String | Symbol, ?untyped) ?{ (?) -> untyped } -> untyped
  def trace_var(name, command = nil, &block); end

  #: (String | Symbol, ?untyped) ?{ (?) -> untyped } -> untyped
  def untrace_var(name, command = nil, &block); end

  #: (Integer | String | Symbol, ?untyped) ?{ (Integer) -> top } -> untyped
  def trap(signal, command = nil, &block); end

  #: (String | URI::Generic) -> URI::Generic
  def URI(uri); end

  #: -> String
  def pretty_inspect; end

  private

  #: (String | Symbol, ?bool) -> bool
  def respond_to_missing?(name, include_all = nil); end

  def initialize_copy(original); end

  def initialize_dup(original); end

  def initialize_clone(original, freeze: nil); end
end
