# typed: true
# frozen_string_literal: true

# Holds RSpec's doubles and stubs to the program's sigs. Require it in spec_helper.rb.

require "rspec/mocks"
require_relative "../sorbet-runtime"
require_relative "rspec/doubles"
require_relative "rspec/stubs"

Granita::RSpec::Doubles.install
Granita::RSpec::Stubs.install
