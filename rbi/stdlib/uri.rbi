# typed: true

module URI
  class Error < StandardError; end
  class BadURIError < URI::Error; end
  class InvalidComponentError < URI::Error; end
  class InvalidURIError < URI::Error; end

  DEFAULT_PARSER = T.let(T.unsafe(nil), URI::RFC2396_Parser)
  RFC2396_PARSER = T.let(T.unsafe(nil), URI::RFC2396_Parser)
  RFC3986_PARSER = T.let(T.unsafe(nil), URI::RFC3986_Parser)

  # Since Ruby 3.2.
  #: (String, ?(String | Encoding)) -> String
  def self.decode_uri_component(text, encoding = nil); end

  #: (String, ?(String | Encoding)) -> String
  def self.decode_www_form_component(text, encoding = nil); end

  #: (String, ?(String | Encoding), **untyped) -> Array[[String, String]]
  def self.decode_www_form(text, encoding = nil, **options); end

  # Since Ruby 3.2.
  #: (Object, ?(String | Encoding | nil)) -> String
  def self.encode_uri_component(text, encoding = nil); end

  #: (Object, ?(String | Encoding | nil)) -> String
  def self.encode_www_form_component(text, encoding = nil); end

  #: (Enumerable[untyped], ?(String | Encoding | nil)) -> String
  def self.encode_www_form(form, encoding = nil); end

  #: (String, ?Array[untyped]?) ?{ (?) -> untyped } -> Array[String]
  def self.extract(text, schemes = nil, &block); end

  #: (*(String | URI::Generic)) -> URI::Generic
  def self.join(*parts); end

  #: (String) -> URI::Generic
  def self.parse(text); end

  #: (String) -> Array[String?]
  def self.split(text); end

  class RFC2396_Parser < Object; end
  class RFC3986_Parser < Object; end
end

class URI::Generic < Object
  include URI

  #: (top) -> bool
  def ==(other); end

  #: (untyped) -> instance
  def self.build(components); end

  #: (untyped) -> instance
  def self.build2(components); end

  #: (untyped, untyped, untyped, untyped, untyped, untyped, untyped, untyped, untyped, ?untyped, ?untyped) -> void
  def initialize(scheme, userinfo, host, port, registry, path, opaque, query, fragment, parser = nil, check = nil); end

  #: (untyped) -> untyped
  def +(other); end

  #: (untyped) -> untyped
  def merge(other); end

  #: (untyped) -> untyped
  def -(other); end

  #: (untyped) -> untyped
  def route_from(other); end

  #: (untyped) -> untyped
  def route_to(other); end

  #: -> bool
  def absolute?; end

  #: -> bool
  def hierarchical?; end

  #: -> bool
  def relative?; end

  #: -> String?
  def fragment; end

  #: (String?) -> String?
  def fragment=(value); end

  #: -> String?
  def host; end

  #: (String?) -> String?
  def host=(value); end

  #: -> String?
  def hostname; end

  #: (String?) -> String?
  def hostname=(value); end

  #: -> String?
  def opaque; end

  #: (String?) -> String?
  def opaque=(value); end

  #: -> String?
  def password; end

  #: (String?) -> String?
  def password=(value); end

  #: -> String?
  def path; end

  #: (String?) -> String?
  def path=(value); end

  #: -> String?
  def query; end

  #: (String?) -> String?
  def query=(value); end

  #: -> String?
  def scheme; end

  #: (String?) -> String?
  def scheme=(value); end

  #: -> String?
  def user; end

  #: (String?) -> String?
  def user=(value); end

  #: -> String?
  def userinfo; end

  #: (String?) -> String?
  def userinfo=(value); end

  #: -> Integer?
  def port; end

  #: (Integer | String | nil) -> untyped
  def port=(value); end

  #: -> String
  def to_s; end

  # Since Ruby 3.4.
  #: -> String
  def to_str; end
end

class URI::HTTP < URI::Generic
  #: -> String
  def authority; end

  #: -> String
  def origin; end

  #: -> String
  def request_uri; end
end

class URI::HTTPS < URI::HTTP; end
