# frozen_string_literal: true

task default: :compile
