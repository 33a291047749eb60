# typed: true

module Base64
  #: (String) -> String
  def decode64(data); end

  #: (String) -> String
  def self.decode64(data); end

  #: (String) -> String
  def encode64(data); end

  #: (String) -> String
  def self.encode64(data); end

  #: (String) -> String
  def strict_decode64(data); end

  #: (String) -> String
  def self.strict_decode64(data); end

  #: (String) -> String
  def strict_encode64(data); end

  #: (String) -> String
  def self.strict_encode64(data); end

  #: (String) -> String
  def urlsafe_decode64(data); end

  #: (String) -> String
  def self.urlsafe_decode64(data); end

  #: (String, ?padding: bool) -> String
  def urlsafe_encode64(data, padding: nil); end

  #: (String, ?padding: bool) -> String
  def self.urlsafe_encode64(data, padding: nil); end
end
