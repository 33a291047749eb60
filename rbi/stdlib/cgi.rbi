# typed: true

class CGI < Object
  #: (String) -> String
  def self.escape(text); end

  #: (String) -> String
  def self.escapeHTML(text); end

  #: (String) -> String
  def self.escape_html(text); end

  #: (String) -> String
  def self.h(text); end

  #: (String) -> String
  def self.escapeURIComponent(text); end

  # Since Ruby 3.3.
  #: (String) -> String
  def self.escape_uri_component(text); end

  #: (String) -> String
  def self.unescapeHTML(text); end

  #: (String) -> String
  def self.unescape_html(text); end

  #: (String, ?(String | Encoding)) -> String
  def self.unescape(text, encoding = nil); end

  #: (String, ?(String | Encoding)) -> String
  def self.unescapeURIComponent(text, encoding = nil); end

  # Since Ruby 3.3.
  #: (String, ?(String | Encoding)) -> String
  def self.unescape_uri_component(text, encoding = nil); end

  #: (String, *(String | Array[String])) -> String
  def self.escapeElement(text, *elements); end

  #: (String, *(String | Array[String])) -> String
  def self.escape_element(text, *elements); end

  #: (String, *(String | Array[String])) -> String
  def self.unescapeElement(text, *elements); end

  #: (String, *(String | Array[String])) -> String
  def self.unescape_element(text, *elements); end

  #: (String) -> Hash[String, untyped]
  def self.parse(query); end

  #: (String, ?String) -> String
  def self.pretty(html, indent = nil); end

  #: (Time) -> String
  def self.rfc1123_date(time); end
end
