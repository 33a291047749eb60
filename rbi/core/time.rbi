# typed: true

class Time < Object
  include Comparable

  #: (Time | Numeric, ?Numeric, ?Symbol, ?in: untyped) -> Time
  def self.at(time, fraction = nil, unit = nil, in: nil); end

  #: (Integer | String, *(Numeric | String | nil)) -> Time
  def self.gm(year, *parts); end

  #: (Integer | String, *(Numeric | String | nil)) -> Time
  def self.utc(year, *parts); end

  #: (Integer | String, *(Numeric | String | nil)) -> Time
  def self.local(year, *parts); end

  #: (Integer | String, *(Numeric | String | nil)) -> Time
  def self.mktime(year, *parts); end

  #: (?in: untyped) -> Time
  def self.now(in: nil); end

  #: (String, ?Time) ?{ (?) -> untyped } -> Time
  def self.parse(text, now = nil, &block); end

  #: (String, String, ?untyped) ?{ (?) -> untyped } -> Time
  def self.strptime(text, format, now = nil, &block); end

  #: (String) -> Time
  def self.httpdate(text); end

  #: (String) -> Time
  def self.iso8601(text); end

  #: (String) -> Time
  def self.xmlschema(text); end

  #: (String) -> Time
  def self.rfc2822(text); end

  #: (String) -> Time
  def self.rfc822(text); end

  #: (String, ?Integer) -> Integer?
  def self.zone_offset(zone, year = nil); end

  #: (?(Integer | String), *untyped, ?in: untyped, ?precision: Integer?) -> void
  def initialize(year = nil, *parts, in: nil, precision: nil); end

  #: (untyped) -> Time
  def +(other); end

  #: (Time) -> Float
  #: (untyped) -> Time
  def -(other); end

  #: (Time) -> bool
  def <(other); end

  #: (Time) -> bool
  def <=(other); end

  #: (Time) -> bool
  def >(other); end

  #: (Time) -> bool
  def >=(other); end

  #: (Time) -> Integer
  #: (top) -> Integer?
  def <=>(other); end

  #: (BasicObject) -> bool
  def eql?(other); end

  #: -> String
  def asctime; end

  #: -> String
  def ctime; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: -> String
  def httpdate; end

  #: -> String
  def rfc2822; end

  #: -> String
  def rfc822; end

  #: (?Integer) -> String
  def iso8601(digits = nil); end

  #: (?Integer) -> String
  def xmlschema(digits = nil); end

  #: (?Integer) -> Time
  def ceil(digits = nil); end

  #: (?Integer) -> Time
  def floor(digits = nil); end

  #: (?Integer) -> Time
  def round(digits = nil); end

  #: -> Integer
  def day; end

  #: -> Integer
  def mday; end

  #: -> Integer
  def mon; end

  #: -> Integer
  def month; end

  #: -> Integer
  def year; end

  #: -> Integer
  def hour; end

  #: -> Integer
  def min; end

  #: -> Integer
  def sec; end

  #: -> Integer
  def usec; end

  #: -> Integer
  def nsec; end

  #: -> Integer
  def wday; end

  #: -> Integer
  def yday; end

  #: -> Integer
  def hash; end

  #: -> Integer
  def to_i; end

  #: -> Integer
  def tv_sec; end

  #: -> Integer
  def tv_usec; end

  #: -> Integer
  def tv_nsec; end

  #: -> Integer
  def gmt_offset; end

  #: -> Integer
  def gmtoff; end

  #: -> Integer
  def utc_offset; end

  # Since Ruby 3.2.
  #: (Array[Symbol]?) -> Hash[Symbol, untyped]
  def deconstruct_keys(keys); end

  #: -> bool
  def dst?; end

  #: -> bool
  def isdst; end

  #: -> bool
  def gmt?; end

  #: -> bool
  def utc?; end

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

  #: -> Time
  def getgm; end

  #: -> Time
  def getutc; end

  #: -> Time
  def gmtime; end

  #: -> Time
  def utc; end

  #: -> Time
  def to_time; end

  #: (?untyped) -> Time
  def getlocal(zone = nil); end

  #: (?untyped) -> Time
  def localtime(zone = nil); end

  #: (String) -> String
  def strftime(format); end

  #: -> Numeric
  def subsec; end

  #: -> [Integer, Integer, Integer, Integer, Integer, Integer, Integer, Integer, bool, String]
  def to_a; end

  #: -> Date
  def to_date; end

  #: -> DateTime
  def to_datetime; end

  #: -> Float
  def to_f; end

  #: -> Rational
  def to_r; end

  #: -> String
  def zone; end
end
