# typed: true
# frozen_string_literal: true

require "active_support"
require "active_support/core_ext/module/delegation"
require "active_support/core_ext/module/introspection"
require_relative "../granita"
require_relative "rails/type_argument"
require_relative "rails/generated_url_helpers"
require_relative "rails/ta"
require_relative "rails/typed_params"

module Granita
  # Typed helpers for Rails. Each is added when its framework loads, so an application needs only those that it uses.
  module Rails
    autoload :BadParameter, "#{__dir__}/rails/bad_parameter"
    autoload :Coercion, "#{__dir__}/rails/coercion"
    autoload :Finders, "#{__dir__}/rails/finders"
    autoload :Pluck, "#{__dir__}/rails/pluck"
    autoload :RelationTypes, "#{__dir__}/rails/relation_types"
    autoload :Reloading, "#{__dir__}/rails/reloading"
    autoload :Scalars, "#{__dir__}/rails/scalars"
    autoload :TypedEnum, "#{__dir__}/rails/typed_enum"
    autoload :TypedEnums, "#{__dir__}/rails/typed_enums"
  end
end

ActiveSupport.on_load(:active_record, yield: true) do |base|
  base.extend(Granita::Rails::Finders::Delegation, Granita::Rails::RelationTypes, Granita::Rails::TypedEnums)
  ActiveRecord::Relation.include(Granita::Rails::Finders)
  Granita::Rails::RelationTypes.define_below(base)
end

ActiveSupport.on_load(:action_controller, yield: true) { |base| Granita::Rails::BadParameter.answer_in(base) }

ActiveSupport.on_load(:after_initialize, yield: true) do |application|
  application.reloader.before_class_unload { Granita::Rails::Reloading.start }
end

require_relative "rails/railtie" if defined?(Rails::Railtie)
