# typed: true

class Integer < Numeric
  #: (Numeric) -> Integer
  def self.sqrt(value); end

  #: (top) -> Integer?
  def self.try_convert(value); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  #: (Integer | Float) -> (Integer | Float)
  def +(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  #: (Integer | Float) -> (Integer | Float)
  def -(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  #: (Integer | Float) -> (Integer | Float)
  def *(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Complex) -> Complex
  #: (Integer | Float) -> (Integer | Float)
  def /(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Integer | Float) -> (Integer | Float)
  def %(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Integer | Float) -> (Integer | Float)
  def modulo(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (Rational) -> Rational
  #: (BigDecimal) -> BigDecimal
  #: (Integer | Float) -> (Integer | Float)
  def remainder(other); end

  #: (Integer) -> Integer
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Numeric) -> Numeric
  def **(other); end

  #: (Integer, ?Integer) -> Integer
  #: (Float, ?Integer) -> Float
  #: (Numeric, ?Integer) -> Numeric
  def pow(exponent, modulus = nil); end

  #: (Integer) -> Integer
  def &(other); end

  #: (Integer) -> Integer
  def |(other); end

  #: (Integer) -> Integer
  def ^(other); end

  #: (Integer) -> Integer
  def <<(other); end

  #: (Integer) -> Integer
  def >>(other); end

  #: (Integer) -> Integer
  def gcd(other); end

  #: (Integer) -> Integer
  def lcm(other); end

  #: -> Integer
  def +@; end

  #: -> Integer
  def -@; end

  #: -> Integer
  def ~; end

  #: -> Integer
  def abs; end

  #: -> Integer
  def abs2; end

  #: -> Integer
  def magnitude; end

  #: -> Integer
  def bit_length; end

  #: -> Integer
  def denominator; end

  #: -> Integer
  def numerator; end

  #: -> Integer
  def next; end

  #: -> Integer
  def succ; end

  #: -> Integer
  def pred; end

  #: -> Integer
  def ord; end

  #: -> Integer
  def size; end

  #: -> Integer
  def to_i; end

  #: -> Integer
  def to_int; end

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

  #: (Integer | Float | Rational | BigDecimal | Range[Integer?], ?Integer) -> Integer
  def [](bit, length = nil); end

  #: (Integer) -> bool
  def allbits?(mask); end

  #: (Integer) -> bool
  def anybits?(mask); end

  #: (Integer) -> bool
  def nobits?(mask); end

  #: (?Integer) -> Integer
  def ceil(digits = nil); end

  #: (?Integer) -> Integer
  def floor(digits = nil); end

  #: (?Integer) -> Integer
  def truncate(digits = nil); end

  #: (?Integer, ?half: String | Symbol | nil) -> Integer
  def round(digits = nil, half: nil); end

  # Since Ruby 3.2.
  #: (Integer | Float | Rational | BigDecimal) -> Integer
  def ceildiv(other); end

  #: (Integer | Float | Rational | BigDecimal) -> Integer
  def div(other); end

  #: (?(String | Encoding)) -> String
  def chr(encoding = nil); end

  #: (?Integer) -> Array[Integer]
  def digits(base = nil); end

  #: (Integer) -> [Integer, Integer]
  #: (Integer | Float | Rational | BigDecimal) -> [Integer | Float | Rational | BigDecimal, Integer | Float | Rational | BigDecimal]
  def divmod(other); end

  #: (Integer) { (Integer) -> top } -> Integer
  #: (Integer) -> Enumerator[Integer]
  def downto(limit, &block); end

  #: (Integer) { (Integer) -> top } -> Integer
  #: (Integer) -> Enumerator[Integer]
  def upto(limit, &block); end

  #: -> bool
  def even?; end

  #: -> bool
  def odd?; end

  #: -> bool
  def zero?; end

  #: (Integer | Float | Rational | BigDecimal) -> Float
  def fdiv(other); end

  #: (Integer) -> [Integer, Integer]
  def gcdlcm(other); end

  #: (?Integer) -> String
  def inspect(base = nil); end

  #: (?Integer) -> String
  def to_s(base = nil); end

  #: (Integer | Rational) -> Rational
  #: (Float) -> Float
  #: (BigDecimal) -> BigDecimal
  #: (Numeric) -> Numeric
  def quo(other); end

  #: (?Numeric) -> Rational
  def rationalize(epsilon = nil); end

  #: { (Integer) -> top } -> Integer
  #: -> Enumerator[Integer]
  def times(&block); end

  #: -> BigDecimal
  def to_d; end

  #: -> Float
  def to_f; end

  #: -> Rational
  def to_r; end
end
