# typed: false
# frozen_string_literal: true

require_relative "application"

Rails.application.initialize!
