# typed: true
# frozen_string_literal: true

require "etc"

module Granita
  module Dsl
    # Shares work among forks of the loaded application.
    class Workers
      # Fewer are not worth a fork, which has to connect to the database and read its schema again.
      ITEMS_FOR_EACH = 50
      private_constant :ITEMS_FOR_EACH

      # Without a count, there is up to one for each core.
      #: (Integer?) -> void
      def initialize(count)
        @count = count
      end

      # The block's result for each item, which must be plain data. The share of a fork that dies is done here.
      #: (Array[untyped]) { (untyped) -> untyped } -> Hash[untyped, untyped]
      def map(items, &work)
        count = count_for(items)
        own, *shares = items.group_by.with_index { |_, index| index % count }.values
        forks = shares.map { |share| start(share, &work) }
        results = (own || []).to_h { |item| [item, yield(item)] }
        forks.each { |reader, pid| results.merge!(finish(reader, pid)) }
        items.to_h { |item| [item, results.fetch(item) { yield item }] }
      end

      private

      #: (Array[untyped]) -> Integer
      def count_for(items)
        return 1 if !Process.respond_to?(:fork) || database_in_memory?

        [@count || [Etc.nprocessors, items.size / ITEMS_FOR_EACH].min, 1].max
      end

      # A fork would find it empty.
      #: -> bool
      def database_in_memory?
        return false unless defined?(::ActiveRecord::Base)

        ::ActiveRecord::Base.connection_db_config.database.to_s.match?(/:memory:|mode=memory/)
      rescue ::ActiveRecord::ActiveRecordError
        false
      end

      #: (Array[untyped]) { (untyped) -> untyped } -> [IO, Integer]
      def start(share, &)
        reader, writer = IO.pipe(Encoding::BINARY)
        writer.binmode
        pid = Process.fork do
          reader.close
          writer.write(Marshal.dump(share.to_h { |item| [item, yield(item)] }))
          writer.close
          Kernel.exit!(true)
        ensure
          # The application's `at_exit` handlers are for the first process.
          Kernel.exit!(false)
        end
        writer.close
        [reader, pid.to_i]
      end

      #: (IO, Integer) -> Hash[untyped, untyped]
      def finish(reader, pid)
        answer = reader.read
        reader.close
        _, status = Process.wait2(pid)
        status.success? ? Marshal.load(answer) : {} # rubocop:disable Security/MarshalLoad
      end
    end
  end
end
