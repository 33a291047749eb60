# typed: true

module Net; end

class Net::Protocol < Object; end

class Net::HTTP < Net::Protocol
  #: (URI::Generic, ?Hash[untyped, untyped]?) -> String
  #: (String, String, ?Integer?) -> String
  def self.get(target, path_or_headers = nil, port = nil); end

  #: (untyped, ?untyped, ?Integer?) ?{ (?) -> untyped } -> untyped
  def self.get_response(target, path_or_headers = nil, port = nil, &block); end

  #: (untyped, ?untyped, *untyped) -> void
  def initialize(address, port = nil, *proxy); end
end
