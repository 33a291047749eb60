# typed: true

module Math
  E = T.let(T.unsafe(nil), Float)
  PI = T.let(T.unsafe(nil), Float)

  class DomainError < StandardError; end

  #: (Numeric) -> Float
  def acos(x); end

  #: (Numeric) -> Float
  def self.acos(x); end

  #: (Numeric) -> Float
  def acosh(x); end

  #: (Numeric) -> Float
  def self.acosh(x); end

  #: (Numeric) -> Float
  def asin(x); end

  #: (Numeric) -> Float
  def self.asin(x); end

  #: (Numeric) -> Float
  def asinh(x); end

  #: (Numeric) -> Float
  def self.asinh(x); end

  #: (Numeric) -> Float
  def atan(x); end

  #: (Numeric) -> Float
  def self.atan(x); end

  #: (Numeric) -> Float
  def atanh(x); end

  #: (Numeric) -> Float
  def self.atanh(x); end

  #: (Numeric) -> Float
  def cbrt(x); end

  #: (Numeric) -> Float
  def self.cbrt(x); end

  #: (Numeric) -> Float
  def cos(x); end

  #: (Numeric) -> Float
  def self.cos(x); end

  #: (Numeric) -> Float
  def cosh(x); end

  #: (Numeric) -> Float
  def self.cosh(x); end

  #: (Numeric) -> Float
  def erf(x); end

  #: (Numeric) -> Float
  def self.erf(x); end

  #: (Numeric) -> Float
  def erfc(x); end

  #: (Numeric) -> Float
  def self.erfc(x); end

  #: (Numeric) -> Float
  def exp(x); end

  #: (Numeric) -> Float
  def self.exp(x); end

  # Since Ruby 4.0.
  #: (Numeric) -> Float
  def expm1(x); end

  # Since Ruby 4.0.
  #: (Numeric) -> Float
  def self.expm1(x); end

  #: (Numeric) -> Float
  def gamma(x); end

  #: (Numeric) -> Float
  def self.gamma(x); end

  #: (Numeric) -> Float
  def log10(x); end

  #: (Numeric) -> Float
  def self.log10(x); end

  # Since Ruby 4.0.
  #: (Numeric) -> Float
  def log1p(x); end

  # Since Ruby 4.0.
  #: (Numeric) -> Float
  def self.log1p(x); end

  #: (Numeric) -> Float
  def log2(x); end

  #: (Numeric) -> Float
  def self.log2(x); end

  #: (Numeric) -> Float
  def sin(x); end

  #: (Numeric) -> Float
  def self.sin(x); end

  #: (Numeric) -> Float
  def sinh(x); end

  #: (Numeric) -> Float
  def self.sinh(x); end

  #: (Numeric) -> Float
  def sqrt(x); end

  #: (Numeric) -> Float
  def self.sqrt(x); end

  #: (Numeric) -> Float
  def tan(x); end

  #: (Numeric) -> Float
  def self.tan(x); end

  #: (Numeric) -> Float
  def tanh(x); end

  #: (Numeric) -> Float
  def self.tanh(x); end

  #: (Numeric, Numeric) -> Float
  def atan2(x, y); end

  #: (Numeric, Numeric) -> Float
  def self.atan2(x, y); end

  #: (Numeric, Numeric) -> Float
  def hypot(x, y); end

  #: (Numeric, Numeric) -> Float
  def self.hypot(x, y); end

  #: (Numeric, Numeric) -> Float
  def ldexp(x, y); end

  #: (Numeric, Numeric) -> Float
  def self.ldexp(x, y); end

  #: (Numeric) -> [Float, Integer]
  def frexp(x); end

  #: (Numeric) -> [Float, Integer]
  def self.frexp(x); end

  #: (Numeric) -> [Float, Integer]
  def lgamma(x); end

  #: (Numeric) -> [Float, Integer]
  def self.lgamma(x); end

  #: (Numeric, ?Numeric) -> Float
  def log(x, base = nil); end

  #: (Numeric, ?Numeric) -> Float
  def self.log(x, base = nil); end
end
