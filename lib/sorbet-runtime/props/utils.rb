# typed: true
# frozen_string_literal: true

module T
  module Props
    module Utils
      # deep_clone(what): a copy that shares no array, hash or other mutable value with the original.
      Private::Native.define_deep_clone(singleton_class)

      class << self
        # Like `deep_clone`, but every level of the copy is frozen, as are the keys of its hashes.
        #: (untyped) -> untyped
        def deep_clone_freeze(what)
          copy = clone_level(what) { |member| deep_clone_freeze(member) }
          copy.each_key(&:freeze) if ::Hash === copy
          copy.freeze
        end

        #: (untyped, ?freeze: bool) -> untyped
        def deep_clone_object(what, freeze: false) = freeze ? deep_clone_freeze(what) : deep_clone(what)

        #: (Hash[Symbol, untyped]) -> bool
        def required_prop?(prop_rules) = !prop_rules[:_tnilable]

        #: (Hash[Symbol, untyped]) -> bool
        def optional_prop?(prop_rules) = !required_prop?(prop_rules)

        #: (Hash[Symbol, untyped]) -> bool?
        def need_nil_read_check?(prop_rules) = prop_rules[:optional] == :on_load || prop_rules[:raise_on_nil_write]

        #: (Hash[Symbol, untyped]) -> bool
        def need_nil_write_check?(prop_rules) = need_nil_read_check?(prop_rules) || !prop_rules[:_tnilable]

        #: (Hash[untyped, untyped]) -> Hash[untyped, untyped]
        def merge_serialized_optional_rule(prop_rules) = { "_tnilable" => true }.merge(prop_rules, "_tnilable" => true)

        private

        # The extension calls this for all but Ruby's plainest values.
        #: (untyped) -> untyped
        def deep_clone_other(what) = clone_level(what) { |member| deep_clone(member) }

        #: (untyped) { (untyped) -> untyped } -> untyped
        def clone_level(what, &)
          case what
          when true, false, nil, Symbol, Numeric, T::Enum then what
          when ::Array then what.map(&)
          when ::Hash then what.each_with_object(what.class.new) { |(key, value), copy| copy[key] = yield(value) }
          when Regexp then what.dup
          else what.clone
          end
        end
      end
    end
  end
end
