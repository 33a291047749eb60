# typed: true
# frozen_string_literal: true

require_relative "granita/runtime_conflict"

Granita::RuntimeConflict.check!

require_relative "sorbet-runtime"
