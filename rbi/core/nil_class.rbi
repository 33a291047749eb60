# typed: true

class NilClass < Object
  #: (BasicObject) -> false
  def &(other); end

  #: (BasicObject) -> bool
  def ^(other); end

  #: (BasicObject) -> bool
  def |(other); end

  #: (top) -> bool
  def ===(other); end

  #: (BasicObject) -> nil
  def =~(other); end

  #: -> true
  def nil?; end

  #: -> []
  def to_a; end

  #: -> Hash[untyped, untyped]
  def to_h; end

  #: -> Integer
  def to_i; end

  #: -> Float
  def to_f; end

  #: -> Complex
  def to_c; end

  #: -> Rational
  def to_r; end

  #: -> BigDecimal
  def to_d; end

  #: (?Numeric) -> Rational
  def rationalize(epsilon = nil); end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end
end
