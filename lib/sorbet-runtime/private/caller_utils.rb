# typed: true
# frozen_string_literal: true

module T
  module Private
    # Searches the call stack.
    module CallerUtils
      # The frame wanted is nearly always close, and a deep stack is costly to list in full.
      BATCH = 8
      LIBRARY = "#{File.expand_path("..", __dir__)}/".freeze
      private_constant :BATCH, :LIBRARY

      # Whether `frame` runs this library's own code.
      #: (Thread::Backtrace::Location) -> bool
      def self.in_library?(frame) = frame.absolute_path&.start_with?(LIBRARY) || false

      # The nearest frame that the block accepts, starting from the one that called the method that asks.
      # Frames of Ruby's own built-in methods are left out.
      #: { (Thread::Backtrace::Location) -> top } -> Thread::Backtrace::Location?
      def self.find_caller(&)
        depth = 2
        while (frames = caller_locations(depth, depth + BATCH))&.any?
          frames.each { |frame| return frame if !frame.path&.start_with?("<internal:") && yield(frame) }
          depth += frames.size
        end
      end
    end
  end
end
