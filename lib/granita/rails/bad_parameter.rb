# typed: true
# frozen_string_literal: true

require "action_controller"
require "action_controller/metal/exceptions"

module Granita
  module Rails
    # A parameter is missing, or cannot have its type. The message never holds the value, which may be a secret.
    class BadParameter < ::ActionController::BadRequest
      LONGEST_KEY = 100
      private_constant :LONGEST_KEY

      # Rails looks an exception's status up by the name of its very class.
      ::ActionDispatch::ExceptionWrapper.rescue_responses[name] = :bad_request

      # Makes a controller name the field in its answer, which Rails's own page for 400 does not.
      # An application's `rescue_from` comes later, and so wins.
      #: (untyped) -> void
      def self.answer_in(controller)
        controller.rescue_from(self) do |error|
          #: self as untyped
          json = request.format&.json? || request.content_mime_type&.json?
          body = json ? { json: { error: error.message, field: error.field } } : { plain: error.message }
          render(status: :bad_request, **body)
        end
      end

      # The parameter as a form names it, such as `order[lines][0][count]`.
      #: String
      attr_reader :field

      #: (Array[untyped], String) -> void
      def initialize(path, problem)
        first, *rest = path.map { |key| key.to_s.dup.force_encoding(Encoding::UTF_8).scrub[0, LONGEST_KEY] }
        @field = "#{first}#{rest.map { |key| "[#{key}]" }.join}"
        super(path.empty? ? "The parameters #{problem}" : "Parameter #{@field} #{problem}")
      end
    end
  end
end
