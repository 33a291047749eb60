# typed: true
# frozen_string_literal: true

# Stands for `Rails.application.routes.url_helpers`, which the checker cannot follow in an `include`.
module GeneratedUrlHelpers
  extend ActiveSupport::Concern

  # The routes are looked up late, since the application may not exist yet.
  included { include Rails.application.routes.url_helpers }

  #: (untyped) -> void
  def self.extended(base)
    super
    base.singleton_class.include(Rails.application.routes.url_helpers)
  end
end
