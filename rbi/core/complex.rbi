# typed: true

class Complex < Numeric
  I = T.let(T.unsafe(nil), Complex)

  #: (Numeric, ?Numeric) -> Complex
  def self.polar(first, second = nil); end

  #: (Numeric, ?Numeric) -> Complex
  def self.rect(first, second = nil); end

  #: (Numeric, ?Numeric) -> Complex
  def self.rectangular(first, second = nil); end

  #: (Numeric) -> Complex
  def +(other); end

  #: (Numeric) -> Complex
  def -(other); end

  #: (Numeric) -> Complex
  def *(other); end

  #: (Numeric) -> Complex
  def /(other); end

  #: (Numeric) -> Complex
  def **(other); end

  #: (Numeric) -> Complex
  def quo(other); end

  #: (Numeric) -> Complex
  def fdiv(other); end

  #: (top) -> Integer?
  def <=>(other); end

  #: -> Numeric
  def abs; end

  #: -> Numeric
  def magnitude; end

  #: -> (Integer | Float | Rational | BigDecimal)
  def real; end

  #: -> (Integer | Float | Rational | BigDecimal)
  def imag; end

  #: -> (Integer | Float | Rational | BigDecimal)
  def imaginary; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: (?Numeric) -> Rational
  def rationalize(epsilon = nil); end

  #: -> Rational
  def to_r; end
end
