# frozen_string_literal: true

LOADED_BEFORE_THE_SHOP = !defined?(Shop)
