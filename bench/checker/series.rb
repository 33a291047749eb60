# frozen_string_literal: true

module Bench
  # One measurement for each round.
  Series = Struct.new(:samples) do
    def median = quantile(0.5)

    def middle_half = [quantile(0.25), quantile(0.75)]

    def best = samples.min

    # Round by round, since two measurements of one round had much the same machine.
    def /(other) = Series.new(samples.zip(other.samples).map { |own, theirs| own / theirs })

    private

    def quantile(share) = samples.sort[((samples.size - 1) * share).round]
  end
end
