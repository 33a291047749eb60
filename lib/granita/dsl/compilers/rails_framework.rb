# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # What reflection on Rails's gems cannot tell: `self` in the blocks of callbacks, and a few results.
      class RailsFramework < Compiler
        CALLBACK = /\A(?:(?:prepend_|append_)?(?:before|after|around)_(?!remove_const)\w+|validate|rescue_from)\z/
        WITH_CALLBACKS = %w[
          ActiveRecord::Base ActionController::Base ActionController::API ActionMailer::Base ActiveJob::Base
        ].freeze
        private_constant :CALLBACK, :WITH_CALLBACKS

        # Only frameworks that the application has a use for.
        #: -> Array[untyped]
        def self.gather_constants
          used = WITH_CALLBACKS.select { |name| descendants_of(name).any? { |klass| in_project?(klass) } }
          [*used.map { |name| Object.const_get(name) }, *(::Rails if defined?(::Rails.root))]
        end

        #: -> void
        def decorate
          if Class === constant
            constant.methods.grep(CALLBACK).each { |name| declare_callback(name) }
            declare_generated(body, :params, returns: "::ActionController::Parameters") if controller?
          else
            declare_generated_on_class(:env, returns: "::ActiveSupport::EnvironmentInquirer")
            declare_generated_on_class(:root, returns: "::Pathname")
          end
        end

        private

        #: -> bool
        def controller? = name_of(constant).to_s.start_with?("ActionController::")

        # The parameters stay as they are, since the gem's RBI file may declare the same method.
        #: (Symbol) -> void
        def declare_callback(name)
          parameters = RBI::Parameter.list(constant.method(name).parameters)
          own = parameters.pop if parameters.last&.kind == :block
          return unless own

          given = name == :rescue_from ? "error: T.untyped" : "subject: T.attached_class"
          given += ", proceed: T.untyped" if name.match?(/around_/)
          callback = "T.nilable(T.proc.bind(T.attached_class).params(#{given}).void)"
          declare_generated_on_class(name, parameters, RBI::Parameter.new(:block, own.name, callback), returns: "void")
        end
      end
    end
  end
end
