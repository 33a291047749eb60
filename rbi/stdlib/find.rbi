# typed: true

module Find
  #: (*(String | Pathname), ?ignore_error: bool) -> Enumerator[String]
  #: (*(String | Pathname), ?ignore_error: bool) { (String) -> top } -> nil
  def find(*paths, ignore_error: nil, &block); end

  #: (*(String | Pathname), ?ignore_error: bool) -> Enumerator[String]
  #: (*(String | Pathname), ?ignore_error: bool) { (String) -> top } -> nil
  def self.find(*paths, ignore_error: nil, &block); end

  #: -> untyped
  def prune; end

  #: -> untyped
  def self.prune; end
end
