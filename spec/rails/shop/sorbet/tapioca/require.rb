# frozen_string_literal: true

require "./lib/shop"
