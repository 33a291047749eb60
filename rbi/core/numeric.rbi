# typed: true

class Numeric < Object
  include Comparable

  # Only its descendants define it.
  #: (Numeric) -> untyped
  def +(other); end

  # Only its descendants define it.
  #: (Numeric) -> untyped
  def -(other); end

  # Only its descendants define it.
  #: (Numeric) -> untyped
  def *(other); end

  # Only its descendants define it.
  #: (Numeric) -> untyped
  def /(other); end

  #: (Numeric) -> untyped
  def %(other); end

  # Only its descendants define it.
  #: (Numeric) -> untyped
  def **(other); end

  #: (Numeric) -> untyped
  def modulo(other); end

  #: (Numeric) -> untyped
  def quo(other); end

  #: (Numeric) -> untyped
  def remainder(other); end

  #: (Numeric) -> untyped
  def fdiv(other); end

  #: -> self
  def +@; end

  #: -> self
  def -@; end

  #: -> self
  def abs; end

  #: -> self
  def magnitude; end

  #: -> self
  def conj; end

  #: -> self
  def conjugate; end

  #: (Numeric) -> bool
  def <(other); end

  #: (Numeric) -> bool
  def <=(other); end

  #: (Numeric) -> bool
  def >(other); end

  #: (Numeric) -> bool
  def >=(other); end

  #: (Numeric) -> Integer
  #: (top) -> Integer?
  def <=>(other); end

  #: (top) -> bool
  def ==(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: -> Numeric
  def abs2; end

  #: -> Numeric
  def angle; end

  #: -> Numeric
  def arg; end

  #: -> Numeric
  def phase; end

  #: -> Numeric
  def imag; end

  #: -> Numeric
  def imaginary; end

  #: -> Numeric
  def real; end

  #: -> Integer
  #: (Integer) -> Numeric
  def ceil(digits = nil); end

  #: -> Integer
  #: (Integer) -> Numeric
  def floor(digits = nil); end

  #: -> Integer
  #: (Integer) -> Numeric
  def round(digits = nil); end

  #: -> Integer
  #: (Integer) -> Numeric
  def truncate(digits = nil); end

  #: (Numeric) -> [Numeric, Numeric]
  def coerce(other); end

  #: -> Integer
  def denominator; end

  #: -> Integer
  def numerator; end

  #: -> Integer
  def to_int; end

  # Only its descendants define it.
  #: -> Integer
  def to_i; end

  #: (Numeric) -> Integer
  def div(other); end

  #: (Numeric) -> [Numeric, Numeric]
  def divmod(other); end

  #: -> bool
  def finite?; end

  #: -> bool
  def integer?; end

  #: -> bool
  def negative?; end

  #: -> bool
  def positive?; end

  #: -> bool
  def real?; end

  #: -> bool
  def zero?; end

  #: -> Complex
  def i; end

  #: -> Complex
  def to_c; end

  #: -> Integer?
  def infinite?; end

  #: -> self?
  def nonzero?; end

  #: -> [Numeric, Numeric]
  def polar; end

  #: -> [Numeric, Numeric]
  def rect; end

  #: -> [Numeric, Numeric]
  def rectangular; end

  #: (?Numeric?, ?Numeric, ?by: Numeric, ?to: Numeric?) { (untyped) -> top } -> self
  #: (?Numeric?, ?Numeric, ?by: Numeric, ?to: Numeric?) -> Enumerator[untyped]
  def step(limit = nil, step = nil, by: nil, to: nil, &block); end

  # Only its descendants define it.
  #: -> Float
  def to_f; end
end
