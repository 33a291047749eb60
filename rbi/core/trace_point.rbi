# typed: true

class TracePoint < Object
  #: (*Symbol) { (TracePoint) -> top } -> TracePoint
  def self.trace(*events, &block); end

  #: (*Symbol) { (TracePoint) -> top } -> void
  def initialize(*events, &block); end

  #: -> untyped
  def binding; end

  #: -> untyped
  def callee_id; end

  #: -> untyped
  def defined_class; end

  #: -> untyped
  def event; end

  #: -> untyped
  def method_id; end

  #: -> untyped
  def parameters; end

  #: -> untyped
  def raised_exception; end

  #: -> untyped
  def return_value; end

  #: -> untyped
  def self; end

  #: ?{ (?) -> untyped } -> untyped
  def disable(&block); end

  #: (?target: untyped, ?target_line: untyped, ?target_thread: untyped) ?{ (?) -> untyped } -> untyped
  def enable(target: nil, target_line: nil, target_thread: nil, &block); end

  #: -> bool
  def enabled?; end

  #: -> Integer
  def lineno; end

  #: -> String
  def path; end
end
