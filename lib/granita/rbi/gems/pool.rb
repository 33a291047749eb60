# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Does each gem's work in a fork of its own, a few at a time. What one gem's hooks do then cannot change the file
      # of another, so neither the order nor the number of workers shows in the result.
      class Pool
        Worker = Struct.new(:gem, :pid, :channel, :deadline)
        private_constant :Worker

        #: (Channel, size: Integer, timeout: Integer) -> void
        def initialize(supervisor, size:, timeout:)
          @supervisor = supervisor
          @size = size
          @timeout = timeout
          @workers = []
        end

        # The block gets a gem and a channel, on which its last message must be `:compiled` or `:failed`.
        #: (Array[LockedGem]) { (LockedGem, Channel) -> void } -> void
        def run(gems, &work)
          waiting = gems.dup
          until waiting.empty? && @workers.empty?
            waiting.shift(@size - @workers.size).each { |gem| start(gem, &work) }
            listen
          end
        end

        private

        #: -> (Float | Integer)
        def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)

        #: (LockedGem) { (LockedGem, Channel) -> void } -> void
        def start(gem, &)
          pid, channel = Channel.fork { |writer| yield gem, writer }
          @workers << Worker.new(gem, pid, channel, now + @timeout)
        end

        #: -> void
        def listen
          ready, = IO.select(@workers.map(&:channel), nil, nil, [@workers.map(&:deadline).min - now, 0].max)
          @workers.dup.each do |worker|
            if ready&.include?(worker.channel) then pass_on(worker)
            elsif worker.deadline <= now then abandon(worker) { "hung for #{@timeout} s" }
            end
          end
        end

        #: (Worker) -> void
        def pass_on(worker)
          message = worker.channel.receive or return abandon(worker) { |status| Channel.describe_end(status) }
          @supervisor.tell(*message)
          retire(worker) unless message.first == :warning
        end

        #: (Worker) { (Process::Status) -> String } -> void
        def abandon(worker, &) = @supervisor.tell(:failed, worker.gem.name, "#{yield retire(worker)} while compiling")

        #: (Worker) -> Process::Status
        def retire(worker)
          @workers.delete(worker)
          worker.channel.close
          Process.kill(:KILL, worker.pid)
          Process.wait2(worker.pid).last
        end
      end
    end
  end
end
