# typed: false
# frozen_string_literal: true

Rails.application.config.log_level = :info
