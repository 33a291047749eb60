# typed: true

module T::Utils
  def self.arity(method); end

  def self.coerce(type); end

  def self.check_type_recursive!(value, type); end

  def self.lift_enum(enum); end

  def self.methods_excluding_object(mod); end

  def self.resolve_alias(type); end

  def self.run_all_sig_blocks(force_type_init: true); end

  def self.signature_for_method(method); end

  def self.signature_for_instance_method(mod, name); end

  def self.string_truncate_middle(string, start_length, end_length, ellipsis = nil); end

  def self.unwrap_nilable(type); end

  def self.wrap_method_with_call_validation_if_needed(mod, signature, method); end

  module Nilable
    def self.get_type_info(type); end

    def self.get_underlying_type(type); end

    def self.get_underlying_type_object(type); end

    def self.is_union_with_nilclass(type); end
  end

  module Private
    def self.coerce_and_check_module_types(type, value, check); end
  end
end

module T::AbstractUtils
  def self.abstract_module?(mod); end

  def self.abstract_method?(method); end

  def self.abstract_methods_for(mod); end

  def self.declared_abstract_methods_for(mod); end
end

module T::CompatibilityPatches
  module MethodExtensions; end

  module RSpecCompatibility
    module RecorderExtensions; end
    module MethodDoubleExtensions; end
  end
end
