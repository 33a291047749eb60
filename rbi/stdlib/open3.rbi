# typed: true

module Open3
  #: (*untyped) -> [String, Process::Status]
  def capture2(*command); end

  #: (*untyped) -> [String, Process::Status]
  def self.capture2(*command); end

  #: (*untyped) -> [String, Process::Status]
  def capture2e(*command); end

  #: (*untyped) -> [String, Process::Status]
  def self.capture2e(*command); end

  #: (*untyped) -> [String, String, Process::Status]
  def capture3(*command); end

  #: (*untyped) -> [String, String, Process::Status]
  def self.capture3(*command); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def popen2(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.popen2(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def popen2e(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.popen2e(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def popen3(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.popen3(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def pipeline_r(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.pipeline_r(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def pipeline_rw(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.pipeline_rw(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def pipeline_start(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.pipeline_start(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def pipeline_w(*command, &block); end

  #: (*untyped) ?{ (?) -> untyped } -> untyped
  def self.pipeline_w(*command, &block); end

  #: (*untyped) -> Array[Process::Status]
  def pipeline(*commands); end

  #: (*untyped) -> Array[Process::Status]
  def self.pipeline(*commands); end
end
