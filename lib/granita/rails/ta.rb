# typed: true
# frozen_string_literal: true

# A type, passed as an argument in a way that the checker can follow: `TA[Summary].new`.
class TA
  #: (untyped) -> Granita::Rails::TypeArgument
  def self.[](type) = Granita::Rails::TypeArgument.new(self, type)

  #: (untyped) -> void
  def initialize(type)
    @type = type
  end

  #: -> untyped
  def get_type = @type

  # The value, if it has the type. Otherwise fails as `T.let` does.
  #: (untyped) -> untyped
  def assert(value) = T::Private::Casts.cast(value, @type, "T.let")
end
