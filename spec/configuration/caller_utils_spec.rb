# frozen_string_literal: true

RSpec.describe T::Private::CallerUtils do
  def ask(&) = described_class.find_caller(&)
  def descend(depth, &) = depth.zero? ? ask(&) : descend(depth - 1, &)

  it "starts above the method that asks" do
    expect(descend(0) { true }.base_label).to eq "descend"
  end

  it "offers each frame of a deep stack once, and gives nil when none is wanted" do
    labels = []

    expect(descend(100) { |frame| labels.push(frame.base_label) && false }).to be_nil
    expect(labels.count("descend")).to eq 101
  end
end
