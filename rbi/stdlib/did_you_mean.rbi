# typed: true

module DidYouMean; end

module DidYouMean::JaroWinkler
  #: (String, String) -> (Float | Integer)
  def distance(first, second); end

  #: (String, String) -> (Float | Integer)
  def self.distance(first, second); end
end

module DidYouMean::Levenshtein
  #: (String, String) -> Integer
  def distance(first, second); end

  #: (String, String) -> Integer
  def self.distance(first, second); end
end
