# typed: true

module Psych
  class Exception < RuntimeError; end
  class BadAlias < Psych::Exception; end
  class DisallowedClass < Psych::Exception; end
  class AliasesNotEnabled < Psych::BadAlias; end
  class AnchorNotDefined < Psych::BadAlias; end

  class SyntaxError < Psych::Exception
    #: -> untyped
    def column; end

    #: -> untyped
    def context; end

    #: -> untyped
    def file; end

    #: -> untyped
    def line; end

    #: -> untyped
    def offset; end

    #: -> untyped
    def problem; end
  end

  #: (untyped, ?untyped, ?untyped) -> untyped
  def self.dump(value, destination = nil, options = nil); end

  #: (untyped, ?untyped, ?untyped) -> untyped
  def self.safe_dump(value, destination = nil, options = nil); end

  #: (String | IO | StringIO, *untyped) -> untyped
  def self.load(source, *args); end

  #: (untyped, *untyped) -> untyped
  def self.unsafe_load(source, *args); end

  #: (String | IO | StringIO, *untyped) -> untyped
  def self.safe_load(source, *args); end

  #: (String | Pathname, **untyped) -> untyped
  def self.load_file(path, **options); end

  #: (String | Pathname, **untyped) -> untyped
  def self.unsafe_load_file(path, **options); end

  #: (String | Pathname, **untyped) -> untyped
  def self.safe_load_file(path, **options); end
end

YAML = Psych
