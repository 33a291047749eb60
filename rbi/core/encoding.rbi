# typed: true

class Encoding < Object
  ASCII = T.let(T.unsafe(nil), Encoding)
  ASCII_8BIT = T.let(T.unsafe(nil), Encoding)
  BINARY = T.let(T.unsafe(nil), Encoding)
  US_ASCII = T.let(T.unsafe(nil), Encoding)
  UTF_8 = T.let(T.unsafe(nil), Encoding)
  UTF_16 = T.let(T.unsafe(nil), Encoding)
  UTF_16BE = T.let(T.unsafe(nil), Encoding)
  UTF_16LE = T.let(T.unsafe(nil), Encoding)
  UTF_32 = T.let(T.unsafe(nil), Encoding)
  UTF_32BE = T.let(T.unsafe(nil), Encoding)
  UTF_32LE = T.let(T.unsafe(nil), Encoding)
  ISO_8859_1 = T.let(T.unsafe(nil), Encoding)
  ISO_8859_15 = T.let(T.unsafe(nil), Encoding)
  EUC_JP = T.let(T.unsafe(nil), Encoding)
  SJIS = T.let(T.unsafe(nil), Encoding)
  Shift_JIS = T.let(T.unsafe(nil), Encoding)
  SHIFT_JIS = T.let(T.unsafe(nil), Encoding)
  Windows_1252 = T.let(T.unsafe(nil), Encoding)
  WINDOWS_1252 = T.let(T.unsafe(nil), Encoding)
  Windows_31J = T.let(T.unsafe(nil), Encoding)

  class CompatibilityError < EncodingError; end
  class ConverterNotFoundError < EncodingError; end

  #: -> Hash[String, String]
  def self.aliases; end

  #: (top, top) -> Encoding?
  def self.compatible?(first, second); end

  #: -> Encoding
  def self.default_external; end

  #: (String | Encoding) -> untyped
  def self.default_external=(value); end

  #: -> Encoding?
  def self.default_internal; end

  #: (String | Encoding | nil) -> untyped
  def self.default_internal=(value); end

  #: (String | Encoding) -> Encoding
  def self.find(name); end

  #: -> Array[Encoding]
  def self.list; end

  #: -> String
  def self.locale_charmap; end

  #: -> Array[String]
  def self.name_list; end

  #: -> bool
  def ascii_compatible?; end

  #: -> bool
  def dummy?; end

  #: -> String
  def inspect; end

  #: -> String
  def name; end

  #: -> String
  def to_s; end

  #: -> Array[String]
  def names; end
end
