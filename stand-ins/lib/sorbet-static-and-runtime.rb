# frozen_string_literal: true

require "sorbet-runtime"
