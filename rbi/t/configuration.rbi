# typed: true

module T::Configuration
  def self.default_checked_level=(level); end

  def self.enable_checking_for_sigs_marked_checked_tests; end

  def self.enable_final_checks_on_hooks; end

  def self.reset_final_checks_on_hooks; end

  def self.include_value_in_type_errors?; end

  def self.include_value_in_type_errors; end

  def self.exclude_value_in_type_errors; end

  def self.legacy_t_enum_migration_mode?; end

  def self.enable_legacy_t_enum_migration_mode; end

  def self.disable_legacy_t_enum_migration_mode; end

  def self.inline_type_error_handler=(handler); end

  def self.inline_type_error_handler(error, options = {}); end

  def self.sig_builder_error_handler=(handler); end

  def self.sig_builder_error_handler(error, location); end

  def self.sig_validation_error_handler=(handler); end

  def self.sig_validation_error_handler(error, options = {}); end

  def self.call_validation_error_handler=(handler); end

  def self.call_validation_error_handler(signature, options = {}); end

  def self.log_info_handler=(handler); end

  def self.log_info_handler(message, extra); end

  def self.soft_assert_handler=(handler); end

  def self.soft_assert_handler(message, extra); end

  def self.hard_assert_handler=(handler); end

  def self.hard_assert_handler(message, extra = {}); end

  def self.scalar_types; end

  def self.scalar_types=(names); end

  def self.module_name_mangler; end

  def self.module_name_mangler=(handler); end

  def self.sealed_violation_whitelist; end

  def self.sealed_violation_whitelist=(patterns); end

  def self.normalize_sensitivity_and_pii_handler; end

  def self.normalize_sensitivity_and_pii_handler=(handler); end

  def self.redaction_handler; end

  def self.redaction_handler=(handler); end

  def self.class_owner_finder; end

  def self.class_owner_finder=(handler); end

  def self.without_ruby_warnings(&block); end
end
