# typed: true

module SecureRandom
  extend Random::Formatter

  #: (Integer) -> String
  def self.bytes(count); end

  #: (Integer) -> String
  def self.gen_random(count); end
end
