# typed: true

module Digest
  module Instance
    #: (untyped) -> self
    def <<(data); end

    #: (untyped) -> self
    def update(data); end

    #: (?String?) -> String
    def base64digest(data = nil); end

    #: (?String?) -> String
    def digest(data = nil); end

    #: (?String?) -> String
    def hexdigest(data = nil); end

    #: -> String
    def base64digest!; end

    #: -> String
    def digest!; end

    #: -> String
    def hexdigest!; end

    #: -> String
    def to_s; end

    #: -> Integer
    def block_length; end

    #: -> Integer
    def digest_length; end

    #: -> Integer
    def length; end

    #: -> Integer
    def size; end

    #: (String | Pathname) -> self
    def file(path); end

    #: -> self
    def reset; end
  end

  class Class < Object
    include Digest::Instance

    #: (String, *untyped) -> String
    def self.base64digest(data, *args); end

    #: (String, *untyped) -> String
    def self.digest(data, *args); end

    #: (String, *untyped) -> String
    def self.hexdigest(data, *args); end

    #: (untyped, *untyped) -> instance
    def self.file(path, *args); end
  end

  class Base < Digest::Class; end
  class MD5 < Digest::Base; end
  class RMD160 < Digest::Base; end
  class SHA1 < Digest::Base; end
  class SHA256 < Digest::Base; end
  class SHA384 < Digest::Base; end
  class SHA512 < Digest::Base; end

  class SHA2 < Digest::Class
    #: (?Integer) -> void
    def initialize(bits = nil); end
  end
end
