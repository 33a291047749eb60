# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # What reflection on Rails's gems cannot tell: `self` in the blocks of callbacks and routes, and a few results.
      class RailsFramework < Compiler
        CALLBACK = /\A(?:(?:prepend_|append_)?(?:before|after|around)_(?!remove_const)\w+|validate|rescue_from)\z/
        WITH_CALLBACKS = %w[
          ActiveRecord::Base ActionController::Base ActionController::API ActionMailer::Base ActiveJob::Base
        ].freeze
        MAPPER = "T.proc.bind(::ActionDispatch::Routing::Mapper).void"
        private_constant :CALLBACK, :WITH_CALLBACKS, :MAPPER

        # Only frameworks that the application has a use for.
        #: -> Array[untyped]
        def self.gather_constants
          used = WITH_CALLBACKS.select { |name| descendants_of(name).any? { |klass| in_project?(klass) } }
          booted = defined?(::Rails.application) && ::Rails.application
          used += ["Rails", "ActionDispatch::Routing::RouteSet", name_of(booted.class).to_s] if booted
          used.map { |name| Object.const_get(name) }
        end

        #: -> void
        def decorate
          case name_of(constant)
          when "Rails" then declare_rails
          when "ActionDispatch::Routing::RouteSet" then %i[draw append prepend].each { |name| retype(name, MAPPER) }
          when *WITH_CALLBACKS then declare_base
          else declare_application
          end
        end

        private

        #: -> void
        def declare_rails
          declare_generated_on_class(:application, returns: type_of(constant.application.class))
          declare_generated_on_class(:env, returns: "::ActiveSupport::EnvironmentInquirer")
          declare_generated_on_class(:root, returns: "::Pathname")
        end

        #: -> void
        def declare_application
          scope = included_module("GeneratedApplicationMethods")
          declare_generated(scope, :routes, block(nilable(MAPPER)), returns: "::ActionDispatch::Routing::RouteSet")
          declare_generated(scope, :configure, block("T.proc.bind(#{type_of(constant)}).void"), returns: "void")
        end

        #: -> void
        def declare_base
          constant.methods.grep(CALLBACK).each do |name|
            given = name == :rescue_from ? "error: T.untyped" : "subject: T.attached_class"
            given += ", proceed: T.untyped" if name.match?(/around_/)
            retype(name, "T.nilable(T.proc.bind(T.attached_class).params(#{given}).void)", singleton: true)
          end
          return unless name_of(constant).to_s.start_with?("ActionController::")

          declare_generated(body, :params, returns: "::ActionController::Parameters")
        end

        # Gives a method's block a type. The parameters stay as they are, since the gem's RBI file may declare it too.
        #: (Symbol, String, ?singleton: bool) -> void
        def retype(name, type, singleton: false)
          method = singleton ? constant.method(name) : constant.instance_method(name)
          *parameters, last = RBI::Parameter.list(method.parameters)
          return unless last && last.kind == :block && !in_project?(method)

          declare(body, name, parameters, RBI::Parameter.new(:block, last.name, type), singleton:)
        end
      end
    end
  end
end
