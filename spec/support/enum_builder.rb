# frozen_string_literal: true

# Makes anonymous enums.
module EnumBuilder
  # An enum with a constant for each key. The block is its class body, and runs before the values are declared.
  def enum_of(serialized_by_name, &body)
    Class.new(T::Enum) do
      class_eval(&body) if body
      enums { serialized_by_name.each { |name, serialized| const_set(name, new(serialized)) } }
    end
  end
end
