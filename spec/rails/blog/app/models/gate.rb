# typed: strict
# frozen_string_literal: true

class Gate
  state_machine :latch, initial: :shut, namespace: "gate" do
    event(:open) { transition shut: :ajar }
  end
end
