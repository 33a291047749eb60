# typed: true

class Float < Numeric
  EPSILON = T.let(T.unsafe(nil), Float)
  INFINITY = T.let(T.unsafe(nil), Float)
  MAX = T.let(T.unsafe(nil), Float)
  MIN = T.let(T.unsafe(nil), Float)
  NAN = T.let(T.unsafe(nil), Float)
  DIG = T.let(T.unsafe(nil), Integer)
  MANT_DIG = T.let(T.unsafe(nil), Integer)
  MAX_10_EXP = T.let(T.unsafe(nil), Integer)
  MAX_EXP = T.let(T.unsafe(nil), Integer)
  MIN_10_EXP = T.let(T.unsafe(nil), Integer)
  MIN_EXP = T.let(T.unsafe(nil), Integer)
  RADIX = T.let(T.unsafe(nil), Integer)

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def +(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def -(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def *(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def /(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def **(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def quo(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  def fdiv(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  def %(other); end

  #: (Integer | Float | Rational) -> Float
  #: (BigDecimal) -> BigDecimal
  def modulo(other); end

  #: -> Float
  def +@; end

  #: -> Float
  def -@; end

  #: -> Float
  def abs; end

  #: -> Float
  def abs2; end

  #: -> Float
  def magnitude; end

  #: -> Float
  def next_float; end

  #: -> Float
  def prev_float; end

  #: -> Float
  def to_f; end

  #: (Integer | Float | Rational | BigDecimal) -> bool
  def <(other); end

  #: (Integer | Float | Rational | BigDecimal) -> bool
  def <=(other); end

  #: (Integer | Float | Rational | BigDecimal) -> bool
  def >(other); end

  #: (Integer | Float | Rational | BigDecimal) -> bool
  def >=(other); end

  #: (Integer | Float | Rational | BigDecimal) -> Integer
  #: (top) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def ===(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: -> Integer
  #: (Integer) -> (Integer | Float)
  def ceil(digits = nil); end

  #: -> Integer
  #: (Integer) -> (Integer | Float)
  def floor(digits = nil); end

  #: -> Integer
  #: (Integer) -> (Integer | Float)
  def truncate(digits = nil); end

  #: (?half: String | Symbol | nil) -> Integer
  #: (Integer, ?half: String | Symbol | nil) -> (Integer | Float)
  def round(digits = nil, half: nil); end

  #: (Integer | Float | Rational | BigDecimal) -> [Integer | Float | Rational | BigDecimal, Integer | Float | Rational | BigDecimal]
  def divmod(other); end

  #: -> bool
  def finite?; end

  #: -> bool
  def nan?; end

  #: -> bool
  def zero?; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: (?Numeric) -> Rational
  def rationalize(epsilon = nil); end

  #: (?Integer) -> BigDecimal
  def to_d(precision = nil); end

  #: -> Integer
  def to_i; end

  #: -> Integer
  def to_int; end

  #: -> Rational
  def to_r; end
end
