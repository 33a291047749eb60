# typed: true

module Timeout
  class Error < RuntimeError; end

  #: [U] (Numeric?, ?untyped, ?String?) { (untyped) -> U } -> U
  def timeout(seconds, error = nil, message = nil, &block); end

  #: [U] (Numeric?, ?untyped, ?String?) { (untyped) -> U } -> U
  def self.timeout(seconds, error = nil, message = nil, &block); end
end
