# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # The sigs of the methods that run a model's query. Each table maps names to the forms that `overload` takes.
    # An untyped argument gets the first form that fits, so the usual one leads.
    class RelationMethods
      include Declarations

      ORDINALS = %i[second third fourth fifth forty_two second_to_last third_to_last].freeze
      BATCH_OPTIONS = %w[start finish error_on_ignore order cursor].freeze
      private_constant :ORDINALS, :BATCH_OPTIONS

      #: (String, key: String, composite: bool) -> void
      def initialize(record, key:, composite:)
        @record = record
        @maybe = nilable(record)
        @records = "T::Array[#{record}]"
        @key = key
        @composite = composite
      end

      # Those that the model may have too.
      #: -> Hash[Symbol, untyped]
      def shared = spread({ **finders, **builders, **calculations, **batches, **typed_helpers })

      # Those of a relation that work on its loaded records.
      #: -> Hash[Symbol, untyped]
      def loaded
        spread(
          %i[to_a to_ary records reverse compact] => { [] => @records },
          %i[shuffle rotate] => { [rest] => @records },
          %i[each] => { [visitor] => @records, [] => "T::Enumerator[#{@record}]" },
          %i[size length] => { [] => "::Integer" },
          %i[empty? blank? present?] => { [] => BOOLEAN },
          %i[load load_async reload reset] => { [] => "T.self_type" },
          %i[sample] => { [] => @maybe, [req("limit", "::Integer")] => @records },
          %i[[]] => { [req("index", "::Integer")] => @maybe, [req("index"), opt("length")] => nilable(@records) },
          %i[- &] => { [req("other")] => @records },
          %i[+
             |] => { [req("other", "T::Enumerable[#{@record}]")] => @records, [req("other")] => "T::Array[T.untyped]" }
        )
      end

      # Those that change an association.
      #: -> Hash[Symbol, untyped]
      def proxy
        some = rest("records", "T.any(#{@record}, T::Enumerable[#{@record}])")
        spread(
          %i[<< append push concat] => { [some] => "T.self_type" },
          %i[delete destroy] => { [rest("records")] => nilable(@records) },
          %i[replace] => { [req("records", "T::Enumerable[#{@record}]")] => "void" },
          %i[clear] => { [] => "T.self_type" },
          %i[target load_target] => { [] => @records }
        )
      end

      private

      #: (Hash[Array[Symbol], untyped]) -> Hash[Symbol, untyped]
      def spread(table) = table.flat_map { |names, forms| names.map { |name| [name, forms] } }.to_h

      #: -> RBI::Parameter
      def visitor = block("T.proc.params(record: #{@record}).void")

      #: -> RBI::Parameter
      def optional_visitor = block(nilable(visitor.type.to_s))

      #: -> RBI::Parameter
      def test = block("T.proc.params(record: #{@record}).returns(T.anything)")

      #: -> Hash[Array[Symbol], untyped]
      def finders
        {
          %i[find] => find,
          %i[first last take] => { [] => @maybe, [req("limit", "::Integer")] => @records },
          ORDINALS => { [] => @maybe },
          [:first!, :last!, :take!, :sole, *ORDINALS.map { |name| :"#{name}!" }] => { [] => @record },
          %i[find_by find_signed find_by_token_for] => { [rest] => @maybe },
          %i[find_by! find_signed! find_by_token_for! find_sole_by] => { [rest] => @record },
          %i[find_by_sql] => { [rest, optional_visitor] => @records },
          %i[destroy_all] => { [] => @records },
          %i[destroy_by] => { [rest] => @records }
        }
      end

      # An array is one id if the key is composite.
      #: -> Hash[Array[RBI::Parameter], String]
      def find
        return { [test] => @maybe, [rest("ids")] => UNTYPED } if @composite

        {
          [req("id", "T.nilable(T.any(::String, ::Symbol, ::Numeric))")] => @record,
          [req("id", "T::Array[T.untyped]")] => @records,
          [req("id")] => UNTYPED,
          [req("id"), rest("ids")] => @records,
          [test] => @maybe
        }
      end

      #: -> Hash[Array[Symbol], untyped]
      def builders
        one = [opt("attributes"), optional_visitor]
        {
          %i[new first_or_create first_or_create! first_or_initialize] => { one => @record },
          %i[build create create!] => {
            [opt("attributes", "T.nilable(T::Hash[T.untyped, T.untyped])"), optional_visitor] => @record,
            [opt("attributes", "T::Array[T.untyped]"), optional_visitor] => @records,
            one => @record
          },
          %i[find_or_create_by find_or_create_by! find_or_initialize_by create_or_find_by create_or_find_by!] => {
            [req("attributes"), optional_visitor] => @record
          }
        }
      end

      #: -> Hash[Array[Symbol], untyped]
      def calculations
        optional_test = block(nilable(test.type.to_s))
        {
          %i[count] => { [opt("column"), optional_test] => "::Integer" },
          %i[any? many? none? one?] => { [rest, optional_test] => BOOLEAN },
          %i[exists?] => { [opt("conditions")] => BOOLEAN },
          %i[sum] => { [opt("column"), optional_test] => UNTYPED },
          %i[pluck] => { [rest("columns")] => "T::Array[T.untyped]" },
          %i[ids] => { [] => "T::Array[#{@key}]" },
          %i[update_all delete_all delete_by touch_all] => { [rest] => "::Integer" }
        }
      end

      #: -> Hash[Array[Symbol], untyped]
      def batches
        options = BATCH_OPTIONS.map { |name| key(name) }
        sized = [*options, key("batch_size", "::Integer")]
        relations = [*options, key("of", "::Integer"), key("load"), key("use_ranges")]
        {
          %i[find_each] => { [*sized, visitor] => "void", sized => "T::Enumerator[#{@record}]" },
          %i[find_in_batches] => {
            [*sized, block("T.proc.params(batch: #{@records}).void")] => "void", sized => "T::Enumerator[#{@records}]"
          },
          %i[in_batches] => {
            [*relations, block("T.proc.params(batch: PrivateRelation).void")] => "void",
            relations => "::ActiveRecord::Batches::BatchEnumerator"
          }
        }
      end

      #: -> Hash[Array[Symbol], untyped]
      def typed_helpers
        pluck = [req("type", "::TA[T.type_parameter(:U)]"), key("associations", "T::Hash[::Symbol, ::String]")]
        {
          %i[find_n] => { [rest("ids")] => @records },
          %i[first_n last_n] => { [req("limit", "::Integer")] => @records },
          %i[pluck_to_tstruct] => { pluck => "T::Array[T.type_parameter(:U)]" }
        }
      end
    end
  end
end
