# typed: true
# frozen_string_literal: true

# Turns a request's parameters into a struct: `TypedParams[Search].new.extract!(params)`.
class TypedParams
  #: (untyped) -> Granita::Rails::TypeArgument
  def self.[](struct) = Granita::Rails::TypeArgument.new(self, struct)

  #: (untyped) -> void
  def initialize(struct)
    unless Granita::Rails::Coercion.struct?(struct)
      raise ArgumentError, "TypedParams needs a subclass of T::Struct, and was given #{struct.inspect}"
    end

    @struct = struct
  end

  # Reads the struct's props and nothing else, so the parameters need not be permitted first.
  # Raises Granita::Rails::BadParameter, which a controller answers with status 400.
  #: (untyped) -> untyped
  def extract!(params)
    params = params.to_unsafe_h if params.respond_to?(:to_unsafe_h)
    Granita::Rails::Coercion.coerce(params, T::Utils.coerce(@struct), [])
  end
end
