# typed: true

class TrueClass < Object
  #: -> false
  def !; end

  #: (BasicObject) -> bool
  def &(other); end

  #: (BasicObject) -> bool
  def ^(other); end

  #: (BasicObject) -> bool
  def ===(other); end

  #: (BasicObject) -> true
  def |(other); end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end
end

class FalseClass < Object
  #: -> true
  def !; end

  #: (BasicObject) -> false
  def &(other); end

  #: (BasicObject) -> bool
  def ^(other); end

  #: (BasicObject) -> bool
  def |(other); end

  #: (top) -> bool
  def ===(other); end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end
end
