# frozen_string_literal: true

module T
end
