# typed: true
# frozen_string_literal: true

require "bigdecimal"
require "date"
require "time"

module Granita
  module Rails
    # Reads single values from the text of a form, or from JSON. Each reader gives nil for what it cannot read.
    module Scalars
      INTEGER = /\A[+-]?\d+\z/
      # A long exponent would make a few bytes of input into a gigabyte of digits.
      DECIMAL = /\A[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,3})?\z/i
      # 01/02/2024 is a different day in different countries, so the year comes first or the month is a word.
      UNAMBIGUOUS_DATE = %r{\A\d{4}[-/]?\d|\A[^:]*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)}i
      BOOLEANS = { true => %w[true t 1 on yes y], false => %w[false f 0 off no n] }.freeze
      private_constant :INTEGER, :DECIMAL, :UNAMBIGUOUS_DATE, :BOOLEANS

      # For each class by name: its reader, and what to call it in a message.
      KINDS = {
        "String" => [:string, "text"], "Symbol" => [:symbol, "text"],
        "Integer" => [:integer, "an integer"], "Float" => [:float, "a number"],
        "BigDecimal" => [:decimal, "a number"], "Numeric" => [:number, "a number"],
        "TrueClass" => [:boolean, "true"], "FalseClass" => [:boolean, "false"],
        "Date" => [:date, "a date such as 2024-01-31"],
        "Time" => [:time, "a time such as 2024-01-31T09:30:00Z"],
        "DateTime" => [:date_time, "a time such as 2024-01-31T09:30:00Z"],
        "ActiveSupport::TimeWithZone" => [:zoned_time, "a time such as 2024-01-31T09:30:00Z"]
      }.freeze

      class << self
        #: (Module[top], untyped) -> untyped
        def read(klass, value)
          reader, = KINDS[klass.name.to_s]
          return unless reader && [String, Symbol, Numeric, TrueClass, FalseClass].any? { |kind| kind === value }

          text = value.to_s
          send(reader, %i[string symbol].include?(reader) ? text : text.strip) if text.valid_encoding?
        end

        private

        #: (String) -> String
        def string(text) = text

        #: (String) -> Symbol
        def symbol(text) = text.to_sym

        #: (String) -> Integer?
        def integer(text) = (text.to_i if INTEGER.match?(text.sub(/\.0+\z/, "")))

        #: (String) -> BigDecimal?
        def decimal(text) = (BigDecimal(text) if DECIMAL.match?(text))

        #: (String) -> Float?
        def float(text) = decimal(text)&.to_f&.then { |number| number if number.finite? }

        #: (String) -> Numeric?
        def number(text) = integer(text) || float(text)

        #: (String) -> bool?
        def boolean(text) = BOOLEANS.find { |_, words| words.include?(text.downcase) }&.first

        #: (String) -> Date?
        def date(text)
          return unless UNAMBIGUOUS_DATE.match?(text)

          year, month, day = Date._parse(text, false).values_at(:year, :mon, :mday)
          Date.new(year, month, day) if year && year >= 1000 && month && day
        rescue ArgumentError, RangeError
          nil
        end

        # A time without an offset is in the application's zone. Parsing alone would move 30 February into March.
        #: (String) -> untyped
        def zoned_time(text)
          zone = T.unsafe(Time).zone if Time.respond_to?(:zone)
          (zone || Time).parse(text) if date(text)
        rescue ArgumentError, RangeError
          nil
        end

        #: (String) -> Time?
        def time(text) = zoned_time(text)&.then { |moment| moment.getlocal(moment.utc_offset) }

        #: (String) -> DateTime?
        def date_time(text) = time(text)&.to_datetime
      end
    end
  end
end
