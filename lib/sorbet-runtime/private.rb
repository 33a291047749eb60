# typed: true
# frozen_string_literal: true

# This reads the environment, which must happen as the library loads.
require_relative "private/runtime_levels"

module T
  autoload :Configuration, "#{__dir__}/configuration.rb"

  # What programs should not rely on, though some tools do.
  module Private
    autoload :CallerUtils, "#{__dir__}/private/caller_utils.rb"
    autoload :ClassUtils, "#{__dir__}/private/class_utils.rb"
    autoload :Preload, "#{__dir__}/private/preload.rb"
  end
end
