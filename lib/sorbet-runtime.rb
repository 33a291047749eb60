# frozen_string_literal: true

require_relative "granita/version"
require_relative "granita/extension"
require_relative "sorbet-runtime/private"
require_relative "sorbet-runtime/types"
require_relative "sorbet-runtime/sig"
require_relative "sorbet-runtime/helpers"
require_relative "sorbet-runtime/props"
