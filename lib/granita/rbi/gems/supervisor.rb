# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Runs a Host, and runs another without the culprit whenever a gem ends the process or hangs.
      class Supervisor
        # The RBI text of each gem that was compiled, by name.
        #: Hash[String, String]
        attr_reader :texts

        # What each gem that was skipped did, by name.
        #: Hash[String, String]
        attr_reader :failures

        #: Array[String]
        attr_reader :warnings

        #: (Job, Progress) -> void
        def initialize(job, progress)
          @job = job
          @progress = progress
          @texts = {}
          @failures = {}
          @warnings = []
        end

        #: -> void
        def call
          loop { break if attempt }
        ensure
          @progress.clear
        end

        private

        #: -> bool
        def attempt
          @step = [:running, "Setting up"]
          pid, channel = Channel.fork { |writer| Host.new(@job, writer).call }
          begin
            ending = listen(channel)
          ensure
            channel.close
            status = finish(pid)
          end
          ending == :done || give_up_step(ending == :hung ? "hung for #{timeout} s" : Channel.describe_end(status))
        end

        #: -> Integer
        def timeout = @job.options[:timeout]

        # While it compiles, the host keeps the time of each worker itself.
        #: (Channel) -> Symbol
        def listen(channel)
          loop do
            return :hung unless IO.select([channel], nil, nil, @step.first == :compiling ? 2 * timeout : timeout)

            message = channel.receive or return :ended
            return :done if message.first == :done

            handle(message[0], message[1], message[2])
          end
        end

        #: (Symbol, untyped, untyped) -> void
        def handle(event, subject, detail)
          case event
          when :fatal then raise Error, subject
          when :warning then @warnings |= [subject]
          when :incomplete then @warnings |= ["#{subject} may be incomplete: #{detail}"] if wanted?(subject)
          when :failed then @failures[subject] ||= detail
          when :compiled
            @texts[subject] = detail
            @progress.show("Compiled #{subject} (#{@texts.size} of #{@job.gems.size})")
          else
            @step = [event, subject]
            @progress.show("Loading #{subject}") if event == :loading
          end
        end

        #: (String) -> bool
        def wanted?(name) = @job.gems.any? { |gem| gem.name == name }

        #: (Integer) -> Process::Status
        def finish(pid)
          [-pid, pid].each do |target|
            Process.kill(:KILL, target)
          rescue Errno::ESRCH, Errno::EPERM
            next
          end
          Process.wait2(pid).last
        end

        #: (String) -> bool
        def give_up_step(reason)
          event, subject = @step
          raise Error, "#{subject || "Compiling"} #{reason}. --verbose shows what it printed." unless event == :loading

          @failures[subject] = "#{reason} while loading"
          @job.skipped << subject
          false
        end
      end
    end
  end
end
