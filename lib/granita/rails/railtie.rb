# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    class Railtie < ::Rails::Railtie
      rake_tasks { require_relative "tasks" }
    end
  end
end
