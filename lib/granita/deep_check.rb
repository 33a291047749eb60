# typed: true
# frozen_string_literal: true

module Granita
  # Finds the first wrong element of a value, and the way to it. `check/node.rs` makes the same walk, over plain
  # collections and without an explanation. Only arrays, hashes and sets are opened: a look may use up anything else.
  class DeepCheck
    Fault = ::Struct.new(:type, :value, :path)
    private_constant :Fault

    #: -> void
    def initialize
      @sample = Granita.settings.deep_sample
      @open = {}.compare_by_identity
    end

    #: (T::Types::Base, untyped, Symbol | String) -> String?
    def objection(type, value, name)
      return unless (fault = fault_in(type, value))

      place = " at #{name}#{fault.path}" unless fault.path.empty?
      "Expected type #{fault.type}#{place}, got #{T::Private::Types::Description.of_value(fault.value)}"
    end

    private

    #: (T::Types::Base, untyped) -> untyped
    def fault_in(type, value)
      return if Native.accepts?(type, value)

      case type
      when T::Private::Types::TypeAlias then fault_in(type.effective_aliased_type, value)
      when T::Types::Union then fault_in_union(type, value)
      when T::Types::Intersection then first_fault(type.types) { |member, _| fault_in(member, value) }
      else
        inner = fault_inside(type, value) if opens?(type, value)
        inner || (Fault.new(type, value, "") unless type.valid?(value))
      end
    end

    # If several members come close, none of their faults is the fault.
    #: (T::Types::Union, untyped) -> untyped
    def fault_in_union(union, value)
      faults = union.types.map { |member| fault_in(member, value) or return nil }
      inner = faults.reject { |fault| fault.path.empty? }
      inner.size == 1 ? inner.first : Fault.new(union, value, "")
    end

    #: (T::Types::Base, untyped) -> bool
    def opens?(type, value)
      case type
      when T::Types::FixedArray then ::Array === value && value.size == type.types.size
      when T::Types::FixedHash then ::Hash === value
      when T::Types::TypedEnumerable
        (::Array === value || ::Hash === value || Native.set_class === value) && type.valid?(value) == true
      else false
      end
    end

    # A collection that contains itself is judged where it is first met.
    #: (untyped, untyped) -> untyped
    def fault_inside(type, value)
      types = @open[value] ||= {}.compare_by_identity
      return if types.key?(type)

      types[type] = true
      fault_in_parts(type, value).tap { types.delete(type) }
    end

    #: (untyped, untyped) -> untyped
    def fault_in_parts(type, value)
      case type
      when T::Types::FixedArray
        first_fault(type.types) { |member, index| at(member, value[index]) { "[#{index}]" } }
      when T::Types::FixedHash
        first_fault(type.types) { |(key, member), _| at(member, value[key]) { "[#{key.inspect}]" } }
      when T::Types::TypedHash then fault_in_hash(type.keys, type.values, value)
      else fault_in_elements(type.type, value)
      end
    end

    #: (T::Types::Base, T::Types::Base, Hash[untyped, untyped]) -> untyped
    def fault_in_hash(keys, values, hash)
      first_fault(leading(hash)) do |(key, value), index|
        at(keys, key) { ".keys[#{index}]" } || at(values, value) { step_to_value(key, index) }
      end
    end

    #: (T::Types::Base, untyped) -> untyped
    def fault_in_elements(type, collection)
      if ::Array === collection
        first_fault(indexes(collection.size)) { |index, _| at(type, collection[index]) { "[#{index}]" } }
      else
        first_fault(leading(collection)) { |element, index| at(type, element) { ".to_a[#{index}]" } }
      end
    end

    # The fault in one part, whose path starts with what the block gives.
    #: (T::Types::Base, untyped) { -> String } -> untyped
    def at(type, part, &)
      fault_in(type, part)&.tap { |fault| fault.path = yield + fault.path }
    end

    #: (untyped) { (untyped, Integer) -> untyped } -> untyped
    def first_fault(parts, &)
      parts.each_with_index { |part, index| (fault = yield(part, index)) and return fault }
      nil
    end

    # A key is data too, and may be sensitive or huge.
    #: (untyped, Integer) -> String
    def step_to_value(key, index)
      is_plain = String === key || Symbol === key || Integer === key
      return ".values[#{index}]" unless is_plain && T::Configuration.include_value_in_type_errors?

      "[#{T::Utils.string_truncate_middle(key.inspect, 30, 30)}]"
    end

    # A sample of an array is spread evenly from its first element to its last.
    #: (Integer) -> Enumerable[Integer]
    def indexes(size)
      count = @sample
      return 0...size unless count && count < size

      ::Array.new(count) { |ordinal| ordinal * (size - 1) / [count - 1, 1].max }
    end

    # A hash or a set can only be read from its start.
    #: (untyped) -> untyped
    def leading(collection) = @sample && @sample < collection.size ? collection.first(@sample) : collection
  end
end
