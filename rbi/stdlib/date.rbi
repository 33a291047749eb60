# typed: true

class Date < Object
  include Comparable

  ITALY = T.let(T.unsafe(nil), Integer)
  ENGLAND = T.let(T.unsafe(nil), Integer)
  GREGORIAN = T.let(T.unsafe(nil), Float)
  JULIAN = T.let(T.unsafe(nil), Float)
  ABBR_DAYNAMES = T.let(T.unsafe(nil), T::Array[String])
  DAYNAMES = T.let(T.unsafe(nil), T::Array[String])
  ABBR_MONTHNAMES = T.let(T.unsafe(nil), T::Array[T.untyped])
  MONTHNAMES = T.let(T.unsafe(nil), T::Array[T.untyped])

  class Error < ArgumentError; end

  #: (*Numeric) -> instance
  def self.civil(*parts); end

  #: (*Numeric) -> instance
  def self.commercial(*parts); end

  #: (*Numeric) -> instance
  def self.jd(*parts); end

  #: (*Numeric) -> instance
  def self.ordinal(*parts); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.httpdate(text = nil, start = nil, limit: nil); end

  #: (?untyped, ?Numeric, ?limit: Integer?) -> instance
  def self.iso8601(text = nil, start = nil, limit: nil); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.jisx0301(text = nil, start = nil, limit: nil); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.rfc2822(text = nil, start = nil, limit: nil); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.rfc3339(text = nil, start = nil, limit: nil); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.rfc822(text = nil, start = nil, limit: nil); end

  #: (?String, ?Numeric, ?limit: Integer?) -> instance
  def self.xmlschema(text = nil, start = nil, limit: nil); end

  #: (Integer) -> bool
  def self.leap?(year); end

  #: (Integer) -> bool
  def self.gregorian_leap?(year); end

  #: (Integer) -> bool
  def self.julian_leap?(year); end

  #: (?String, ?bool, ?Numeric, ?limit: Integer?) -> instance
  def self.parse(text = nil, complete = nil, start = nil, limit: nil); end

  #: (?untyped, ?String, ?Numeric) -> instance
  def self.strptime(text = nil, format = nil, start = nil); end

  #: (?Numeric) -> instance
  def self.today(start = nil); end

  #: (*untyped) -> bool
  def self.valid_civil?(*args); end

  #: (*untyped) -> bool
  def self.valid_date?(*args); end

  #: (*untyped) -> bool
  def self.valid_commercial?(*args); end

  #: (*untyped) -> bool
  def self.valid_jd?(*args); end

  #: (*untyped) -> bool
  def self.valid_ordinal?(*args); end

  #: (?Integer, ?Integer, ?Integer, ?Numeric) -> void
  def initialize(year = nil, month = nil, day = nil, start = nil); end

  #: (untyped) -> self
  def +(other); end

  #: (untyped) -> self
  def <<(other); end

  #: (untyped) -> self
  def >>(other); end

  #: (Numeric) -> self
  #: (Date) -> Rational
  #: (untyped) -> untyped
  def -(other); end

  #: (untyped) -> untyped
  def <=>(other); end

  #: (untyped) -> bool
  def ===(other); end

  #: -> String
  def asctime; end

  #: -> String
  def ctime; end

  #: -> String
  def httpdate; end

  #: -> String
  def inspect; end

  #: -> String
  def iso8601; end

  #: -> String
  def jisx0301; end

  #: -> String
  def rfc2822; end

  #: -> String
  def rfc3339; end

  #: -> String
  def rfc822; end

  #: -> String
  def to_s; end

  #: -> String
  def xmlschema; end

  #: -> Integer
  def cwday; end

  #: -> Integer
  def cweek; end

  #: -> Integer
  def cwyear; end

  #: -> Integer
  def day; end

  #: -> Integer
  def jd; end

  #: -> Integer
  def ld; end

  #: -> Integer
  def mday; end

  #: -> Integer
  def mjd; end

  #: -> Integer
  def mon; end

  #: -> Integer
  def month; end

  #: -> Integer
  def wday; end

  #: -> Integer
  def yday; end

  #: -> Integer
  def year; end

  # Since Ruby 3.2.
  #: (Array[Symbol]?) -> Hash[Symbol, untyped]
  def deconstruct_keys(keys); end

  #: (Date) { (Date) -> top } -> self
  #: (Date) -> Enumerator[Date]
  def downto(limit, &block); end

  #: (Date) { (Date) -> top } -> self
  #: (Date) -> Enumerator[Date]
  def upto(limit, &block); end

  #: (Date, ?Numeric) { (Date) -> top } -> self
  #: (Date, ?Numeric) -> Enumerator[Date]
  def step(limit, step = nil, &block); end

  #: -> bool
  def gregorian?; end

  #: -> bool
  def julian?; end

  #: -> bool
  def leap?; end

  #: -> bool
  def monday?; end

  #: -> bool
  def tuesday?; end

  #: -> bool
  def wednesday?; end

  #: -> bool
  def thursday?; end

  #: -> bool
  def friday?; end

  #: -> bool
  def saturday?; end

  #: -> bool
  def sunday?; end

  #: -> self
  def next; end

  #: -> self
  def succ; end

  #: (?Numeric) -> self
  def next_day(count = nil); end

  #: (?Numeric) -> self
  def next_month(count = nil); end

  #: (?Numeric) -> self
  def next_year(count = nil); end

  #: (?Numeric) -> self
  def prev_day(count = nil); end

  #: (?Numeric) -> self
  def prev_month(count = nil); end

  #: (?Numeric) -> self
  def prev_year(count = nil); end

  #: (?String) -> String
  def strftime(format = nil); end

  #: -> Date
  def to_date; end

  #: -> DateTime
  def to_datetime; end

  #: -> Time
  def to_time; end
end

class DateTime < Date
  #: (*untyped) -> instance
  def self.civil(*args); end

  #: (?Numeric) -> instance
  def self.now(start = nil); end

  #: (?Integer, ?Integer, ?Integer, ?Integer, ?Integer, ?Numeric, ?untyped, ?Numeric) -> void
  def initialize(year = nil, month = nil, day = nil, hour = nil, minute = nil, second = nil, offset = nil, start = nil); end

  #: -> Integer
  def hour; end

  #: -> Integer
  def min; end

  #: -> Integer
  def minute; end

  #: -> Integer
  def sec; end

  #: -> Integer
  def second; end

  #: (?Integer) -> String
  def iso8601(digits = nil); end

  #: (?Integer) -> String
  def jisx0301(digits = nil); end

  #: (?Integer) -> String
  def rfc3339(digits = nil); end

  #: (?Integer) -> String
  def xmlschema(digits = nil); end

  #: (?untyped) -> DateTime
  def new_offset(offset = nil); end

  #: -> Rational
  def offset; end

  #: -> Rational
  def sec_fraction; end

  #: -> Rational
  def second_fraction; end

  #: -> String
  def zone; end
end
