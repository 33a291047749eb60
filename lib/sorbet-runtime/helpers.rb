# typed: true
# frozen_string_literal: true

module T
  module Private
    autoload :Final, "#{__dir__}/private/final.rb"

    module Abstract
      autoload :Data, "#{__dir__}/private/abstract/data.rb"
    end
  end
end
