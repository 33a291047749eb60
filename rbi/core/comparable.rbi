# typed: true

module Comparable
  #: (untyped) -> bool
  def <(other); end

  #: (untyped) -> bool
  def <=(other); end

  #: (untyped) -> bool
  def >(other); end

  #: (untyped) -> bool
  def >=(other); end

  #: (untyped) -> bool
  def ==(other); end

  #: (untyped, untyped) -> bool
  def between?(min, max); end

  #: (untyped, ?untyped) -> untyped
  def clamp(min, max = nil); end
end
