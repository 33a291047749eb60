# typed: true
# frozen_string_literal: true

require_relative "granita/version"
require_relative "granita/extension"
require_relative "sorbet-runtime/private"
require_relative "sorbet-runtime/types"
require_relative "sorbet-runtime/sig"
require_relative "sorbet-runtime/helpers"
require_relative "sorbet-runtime/props"

# What Granita adds to Sorbet's run-time API. None of it is loaded until a program asks for it.
module Granita
  autoload :AnnotationError, "#{__dir__}/granita/annotation_error.rb"
  autoload :Enforcement, "#{__dir__}/granita/enforcement.rb"
  autoload :ParseError, "#{__dir__}/granita/parse_error.rb"
  autoload :Settings, "#{__dir__}/granita/settings.rb"
  autoload :Value, "#{__dir__}/granita/value.rb"

  # The settings in force, frozen.
  #: -> Settings
  def self.settings = Settings.current

  # Yields a copy of the settings, and puts it in force once the block has returned.
  #: { (Settings) -> void } -> void
  def self.configure(&) = Settings.change(&)

  # Checks calls against `#:` comments, `ts` annotations and the `.rbs` files in the folders `rbs`, for the methods
  # of the files that match a pattern and are loaded from now on.
  #: (*String, ?rbs: (String | Array[String])?) -> void
  def self.enforce(*patterns, rbs: nil) = Enforcement.start(patterns, rbs)

  settings if ENV.values_at("GRANITA_CHECKS", "GRANITA_DEEP_CHECKS", "GRANITA_DEEP_SAMPLE", "GRANITA_STRICT").any?
end
