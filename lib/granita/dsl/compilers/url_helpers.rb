# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The `_path` and `_url` methods of named routes, and the classes that have them.
      class UrlHelpers < Compiler
        SUPPORT = %w[::ActionDispatch::Routing::UrlFor ::ActionDispatch::Routing::PolymorphicRoutes].freeze
        APPLICATION = %w[GeneratedPathHelpersModule GeneratedUrlHelpersModule].freeze
        private_constant :SUPPORT

        class << self
          #: -> Array[untyped]
          def gather_constants
            return [] unless defined?(::ActionDispatch::Routing) && defined?(::Rails.application) && ::Rails.application

            users = all_modules.select { |mod| in_project?(mod) && mixins(mod).each_value.any?(&:any?) }
            [*modules.keys, *users, *stand_ins, ::ActionDispatch::Routing::RouteSet::MountedHelpers]
          end

          #: -> String
          def group = "routes"

          # Rails's anonymous modules, by the names that they get here. An engine of the project has its own.
          #: -> Hash[String, Module[top]]
          def modules
            @modules ||= [::Rails.application, *engines].each_with_object({}) do |engine, found|
              prefix = engine.equal?(::Rails.application) ? "" : "#{name_of(engine)}::"
              routes = engine.routes.named_routes
              found["#{prefix}GeneratedPathHelpersModule"] = routes.path_helpers_module
              found["#{prefix}GeneratedUrlHelpersModule"] = routes.url_helpers_module
            end
          end

          # The names of those that a module includes, and of those that it extends.
          #: (Module[top]) -> Hash[Symbol, Array[String]]
          def mixins(mod)
            { add_include: mod, add_extend: RBI::Reflection.singleton_class_of(mod) }.transform_values do |target|
              own = own_ancestors(target)
              modules.select { |_, helpers| own.include?(helpers) }.keys
            end
          end

          # These get the application's routes only when they are used.
          #: -> Array[Module[top]]
          def stand_ins
            tests = ::ActionDispatch::IntegrationTest if ::Rails.root.join("test").directory?
            [*(::GeneratedUrlHelpers if defined?(::GeneratedUrlHelpers)), *tests]
          end

          private

          #: -> Array[untyped]
          def engines = (descendants_of(::Rails::Engine) - [::Rails.application.class]).select { in_project?(_1) }
        end

        #: -> void
        def decorate
          return declare_routes(UrlHelpers.modules.fetch(constant)) if String === constant
          return declare_mounts if constant.equal?(::ActionDispatch::Routing::RouteSet::MountedHelpers)

          mixins = UrlHelpers.stand_ins.include?(constant) ? { add_include: APPLICATION } : UrlHelpers.mixins(constant)
          mixins.each { |call, names| names.each { |name| body.public_send(call, "::#{name}") } }
          body.add_include("::ActionDispatch::Routing::RouteSet::MountedHelpers") if mounts?
        end

        private

        #: (Module[top]) -> void
        def declare_routes(helpers)
          SUPPORT.each { |name| body.add_include(name) }
          helpers.instance_methods(false).each { |name| declare(body, name, rest, returns: "::String") }
        end

        # `main_app`, and a method for each mounted engine.
        #: -> void
        def declare_mounts
          scope = included_module("GeneratedMountMethods")
          constant.instance_methods(false).grep_v(/\A_/).each { |name| declare(scope, name) }
        end

        #: -> bool
        def mounts? = own_ancestors(constant).include?(::ActionDispatch::Routing::RouteSet::MountedHelpers)
      end
    end
  end
end
