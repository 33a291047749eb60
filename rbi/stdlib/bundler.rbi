# typed: true

module Bundler
  VERSION = T.let(T.unsafe(nil), String)

  #: -> Pathname
  def self.app_config_path; end

  #: -> Pathname
  def self.bundle_path; end

  #: -> Pathname
  def self.default_gemfile; end

  #: -> Pathname
  def self.default_lockfile; end

  #: -> Pathname
  def self.root; end

  def self.load; end

  #: -> Pathname
  def self.user_home; end

  #: (*untyped) -> untyped
  def self.definition(*args); end

  #: [U] () { -> U } -> U
  def self.with_original_env(&block); end

  #: [U] () { -> U } -> U
  def self.with_unbundled_env(&block); end

  # Until Ruby 3.4.
  #: [U] () { -> U } -> U
  def self.with_clean_env(&block); end
end
