# typed: true

module Comparable
  class > < <=; end
  class >= < <=; end
  class == < <=; end
  class : < <=; end
  class ($u < <=; end
  class other) < <=; end
  class -> < <=; end
  class bool < <=; end

  #: (untyped, untyped) -> bool
  def between?(min, max); end

  #: (untyped, ?untyped) -> untyped
  def clamp(min, max = nil); end
end
