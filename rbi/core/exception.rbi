# typed: true

class Exception < Object
  #: (*untyped) -> instance
  def self.exception(*args); end

  #: -> bool
  def self.to_tty?; end

  #: (?BasicObject) -> void
  def initialize(message = nil); end

  #: (top) -> bool
  def ==(other); end

  #: -> Array[String]?
  def backtrace; end

  #: -> Array[Thread::Backtrace::Location]?
  def backtrace_locations; end

  #: -> Exception?
  def cause; end

  # Since Ruby 3.2.
  #: (?highlight: bool?, **untyped) -> String
  def detailed_message(highlight: nil, **options); end

  #: (?highlight: bool?, ?order: Symbol?, **untyped) -> String
  def full_message(highlight: nil, order: nil, **options); end

  #: (?untyped) -> Exception
  def exception(message = nil); end

  #: -> String
  def message; end

  #: -> String
  def to_s; end

  #: -> String
  def inspect; end

  #: (String | Array[String] | Array[Thread::Backtrace::Location] | nil) -> Array[String]?
  def set_backtrace(backtrace); end
end

class NoMemoryError < Exception; end
class ScriptError < Exception; end
class SecurityError < Exception; end
class StandardError < Exception; end
class SystemStackError < Exception; end
class NotImplementedError < ScriptError; end
class ArgumentError < StandardError; end
class EncodingError < StandardError; end
class FiberError < StandardError; end
class IOError < StandardError; end
class IndexError < StandardError; end
class RangeError < StandardError; end
class RegexpError < StandardError; end
class RuntimeError < StandardError; end
class ThreadError < StandardError; end
class TypeError < StandardError; end
class ZeroDivisionError < StandardError; end
class NoMatchingPatternError < StandardError; end
class EOFError < IOError; end
class FloatDomainError < RangeError; end

class LoadError < ScriptError
  #: -> String?
  def path; end
end

class SyntaxError < ScriptError
  # Since Ruby 3.2.
  #: -> String?
  def path; end
end

class SignalException < Exception
  #: (?untyped, ?untyped) -> void
  def initialize(signal = nil, name = nil); end

  #: -> String
  def signm; end

  #: -> Integer
  def signo; end
end

class Interrupt < SignalException; end

class SystemExit < Exception
  #: (?untyped, ?untyped) -> void
  def initialize(status = nil, message = nil); end

  #: -> Integer
  def status; end

  #: -> bool
  def success?; end
end

class UncaughtThrowError < ArgumentError
  #: -> untyped
  def tag; end

  #: -> untyped
  def value; end
end

class KeyError < IndexError
  #: (?untyped, ?receiver: untyped, ?key: untyped) -> void
  def initialize(message = nil, receiver: nil, key: nil); end

  #: -> untyped
  def key; end

  #: -> untyped
  def receiver; end
end

class StopIteration < IndexError
  #: -> untyped
  def result; end
end

class ClosedQueueError < StopIteration; end

class LocalJumpError < StandardError
  #: -> untyped
  def exit_value; end

  #: -> Symbol
  def reason; end
end

class NameError < StandardError
  #: (?untyped, ?untyped, ?receiver: untyped) -> void
  def initialize(message = nil, name = nil, receiver: nil); end

  #: -> untyped
  def name; end

  #: -> untyped
  def receiver; end

  #: -> untyped
  def local_variables; end
end

class NoMethodError < NameError
  #: (?untyped, ?untyped, ?untyped, ?untyped, ?receiver: untyped) -> void
  def initialize(message = nil, name = nil, args = nil, private_call = nil, receiver: nil); end

  #: -> Array[untyped]
  def args; end

  #: -> bool
  def private_call?; end
end

class FrozenError < RuntimeError
  #: (?untyped, ?receiver: untyped) -> void
  def initialize(message = nil, receiver: nil); end

  #: -> untyped
  def receiver; end
end

class NoMatchingPatternKeyError < NoMatchingPatternError
  #: (?untyped, ?key: untyped, ?matchee: untyped) -> void
  def initialize(message = nil, key: nil, matchee: nil); end

  #: -> untyped
  def key; end

  #: -> untyped
  def matchee; end
end

class SystemCallError < StandardError
  #: (?untyped, ?untyped, ?String?) -> void
  def initialize(message = nil, errno = nil, function = nil); end

  #: -> Integer
  def errno; end
end

module Warning
  #: (Symbol) -> bool
  def self.[](category); end

  #: (Symbol, bool) -> bool
  def self.[]=(category, enabled); end

  # Since Ruby 3.4.
  #: -> Array[Symbol]
  def self.categories; end

  #: (String, ?category: Symbol?) -> nil
  def warn(message, category: nil); end

  #: (String, ?category: Symbol?) -> nil
  def self.warn(message, category: nil); end
end
