# typed: true

# What lib/granita/dsl and lib/granita/rails use of Rails and other optional gems, so that checking needs none of them.

module ActionController
  class BadRequest < StandardError; end
  Base = T.let(T.unsafe(nil), T.untyped)
end

module ActionDispatch
  ExceptionWrapper = T.let(T.unsafe(nil), T.untyped)
  IntegrationTest = T.let(T.unsafe(nil), T.untyped)
  module Routing::RouteSet::MountedHelpers; end
end

class ActionView::Base; end
module ActionView::Helpers; end

module ActiveJob::VERSION
  MAJOR = T.let(T.unsafe(nil), Integer)
end

module ActiveModel
  class Type::Value; end
  class Validations::AcceptanceValidator; end
  class Validations::ConfirmationValidator; end
end

module ActiveRecord
  class ActiveRecordError < StandardError; end
  class Associations::CollectionProxy; end
  class PendingMigrationError < ActiveRecordError; end
  class QueryMethods::WhereChain; end
  class Railtie; end
  Migration = T.let(T.unsafe(nil), T.untyped)

  class Base
    def self.connection_db_config; end
    def self.connection_pool; end
    def self.defined_enums; end
    def self.descendants; end
  end

  class Relation
    def find(*ids); end
    def first(limit); end
    def last(limit); end
    def select(*columns); end
    def where(*conditions); end
  end
end

module ActiveStorage
  class Attached::Many; end
  class Attached::One; end
  class Blob; end
end

module ActiveSupport
  class Duration; end
  class EnvironmentInquirer; end
  class TestCase; end
  Inflector = T.let(T.unsafe(nil), T.untyped)

  module Concern
    def included(base = nil, &block); end
  end

  def self.on_load(name, **options, &block); end
end

module Arel
  Table = T.let(T.unsafe(nil), T.untyped)
end

module Google::Protobuf
  class EnumDescriptor; end
  class Map; end
  module MessageExts; end
end

module Kaminari
  def self.config; end
end

module Rails
  class Engine; end

  class Railtie
    def self.rake_tasks(&block); end
  end

  def self.application; end
  def self.root; end
end

module Zeitwerk
  Loader = T.let(T.unsafe(nil), T.untyped)
end
