# typed: true

class CSV < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: T.untyped } }
  Converters = T.let(T.unsafe(nil), T::Hash[Symbol, T.any(Proc, T::Array[Symbol])])

  #: (untyped, ?untyped, **untyped) { (CSV::Row | Array[untyped]) -> top } -> untyped
  #: (untyped, ?untyped, **untyped) -> Enumerator[CSV::Row | Array[untyped]]
  def self.foreach(path, mode = nil, **options, &block); end

  #: (?String?, **untyped) { (CSV) -> top } -> String
  def self.generate(text = nil, **options, &block); end

  #: (untyped, **untyped) -> String
  def self.generate_line(row, **options); end

  #: (untyped, ?String, **untyped) -> CSV
  #: [U] (untyped, ?String, **untyped) { (CSV) -> U } -> U
  def self.open(path, mode = nil, **options, &block); end

  #: (untyped, ?Hash[Symbol, untyped]) -> (CSV::Table | Array[Array[untyped]])
  #: (untyped, ?Hash[Symbol, untyped]) { (CSV::Row | Array[untyped]) -> top } -> nil
  def self.parse(text, options = nil, &block); end

  #: (untyped, **untyped) -> untyped
  def self.parse_line(line, **options); end

  #: (untyped, **untyped) -> untyped
  def self.read(path, **options); end

  #: (untyped, **untyped) -> untyped
  def self.readlines(path, **options); end

  #: (untyped, **untyped) -> void
  def initialize(source, **options); end

  #: (untyped) -> CSV
  def <<(row); end

  #: (untyped) -> CSV
  def add_row(row); end

  #: (untyped) -> CSV
  def puts(row); end

  #: ?{ (?) -> untyped } -> untyped
  def each(&block); end

  #: -> Integer
  def lineno; end
end

class CSV::Table < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: T.untyped } }

  #: (Array[untyped], ?headers: Array[untyped]?) -> void
  def initialize(rows, headers: nil); end

  #: (untyped) -> CSV::Table
  def <<(row); end

  #: (*untyped) -> CSV::Table
  def push(*rows); end

  #: (Integer) -> (CSV::Row | Array[untyped] | nil)
  #: (Range[Integer?]) -> Array[untyped]
  #: (top) -> Array[untyped]
  def [](index); end

  #: -> CSV::Table
  def by_col; end

  #: -> CSV::Table
  def by_col!; end

  #: -> CSV::Table
  def by_col_or_row; end

  #: -> CSV::Table
  def by_col_or_row!; end

  #: -> CSV::Table
  def by_row; end

  #: -> CSV::Table
  def by_row!; end

  #: (*top) -> (CSV::Row | Array[untyped] | nil)
  def delete(*indexes); end

  #: { (untyped) -> top } -> CSV::Table
  #: -> Enumerator[untyped]
  def delete_if(&block); end

  #: { (untyped) -> top } -> CSV::Table
  #: -> Enumerator[untyped]
  def each(&block); end

  #: (top) -> (CSV::Row | Array[untyped])
  #: (top, *top) -> untyped
  def dig(index, *keys); end

  #: -> Array[untyped]
  def headers; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: -> Symbol
  def mode; end

  #: -> Array[Array[untyped]]
  def to_a; end

  #: (**untyped) -> String
  def to_csv(**options); end

  #: (**untyped) -> String
  def to_s(**options); end

  #: (*top) -> Array[untyped]
  def values_at(*indexes); end
end

class CSV::Row < Object
  include Enumerable
  extend T::Generic

  Elem = type_member(:out) { { fixed: T.untyped } }

  #: (Array[untyped], Array[untyped], ?bool) -> void
  def initialize(headers, fields, header_row = nil); end

  #: ?{ (?) -> untyped } -> untyped
  def each(&block); end

  #: ?{ (?) -> untyped } -> untyped
  def each_pair(&block); end

  #: -> Array[untyped]
  def headers; end

  #: -> Integer
  def length; end

  #: -> Integer
  def size; end

  #: (**untyped) -> String
  def to_csv(**options); end

  #: (**untyped) -> String
  def to_s(**options); end

  #: ?{ (?) -> untyped } -> Hash[untyped, untyped]
  def to_h(&block); end

  #: ?{ (?) -> untyped } -> Hash[untyped, untyped]
  def to_hash(&block); end
end
