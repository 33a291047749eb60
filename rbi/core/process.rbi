# typed: true

module Process
  CLOCK_MONOTONIC = T.let(T.unsafe(nil), Integer)
  CLOCK_PROCESS_CPUTIME_ID = T.let(T.unsafe(nil), Integer)
  CLOCK_REALTIME = T.let(T.unsafe(nil), Integer)
  CLOCK_THREAD_CPUTIME_ID = T.let(T.unsafe(nil), Integer)
  WNOHANG = T.let(T.unsafe(nil), Integer)
  WUNTRACED = T.let(T.unsafe(nil), Integer)

  #: (?String) -> bot
  def self.abort(message = nil); end

  #: (?(Integer | bool)) -> bot
  def self.exit(status = nil); end

  #: (?(Integer | bool)) -> bot
  def self.exit!(status = nil); end

  #: (*untyped) -> bot
  def self.exec(*args); end

  #: -> String
  def self.argv0; end

  #: (Integer | Symbol) -> Float
  #: (Integer | Symbol, Symbol) -> (Float | Integer)
  def self.clock_gettime(clock, unit = nil); end

  #: (Integer | Symbol) -> Float
  #: (Integer | Symbol, Symbol) -> (Float | Integer)
  def self.clock_getres(clock, unit = nil); end

  #: (?untyped, ?untyped) -> Integer
  def self.daemon(stay = nil, keep_open = nil); end

  #: (Integer) -> Thread
  def self.detach(pid); end

  #: -> Integer
  def self.egid; end

  #: (Integer) -> Integer
  def self.egid=(value); end

  #: -> Integer
  def self.euid; end

  #: (Integer) -> Integer
  def self.euid=(value); end

  #: -> Integer
  def self.gid; end

  #: (Integer) -> Integer
  def self.gid=(value); end

  #: -> Integer
  def self.uid; end

  #: (Integer) -> Integer
  def self.uid=(value); end

  #: -> Integer
  def self.maxgroups; end

  #: (Integer) -> Integer
  def self.maxgroups=(value); end

  #: -> Array[Integer]
  def self.groups; end

  #: (Array[Integer]) -> Array[Integer]
  def self.groups=(value); end

  #: -> Integer?
  #: { () -> top } -> Integer
  def self.fork(&block); end

  #: (Integer) -> Integer
  def self.getpgid(pid); end

  #: (?Integer?) -> Integer
  def self.getsid(pid = nil); end

  #: -> Integer
  def self.getpgrp; end

  #: -> Integer
  def self.pid; end

  #: -> Integer
  def self.ppid; end

  #: -> Integer
  def self.setsid; end

  #: (Integer, Integer) -> Integer
  def self.getpriority(kind, id); end

  #: (String | Symbol | Integer) -> [Integer, Integer]
  def self.getrlimit(resource); end

  #: (Integer | String | Symbol, *Integer) -> Integer
  def self.kill(signal, *pids); end

  #: -> Process::Status?
  def self.last_status; end

  #: (Integer, Integer) -> Integer
  def self.setpgid(pid, group); end

  #: (Integer, Integer, Integer) -> Integer
  def self.setpriority(kind, id, priority); end

  #: (String) -> String
  def self.setproctitle(title); end

  #: (String | Symbol | Integer, Integer, ?Integer) -> nil
  def self.setrlimit(resource, soft, hard = nil); end

  #: (untyped, *untyped) -> Integer
  def self.spawn(command, *args); end

  #: (?Integer, ?Integer) -> Integer
  def self.wait(pid = nil, flags = nil); end

  #: (?Integer, ?Integer) -> Integer
  def self.waitpid(pid = nil, flags = nil); end

  #: (?Integer, ?Integer) -> [Integer, Process::Status]
  def self.wait2(pid = nil, flags = nil); end

  #: (?Integer, ?Integer) -> [Integer, Process::Status]
  def self.waitpid2(pid = nil, flags = nil); end

  #: -> Array[[Integer, Process::Status]]
  def self.waitall; end

  # Since Ruby 3.3.
  #: -> bool
  def self.warmup; end
end

class Process::Status < Object
  # Until Ruby 3.4.
  #: (Integer) -> Integer
  def &(other); end

  # Until Ruby 3.4.
  #: (Integer) -> Integer
  def >>(other); end

  #: (top) -> bool
  def ==(other); end

  #: -> bool
  def coredump?; end

  #: -> bool
  def exited?; end

  #: -> bool
  def signaled?; end

  #: -> bool
  def stopped?; end

  #: -> bool?
  def success?; end

  #: -> Integer?
  def exitstatus; end

  #: -> Integer?
  def stopsig; end

  #: -> Integer?
  def termsig; end

  #: -> String
  def inspect; end

  #: -> String
  def to_s; end

  #: -> Integer
  def pid; end

  #: -> Integer
  def to_i; end
end

class Process::Waiter < Thread
  #: -> Integer
  def pid; end

  #: -> Process::Status
  def value; end
end

module Signal
  #: -> Hash[String, Integer]
  def self.list; end

  #: (Integer) -> String?
  def self.signame(number); end

  #: (Integer | String | Symbol, ?untyped) ?{ (Integer) -> top } -> untyped
  def self.trap(signal, command = nil, &block); end
end
