# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # The process that loads the bundle, and forks a worker for each gem.
      class Host
        #: (Job, Channel) -> void
        def initialize(job, channel)
          @job = job
          @options = job.options
          @channel = channel
        end

        #: -> void
        def call
          isolate
          survey, failed = load_bundle
          gems = @job.gems.reject { |gem| failed.include?(gem.name) }
          # The largest start first, so that none is left running alone at the end.
          gems = gems.sort_by { |gem| -survey.modules_of(gem).size }
          @channel.tell(:compiling)
          Pool.new(@channel, size: @job.workers, timeout: @options[:timeout]).run(gems) do |*work|
            compile(survey, *work)
          end
          @channel.tell(:done)
        rescue Error => e
          @channel.tell(:fatal, e.message)
        rescue StandardError, ScriptError => e
          @channel.tell(:fatal, "Reflection #{Gems.describe(e, backtrace: true)}")
        end

        private

        # Its own group lets the supervisor end whatever the gems start.
        #: -> void
        def isolate
          Process.setpgid(0, 0)
          $stdin.reopen(File::NULL)
          if @options[:verbose]
            $stdout.reopen($stderr)
          else
            [$stdout, $stderr].each do |stream|
              stream.reopen(File::NULL, "w")
            end
          end
          $VERBOSE = nil
          Encoding.default_external = Encoding::UTF_8
        end

        #: -> [Survey, Array[String]]
        def load_bundle
          ownership = Ownership.new(@job.bundle)
          recorder = Recorder.new
          types = TypeRecorder.new
          recorder.start(runtime: (if @job.bundle.include?("sorbet-runtime") || @job.bundle.include?("granita")
                                     types.start
                                   end))
          loader = Loader.new(@job, ownership, recorder, @channel)
          namespace = loader.call
          [recorder, types].each(&:stop)
          @channel.tell(:running, "Reflection")
          [Survey.new(namespace, ownership, recorder, types), loader.failed]
        end

        #: (Survey, LockedGem, Channel) -> void
        def compile(survey, gem, channel)
          # A collection would copy every page that the worker shares.
          GC.disable
          error = Gems.failure_of do
            text = Compiler.new(gem, survey, @options).call { |warning| channel.tell(:warning, warning) }
            channel.tell(:compiled, gem.name, text)
          end
          return unless error

          channel.tell(:failed, gem.name,
                       "#{Gems.describe(error, backtrace: @options[:verbose])} while compiling")
        end
      end
    end
  end
end
