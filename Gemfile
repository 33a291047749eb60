# frozen_string_literal: true

source "https://rubygems.org"

gemspec

gem "rake", "~> 13.0"
gem "rspec", "~> 3.12"

group :lint do
  gem "rbs"
  # The version in Debian 12, so that everyone sees the same offences.
  gem "rubocop", "~> 1.39.0"
end
