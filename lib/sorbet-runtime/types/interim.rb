# frozen_string_literal: true

# Plain Ruby in place of the extension's functions on types.
module Granita
  module Native
    class << self
      def note_patch(*) = nil
      def register_type_class(*) = nil
      def built_in_ancestor(*) = nil
      def accepts_elements?(*) = false
      def module_name(mod) = Module.instance_method(:name).bind_call(mod)
      def union_members(types) = types.flat_map { T::Types::Union === _1 ? _1.types : [_1] }.uniq
      def intersection_members(types) = types.flat_map { T::Types::Intersection === _1 ? _1.types : [_1] }.uniq

      def type_name(type)
        case type
        when T::Types::Union
          rest = type.unwrap_nilable
          return "T.nilable(#{rest})" if rest

          names = type.types.filter_map(&:name).sort
          names == %w[FalseClass TrueClass] ? "T::Boolean" : "T.any(#{names.join(", ")})"
        when T::Types::Intersection then "T.all(#{type.types.filter_map(&:name).sort.join(", ")})"
        when T::Types::TypedHash then "T::Hash[#{type.keys}, #{type.values}]"
        when T::Types::FixedArray then "[#{type.types.join(", ")}]"
        when T::Types::FixedHash then "{#{type.types.map { |k, v| "#{k}: #{v}" }.join(", ")}}"
        when T::Types::ClassOf then "T.class_of(#{type.type})"
        when T::Types::Proc then "T.proc.params(#{type.arg_types.map { |k, v| "#{k}: #{v}" }.join(", ")}).returns(#{type.returns})"
        else "T::#{type.underlying_class}[#{type.type}]"
        end
      end

      def subtype?(sub, sup)
        sub, sup = [sub, sup].map { T::Utils.resolve_alias(_1) }
        return true if sub == sup || T.anything == sup || T.noreturn == sub || [sub, sup].include?(T.untyped)
        return sub.types.all? { subtype?(_1, sup) } if T::Types::Union === sub
        return sup.types.any? { subtype?(sub, _1) } if T::Types::Union === sup

        T::Types::Simple === sub && T::Types::Simple === sup && sub.raw_type <= sup.raw_type
      end
    end
  end
end

module T
  %i[let cast bind assert_type!].each do |name|
    module_eval "def self.#{name}(value, type, checked: true) = checked ? Private::Casts.cast(value, type, 'T.#{name}') : value"
  end
  def self.must(value) = nil.equal?(value) ? Private::Casts.send(:report_nil) : value
  def self.unsafe(value) = value
  %i[nilable any all class_of].each { |name| define_singleton_method(name) { |*a| Private::Types::Constructors.send(name, *a) } }
  { "Array" => :array_of, "Hash" => :hash_of, "Set" => :set_of, "Range" => :range_of, "Enumerable" => :enumerable_of,
    "Enumerator" => :enumerator_of, "Enumerator::Lazy" => :lazy_of, "Enumerator::Chain" => :chain_of,
    "Class" => :any_class_of, "Module" => :any_module_of }.each do |path, name|
    module_eval "module #{path}; def self.[](*a) = T::Private::Types::Constructors.#{name}(*a); end"
  end
  module Utils
    def self.coerce(type) = T::Private::Types::Constructors.coerce(type)
  end
end
