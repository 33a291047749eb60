# typed: true
# frozen_string_literal: true

require_relative "generated_url_helpers"

module Granita
  module Rails
    class Railtie < ::Rails::Railtie
      initializer "granita.reloading" do |app|
        app.reloader.before_class_unload { Reloading.start }
      end

      rake_tasks { require_relative "tasks" }
    end
  end
end
