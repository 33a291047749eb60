# typed: true

class Rational < Numeric
  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def +(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def -(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def *(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def /(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def quo(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  def %(other); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  def modulo(other); end

  #: (Integer) -> Rational
  #: (Numeric) -> Numeric
  def **(other); end

  #: -> Rational
  def +@; end

  #: -> Rational
  def -@; end

  #: -> Rational
  def abs; end

  #: -> Rational
  def magnitude; end

  #: -> Rational
  def to_r; end

  #: (Integer | Float | Rational | BigDecimal) -> Integer
  #: (top) -> Integer?
  def <=>(other); end

  #: -> Integer
  #: (Integer) -> Numeric
  def ceil(digits = nil); end

  #: -> Integer
  #: (Integer) -> Numeric
  def floor(digits = nil); end

  #: -> Integer
  #: (Integer) -> Numeric
  def truncate(digits = nil); end

  #: (?half: String | Symbol | nil) -> Integer
  #: (Integer, ?half: String | Symbol | nil) -> Numeric
  def round(digits = nil, half: nil); end

  #: (Numeric) -> Float
  def fdiv(other); end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: (?Numeric) -> Rational
  def rationalize(epsilon = nil); end

  #: (?Integer) -> BigDecimal
  def to_d(precision = nil); end
end
