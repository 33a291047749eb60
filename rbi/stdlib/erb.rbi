# typed: true

class ERB < Object
  module Util
    #: (untyped) -> String
    def h(text); end

    #: (untyped) -> String
    def self.h(text); end

    #: (untyped) -> String
    def html_escape(text); end

    #: (untyped) -> String
    def self.html_escape(text); end

    #: (untyped) -> String
    def u(text); end

    #: (untyped) -> String
    def self.u(text); end

    #: (untyped) -> String
    def url_encode(text); end

    #: (untyped) -> String
    def self.url_encode(text); end
  end

  #: (untyped, ?untyped, ?untyped, ?untyped, ?trim_mode: untyped, ?eoutvar: untyped) -> void
  def initialize(template, safe_level = nil, legacy_trim_mode = nil, legacy_eoutvar = nil, trim_mode: nil, eoutvar: nil); end

  #: (?untyped) -> String
  def result(binding = nil); end

  #: (Hash[untyped, untyped]) -> String
  def result_with_hash(variables); end

  #: -> String
  def src; end
end
