# typed: true

class Resolv < Object
  #: (String) -> String
  def self.getaddress(name); end

  #: (String) -> String
  def self.getname(name); end

  #: (String) -> Array[String]
  def self.getaddresses(name); end

  #: (String) -> Array[String]
  def self.getnames(name); end
end

class Resolv::DNS < Object
  #: (?untyped) -> Resolv::DNS
  #: [U] (?untyped) { (Resolv::DNS) -> U } -> U
  def self.open(config = nil, &block); end
end
