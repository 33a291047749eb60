# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # The methods that Active Model may give an attribute, of which a class has some.
    class AttributeMethods
      include Declarations

      #: (String, AttributeType, required: bool) -> void
      def initialize(name, type, required:)
        @name = name
        @read, @write = [type.read, type.write].map { |text| required || type.settles_nil? ? text : nilable(text) }
      end

      # Each name, with its parameters and its result.
      #: -> Hash[String, [Array[RBI::Parameter], String]]
      def to_h
        { "%s=" => [[req("value", @write)], @write], **readers, **questions, **commands }
          .transform_keys { |pattern| pattern.sub("%s") { @name } }
      end

      private

      # A new record has no earlier value, even in a column that is required.
      #: -> Hash[String, [Array[RBI::Parameter], String]]
      def readers
        past = nilable(@read)
        {
          ["%s"] => @read,
          %w[%s_was %s_previously_was %s_before_last_save %s_in_database] => past,
          %w[%s_change %s_previous_change %s_change_to_be_saved saved_change_to_%s] => "T.nilable([#{past}, #{@read}])",
          %w[%s_before_type_cast %s_for_database] => UNTYPED,
          ["%s?", "%s_came_from_user?"] => BOOLEAN
        }.flat_map { |patterns, returns| patterns.map { |pattern| [pattern, [[], returns]] } }.to_h
      end

      #: -> Hash[String, [Array[RBI::Parameter], String]]
      def questions
        %w[%s_changed? %s_previously_changed? saved_change_to_%s? will_save_change_to_%s?].to_h do |pattern|
          [pattern, [[key("from"), key("to")], BOOLEAN]]
        end
      end

      #: -> Hash[String, [Array[RBI::Parameter], String]]
      def commands = %w[%s_will_change! restore_%s! clear_%s_change].to_h { |pattern| [pattern, [[], "void"]] }
    end
  end
end
