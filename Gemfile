# frozen_string_literal: true

source "https://rubygems.org"

gemspec

gem "rake", "~> 13.0"
gem "rspec", "~> 3.12"

# For the application in spec/rails/blog.
group :rails do
  %w[actionmailer actiontext activestorage railties].each { |name| gem name, ">= 6.1", "< 8" }
  gem "bcrypt"
  gem "friendly_id"
  gem "google-protobuf"
  gem "kaminari-activerecord"
  gem "net-smtp"
  gem "sidekiq"
  gem "sqlite3"
  gem "state_machines-activerecord"
end

group :lint do
  gem "rbs"
  # The version in Debian 12, so that everyone sees the same offences.
  gem "rubocop", "~> 1.39.0"
end
