# typed: true
# frozen_string_literal: true

require_relative "rbi"

module Granita
  # `granita rbi dsl`: boots an application, and declares the methods that its DSLs have generated.
  module Dsl
    autoload :Application, "#{__dir__}/dsl/application"
    autoload :AttributeMethods, "#{__dir__}/dsl/attribute_methods"
    autoload :AttributeType, "#{__dir__}/dsl/attribute_type"
    autoload :Catalog, "#{__dir__}/dsl/catalog"
    autoload :Command, "#{__dir__}/dsl/command"
    autoload :Compiler, "#{__dir__}/dsl/compiler"
    autoload :Declarations, "#{__dir__}/dsl/declarations"
    autoload :GemAgreement, "#{__dir__}/dsl/gem_agreement"
    autoload :Generation, "#{__dir__}/dsl/generation"
    autoload :Introspection, "#{__dir__}/dsl/introspection"
    autoload :ModelCompiler, "#{__dir__}/dsl/model_compiler"
    autoload :Project, "#{__dir__}/dsl/project"
    autoload :RbsComment, "#{__dir__}/dsl/rbs_comment"
    autoload :Recorder, "#{__dir__}/dsl/recorder"
    autoload :RelationMethods, "#{__dir__}/dsl/relation_methods"
    autoload :Selection, "#{__dir__}/dsl/selection"
    autoload :Signature, "#{__dir__}/dsl/signature"
    autoload :Workers, "#{__dir__}/dsl/workers"
  end
end
