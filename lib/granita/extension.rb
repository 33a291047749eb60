# frozen_string_literal: true

require_relative "granita.#{RbConfig::CONFIG.fetch("DLEXT")}"
