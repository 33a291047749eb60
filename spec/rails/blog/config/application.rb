# typed: false
# frozen_string_literal: true

ENV["BUNDLE_GEMFILE"] ||= File.expand_path("../Gemfile", __dir__)
require "bundler/setup"
require "logger"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_mailer/railtie"
require "active_job/railtie"
require "active_storage/engine"
require "action_text/engine"
Bundler.require

# Keeps jobs in memory, so that nothing connects to Redis.
silence_warnings { require "sidekiq/testing" }
Sidekiq::Testing.fake!

require_relative "../lib/archive"
require_relative "../lib/protos"

module Blog
  class Application < Rails::Application
    config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
    config.root = File.expand_path("..", __dir__)
    config.eager_load = false
    config.cache_classes = false
    config.time_zone = "Rome"
    config.secret_key_base = "not a secret"
    config.hosts.clear
    config.logger = Logger.new(nil)
    config.active_support.deprecation = :silence
    config.action_controller.allow_forgery_protection = false
    config.action_mailer.delivery_method = :test
    config.action_mailer.default_url_options = { host: "blog.example" }
    config.active_job.queue_adapter = :test
    config.active_storage.service_configurations = { local: { service: "Disk", root: config.root.join("tmp/storage") } }
    config.active_storage.service = :local
  end
end
