# typed: true

class Thread < Object
  #: -> bool
  def self.abort_on_exception; end

  #: (bool) -> bool
  def self.abort_on_exception=(value); end

  #: -> bool
  def self.report_on_exception; end

  #: (bool) -> bool
  def self.report_on_exception=(value); end

  #: -> bool
  def self.ignore_deadlock; end

  #: (bool) -> bool
  def self.ignore_deadlock=(value); end

  #: -> Thread
  def self.current; end

  #: -> Thread
  def self.main; end

  # Since Ruby 3.2.
  #: (*untyped) { (Thread::Backtrace::Location) -> top } -> nil
  def self.each_caller_location(*args, &block); end

  #: -> untyped
  def self.exit; end

  #: -> untyped
  def self.pass; end

  #: -> untyped
  def self.stop; end

  #: (*untyped) ?{ (?) -> untyped } -> Thread
  def self.fork(*args, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> Thread
  def self.start(*args, &block); end

  #: (Hash[untyped, untyped]) ?{ (?) -> untyped } -> untyped
  def self.handle_interrupt(mask, &block); end

  #: (Thread) -> Thread
  def self.kill(thread); end

  #: -> Array[Thread]
  def self.list; end

  #: (?untyped) -> bool
  def self.pending_interrupt?(error = nil); end

  #: (*untyped) ?{ (?) -> untyped } -> void
  def initialize(*args, &block); end

  #: (String | Symbol) -> untyped
  def [](key); end

  #: (String | Symbol) -> untyped
  def thread_variable_get(key); end

  #: (String | Symbol, untyped) -> untyped
  def []=(key, value); end

  #: (String | Symbol, untyped) -> untyped
  def thread_variable_set(key, value); end

  #: -> bool
  def abort_on_exception; end

  #: (bool) -> bool
  def abort_on_exception=(value); end

  #: -> bool
  def report_on_exception; end

  #: (bool) -> bool
  def report_on_exception=(value); end

  #: -> bool
  def alive?; end

  #: -> bool
  def stop?; end

  #: (*untyped) -> Array[String]?
  def backtrace(*args); end

  #: (*untyped) -> Array[Thread::Backtrace::Location]?
  def backtrace_locations(*args); end

  #: -> Thread?
  def exit; end

  #: -> Thread?
  def kill; end

  #: -> Thread?
  def terminate; end

  #: (String | Symbol, ?untyped) ?{ (?) -> untyped } -> untyped
  def fetch(key, default = nil, &block); end

  #: (?Numeric?) -> untyped
  def join(timeout = nil); end

  #: (String | Symbol) -> bool
  def key?(key); end

  #: (String | Symbol) -> bool
  def thread_variable?(key); end

  #: -> Array[Symbol]
  def keys; end

  #: -> Array[Symbol]
  def thread_variables; end

  #: -> untyped
  def name; end

  #: (untyped) -> untyped
  def name=(value); end

  #: -> Integer?
  def native_thread_id; end

  #: (?untyped) -> bool
  def pending_interrupt?(error = nil); end

  #: -> Integer
  def priority; end

  #: (Integer) -> Integer
  def priority=(value); end

  #: (*untyped) -> untyped
  def raise(*args); end

  #: -> Thread
  def run; end

  #: -> Thread
  def wakeup; end

  #: -> (String | bool | nil)
  def status; end

  #: -> untyped
  def value; end
end

class Thread::Backtrace < Object
  #: -> Integer
  def self.limit; end
end

class Thread::Backtrace::Location < Object
  #: -> String?
  def absolute_path; end

  #: -> String?
  def base_label; end

  #: -> String?
  def label; end

  #: -> String?
  def path; end

  #: -> Integer
  def lineno; end
end

class Thread::Mutex < Object
  #: -> self
  def lock; end

  #: -> self
  def unlock; end

  #: -> bool
  def locked?; end

  #: -> bool
  def owned?; end

  #: -> bool
  def try_lock; end

  #: (?Numeric?) -> untyped
  def sleep(timeout = nil); end

  #: [U] () { -> U } -> U
  def synchronize(&block); end
end

class Thread::ConditionVariable < Object
  #: -> self
  def broadcast; end

  #: -> self
  def signal; end

  #: (untyped, ?Numeric?) -> untyped
  def wait(mutex, timeout = nil); end
end

class Thread::Queue < Object
  #: (?Enumerable[top]) -> void
  def initialize(items = nil); end

  #: (untyped) -> untyped
  def <<(item); end

  #: (untyped) -> untyped
  def enq(item); end

  #: (untyped) -> untyped
  def push(item); end

  #: -> untyped
  def clear; end

  #: -> untyped
  def close; end

  #: -> bool
  def closed?; end

  #: -> bool
  def empty?; end

  #: (?bool, ?timeout: Numeric?) -> untyped
  def deq(non_block = nil, timeout: nil); end

  #: (?bool, ?timeout: Numeric?) -> untyped
  def pop(non_block = nil, timeout: nil); end

  #: (?bool, ?timeout: Numeric?) -> untyped
  def shift(non_block = nil, timeout: nil); end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> Integer
  def num_waiting; end
end

class Thread::SizedQueue < Thread::Queue
  #: (Integer) -> void
  def initialize(max); end

  #: (untyped, ?bool, ?timeout: Numeric?) -> untyped
  def <<(item, non_block = nil, timeout: nil); end

  #: (untyped, ?bool, ?timeout: Numeric?) -> untyped
  def enq(item, non_block = nil, timeout: nil); end

  #: (untyped, ?bool, ?timeout: Numeric?) -> untyped
  def push(item, non_block = nil, timeout: nil); end

  #: -> Integer
  def max; end

  #: (Integer) -> Integer
  def max=(value); end
end

ConditionVariable = Thread::ConditionVariable
Mutex = Thread::Mutex
Queue = Thread::Queue
SizedQueue = Thread::SizedQueue
