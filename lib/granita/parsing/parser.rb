# typed: true
# frozen_string_literal: true

require_relative "../parse_error"
require_relative "outcome"
require_relative "records"
require_relative "scalars"

module Granita
  module Parsing
    # Builds a struct from plain data by following its types. It goes on after a fault, to find them all.
    class Parser
      # As in JSON.parse. It also ends the reading of data that contains itself.
      MAX_NESTING = 100
      private_constant :MAX_NESTING

      # The first error that a constructor raised, which becomes the `cause`.
      #: Exception?
      attr_accessor :refusal

      #: (unknown_keys: Symbol) -> void
      def initialize(unknown_keys:)
        @records = Records.new(self, unknown_keys)
        @unions = {}.compare_by_identity
        @nesting = 0
      end

      #: (untyped, untyped) -> untyped
      def parse(klass, input)
        outcome = catch(self) { read(T::Utils.coerce(klass), input) } #: as Outcome
        return outcome.value if outcome.ok?

        faults = outcome.faults.map { |path, message| ParseError::Fault.new(path.delete_prefix("."), message) }
        raise ParseError.new(klass, faults), cause: @refusal
      end

      #: (T::Types::Base, untyped) -> Outcome
      def read(type, input)
        case type
        when T::Private::Types::TypeAlias then read(type.aliased_type, input)
        when T::Types::Union then read_union(type, type.types, input)
        when T::Types::Intersection then read_intersection(type, input)
        else
          members = sealed_members(type)
          return read_union(type, members, input) if members

          read_parts(type, input) || Scalars.read(type, input)
        end
      end

      private

      #: (T::Types::Base, untyped) -> Outcome?
      def read_parts(type, input)
        return unless Hash === input || Array === input || Set === input

        throw(self, Outcome.wrong("is nested more than #{MAX_NESTING} levels deep")) if (@nesting += 1) > MAX_NESTING
        (Hash === input ? read_from_hash(type, input) : read_from_list(type, input)).tap { @nesting -= 1 }
      end

      #: (T::Types::Base, Hash[untyped, untyped]) -> Outcome?
      def read_from_hash(type, hash)
        case type
        when T::Types::FixedHash then @records.read_shape(type, hash)
        when T::Types::TypedHash then read_hash(type, hash)
        when T::Types::Simple then @records.read_struct(type.raw_type, hash) if struct?(type.raw_type)
        end
      end

      #: (T::Types::Base, untyped) -> Outcome?
      def read_from_list(type, list)
        case type
        when T::Types::FixedArray then read_tuple(type.types, list) if Array === list
        when T::Types::TypedSet then read_elements(list) { type.type }.tap { |set| set.value = Set.new(set.value) }
        when T::Types::TypedEnumerable then read_elements(list) { type.type } if Array === list && type.valid?(list)
        end
      end

      #: (Array[T::Types::Base], Array[untyped]) -> Outcome
      def read_tuple(types, array)
        return read_elements(array) { |index| types.fetch(index) } if array.size == types.size

        Outcome.wrong("expected #{types.size} elements, got #{array.size}")
      end

      #: (untyped) { (Integer) -> T::Types::Base } -> Outcome
      def read_elements(list, &)
        outcome = Outcome.new([])
        list.each_with_index do |element, index|
          outcome.value << outcome.take(read(yield(index), element)) { "[#{index}]" }
        end
        outcome
      end

      #: (T::Types::TypedHash, Hash[untyped, untyped]) -> Outcome
      def read_hash(type, hash)
        outcome = Outcome.new({})
        hash.each do |given, value|
          key = read_key(type.keys, given)
          key.faults.each { |_, message| outcome.add(Scalars.step(given), "as a key, #{message}") }
          outcome.add(Scalars.step(given), "is given more than once") if key.ok? && outcome.value.key?(key.value)
          outcome.value[key.value] = outcome.take(read(type.values, value)) { Scalars.step(given) }
        end
        outcome
      end

      #: (T::Types::Base, untyped) -> Outcome
      def read_key(type, key)
        outcome = read(type, key)
        outcome.ok? || !(Symbol === key) ? outcome : read(type, key.name)
      end

      # Every member reads the parts again. Remembering keeps nested unions from taking exponential time.
      #: (T::Types::Base, Array[T::Types::Base], untyped) -> Outcome
      def read_union(union, members, input)
        return Outcome.new(input) if !(Hash === input || Array === input) && union.recursively_valid?(input)

        (@unions[input] ||= {}.compare_by_identity)[union] ||= begin
          others = members.reject { |member| T::Types::Simple === member && member.raw_type == NilClass }
          choose(others.map { |member| read(member, input) }) || Scalars.mismatch(union, input)
        end
      end

      # The member that uses most of the input, or else the one that came closest, if there is no doubt which.
      #: (Array[Outcome]) -> Outcome?
      def choose(outcomes)
        return outcomes.first if outcomes.size == 1

        read, failed = outcomes.partition(&:ok?)
        return read.min_by(&:ignored) unless read.empty?

        by_distance = failed.select(&:close?).group_by { |outcome| outcome.faults.size + outcome.ignored }
        closest = by_distance.min_by(&:first)&.last
        closest.first if closest&.one?
      end

      # The first member that can read the input does, and the others judge what it made.
      #: (T::Types::Intersection, untyped) -> Outcome
      def read_intersection(intersection, input)
        outcomes = intersection.types.map { |member| read(member, input) }
        outcome = outcomes.find(&:ok?) || outcomes.fetch(0)
        refusing = intersection.types.find { |member| !member.recursively_valid?(outcome.value) } if outcome.ok?
        refusing ? Scalars.mismatch(refusing, input) : outcome
      end

      # A sealed module or abstract class is the union of its children.
      #: (T::Types::Base) -> Array[T::Types::Base]?
      def sealed_members(type)
        return unless T::Types::Simple === type

        mod = type.raw_type
        return unless T::Private::Sealed.sealed_module?(mod) && !struct?(mod)

        T::Private::Sealed.children_of(mod).grep(Module).map { |child| T::Utils.coerce(child) }
      end

      #: (Module[top]) -> bool?
      def struct?(mod) = Class === mod && mod < T::Props::WeakConstructor && !T::AbstractUtils.abstract_module?(mod)
    end
  end
end
