# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # One end of a pipe that carries messages between forked processes.
      class Channel
        # Forks, and yields the writing end in the child, which never returns. Gives its id and the reading end.
        #: { (Channel) -> void } -> [Integer, Channel]
        def self.fork(&)
          reader, writer = IO.pipe(Encoding::BINARY)
          writer.binmode
          pid = Process.fork do
            reader.close
            yield new(writer)
            Process.exit!(true)
          ensure
            # Gems leave `at_exit` handlers that would run their tests.
            Process.exit!(false)
          end
          writer.close
          [pid, new(reader)]
        end

        #: (Process::Status) -> String
        def self.describe_end(status)
          return "exited with status #{status.exitstatus}" unless status.signaled?

          "crashed with SIG#{Signal.signame(status.termsig || 0)}"
        end

        #: (IO) -> void
        def initialize(pipe)
          @pipe = pipe
        end

        #: -> IO
        def to_io = @pipe

        #: (*untyped) -> void
        def tell(*message) = @pipe.write(Marshal.dump(message))

        # Nil once the other end has gone.
        #: -> Array[untyped]?
        def receive
          Marshal.load(@pipe) # rubocop:disable Security/MarshalLoad -- The writer is a fork of this process.
        rescue EOFError, ArgumentError
          nil
        end

        #: -> void
        def close = @pipe.close
      end
    end
  end
end
