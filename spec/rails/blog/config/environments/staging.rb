# typed: strict
# frozen_string_literal: true

Rails.application.configure { config.log_level = :info }
