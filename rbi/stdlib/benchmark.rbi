# typed: true

module Benchmark
  #: (?String) { () -> top } -> Benchmark::Tms
  def measure(label = nil, &block); end

  #: (?String) { () -> top } -> Benchmark::Tms
  def self.measure(label = nil, &block); end

  #: { () -> top } -> Float
  def realtime(&block); end

  #: { () -> top } -> Float
  def self.realtime(&block); end

  class Tms < Object
    #: -> Float
    def cstime; end

    #: -> Float
    def cutime; end

    #: -> Float
    def real; end

    #: -> Float
    def stime; end

    #: -> Float
    def total; end

    #: -> Float
    def utime; end
  end
end
