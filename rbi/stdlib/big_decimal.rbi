# typed: true

class BigDecimal < Numeric
  BASE = T.let(T.unsafe(nil), Integer)
  EXCEPTION_ALL = T.let(T.unsafe(nil), Integer)
  EXCEPTION_INFINITY = T.let(T.unsafe(nil), Integer)
  EXCEPTION_NaN = T.let(T.unsafe(nil), Integer)
  EXCEPTION_OVERFLOW = T.let(T.unsafe(nil), Integer)
  EXCEPTION_UNDERFLOW = T.let(T.unsafe(nil), Integer)
  EXCEPTION_ZERODIVIDE = T.let(T.unsafe(nil), Integer)
  ROUND_CEILING = T.let(T.unsafe(nil), Integer)
  ROUND_DOWN = T.let(T.unsafe(nil), Integer)
  ROUND_FLOOR = T.let(T.unsafe(nil), Integer)
  ROUND_HALF_DOWN = T.let(T.unsafe(nil), Integer)
  ROUND_HALF_EVEN = T.let(T.unsafe(nil), Integer)
  ROUND_HALF_UP = T.let(T.unsafe(nil), Integer)
  ROUND_MODE = T.let(T.unsafe(nil), Integer)
  ROUND_UP = T.let(T.unsafe(nil), Integer)
  SIGN_NaN = T.let(T.unsafe(nil), Integer)
  SIGN_NEGATIVE_FINITE = T.let(T.unsafe(nil), Integer)
  SIGN_NEGATIVE_INFINITE = T.let(T.unsafe(nil), Integer)
  SIGN_NEGATIVE_ZERO = T.let(T.unsafe(nil), Integer)
  SIGN_POSITIVE_FINITE = T.let(T.unsafe(nil), Integer)
  SIGN_POSITIVE_INFINITE = T.let(T.unsafe(nil), Integer)
  SIGN_POSITIVE_ZERO = T.let(T.unsafe(nil), Integer)
  INFINITY = T.let(T.unsafe(nil), BigDecimal)
  NAN = T.let(T.unsafe(nil), BigDecimal)

  #: -> Integer
  def self.double_fig; end

  #: (String) -> BigDecimal
  def self.interpret_loosely(text); end

  #: (?Integer?) -> Integer
  def self.limit(digits = nil); end

  #: (Integer, ?untyped) -> Integer
  def self.mode(kind, setting = nil); end

  #: [U] () { -> U } -> U
  def self.save_exception_mode(&block); end

  #: [U] () { -> U } -> U
  def self.save_limit(&block); end

  #: [U] () { -> U } -> U
  def self.save_rounding_mode(&block); end

  #: (Integer | Float | Rational | BigDecimal | String, ?Integer) -> void
  def initialize(value, digits = nil); end

  #: (Numeric) -> BigDecimal
  def +(other); end

  #: (Numeric) -> BigDecimal
  def -(other); end

  #: (Numeric) -> BigDecimal
  def *(other); end

  #: (Numeric) -> BigDecimal
  def /(other); end

  #: (Numeric) -> BigDecimal
  def %(other); end

  #: (Numeric) -> BigDecimal
  def **(other); end

  #: (Numeric) -> BigDecimal
  def modulo(other); end

  #: (Numeric) -> BigDecimal
  def remainder(other); end

  #: (Numeric) -> BigDecimal
  def fdiv(other); end

  #: (Numeric, ?Integer) -> BigDecimal
  def power(other, digits = nil); end

  #: (Numeric, ?Integer) -> BigDecimal
  def quo(other, digits = nil); end

  #: (Numeric, Integer) -> BigDecimal
  def add(other, digits); end

  #: (Numeric, Integer) -> BigDecimal
  def sub(other, digits); end

  #: (Numeric, Integer) -> BigDecimal
  def mult(other, digits); end

  #: -> BigDecimal
  def +@; end

  #: -> BigDecimal
  def -@; end

  #: -> BigDecimal
  def abs; end

  #: -> BigDecimal
  def fix; end

  #: -> BigDecimal
  def frac; end

  #: -> BigDecimal
  def to_d; end

  #: (Numeric) -> Integer
  #: (top) -> Integer?
  def <=>(other); end

  #: -> Integer
  #: (Integer) -> BigDecimal
  def ceil(digits = nil); end

  #: -> Integer
  #: (Integer) -> BigDecimal
  def floor(digits = nil); end

  #: -> Integer
  #: (Integer) -> BigDecimal
  def truncate(digits = nil); end

  #: -> Integer
  #: (Integer, ?(Integer | Symbol), ?half: String | Symbol | nil) -> BigDecimal
  def round(digits = nil, mode = nil, half: nil); end

  #: (Numeric) -> Integer
  #: (Numeric, Integer) -> BigDecimal
  def div(other, digits = nil); end

  #: (Numeric) -> [BigDecimal, BigDecimal]
  def divmod(other); end

  #: -> Integer
  def exponent; end

  #: -> Integer
  def n_significant_digits; end

  #: -> Integer
  def precision; end

  #: -> Integer
  def scale; end

  #: -> Integer
  def sign; end

  #: -> String
  def inspect; end

  #: -> String
  def to_digits; end

  #: -> bool
  def nan?; end

  #: -> [Integer, Integer]
  def precision_scale; end

  #: -> [Integer, String, Integer, Integer]
  def split; end

  #: (Integer) -> BigDecimal
  def sqrt(digits); end

  #: -> Rational
  def to_r; end

  #: (?(String | Integer)) -> String
  def to_s(format = nil); end
end

module BigMath
  #: (Numeric) -> BigDecimal
  def E(digits); end

  #: (Numeric) -> BigDecimal
  def self.E(digits); end

  #: (Numeric) -> BigDecimal
  def PI(digits); end

  #: (Numeric) -> BigDecimal
  def self.PI(digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def atan(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.atan(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def cos(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.cos(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def sin(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.sin(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def sqrt(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.sqrt(x, digits); end

  # Since Ruby 4.0.
  #: (Numeric, Numeric) -> BigDecimal
  def exp(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.exp(x, digits); end

  # Since Ruby 4.0.
  #: (Numeric, Numeric) -> BigDecimal
  def log(x, digits); end

  #: (Numeric, Numeric) -> BigDecimal
  def self.log(x, digits); end
end
