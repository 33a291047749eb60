# typed: true

class Logger < Object
  include Logger::Severity

  module Severity
    DEBUG = T.let(T.unsafe(nil), Integer)
    INFO = T.let(T.unsafe(nil), Integer)
    WARN = T.let(T.unsafe(nil), Integer)
    ERROR = T.let(T.unsafe(nil), Integer)
    FATAL = T.let(T.unsafe(nil), Integer)
    UNKNOWN = T.let(T.unsafe(nil), Integer)
  end

  class Formatter < Object
    #: (untyped, untyped, untyped, untyped) -> String
    def call(severity, time, program, message); end

    #: -> String?
    def datetime_format; end

    #: (String?) -> String?
    def datetime_format=(value); end
  end

  #: (untyped, ?untyped, ?untyped, **untyped) -> void
  def initialize(device, shift_age = nil, shift_size = nil, **options); end

  #: (untyped) -> untyped
  def <<(message); end

  #: (Integer?, ?untyped, ?untyped) ?{ () -> top } -> true
  def add(severity, message = nil, program = nil, &block); end

  #: (Integer?, ?untyped, ?untyped) ?{ () -> top } -> true
  def log(severity, message = nil, program = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def debug(message = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def info(message = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def warn(message = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def error(message = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def fatal(message = nil, &block); end

  #: (?untyped) ?{ () -> top } -> true
  def unknown(message = nil, &block); end

  #: -> bool
  def debug?; end

  #: -> bool
  def info?; end

  #: -> bool
  def warn?; end

  #: -> bool
  def error?; end

  #: -> bool
  def fatal?; end

  #: -> String?
  def datetime_format; end

  #: (String?) -> String?
  def datetime_format=(value); end

  #: -> String?
  def progname; end

  #: (String?) -> String?
  def progname=(value); end

  #: -> untyped
  def formatter; end

  #: (untyped) -> untyped
  def formatter=(value); end

  #: -> Integer
  def level; end

  #: (Integer | String | Symbol) -> untyped
  def level=(value); end

  # Since Ruby 3.3.
  #: [U] (Integer | String | Symbol) { -> U } -> U
  def with_level(level, &block); end
end
