# frozen_string_literal: true

require "granita/dsl"
require "tmpdir"

RSpec.describe Granita::Dsl::RbsComment do
  def read(comment, parameters)
    Dir.mktmpdir do |folder|
      stub_const("Stall", Module.new)
      Granita::Dsl::Project.root = folder
      File.write("#{folder}/job.rb", "module Stall; class Cone; end; class Job\n#{comment}\n" \
                                     "def perform(#{parameters}) = 1\nend; end")
      load "#{folder}/job.rb"
      found = described_class.of(Stall::Job.instance_method(:perform))
      found && [*found.parameters.map(&:type), found.returns]
    end
  end

  {
    ["#: -> void", ""] => ["void"],
    ["#: (Cone cone, ?bool, *Symbol) -> Cone?", "a, b = 1, *c"] =>
      ["::Stall::Cone", "T::Boolean", "::Symbol", "T.nilable(::Stall::Cone)"],
    ["# Words.\n#: (?b: Integer | String,\n#|  a: singleton(Cone), **untyped) -> [Float, nil]", "a:, b: 1, **c"] =>
      ["T.class_of(::Stall::Cone)", "T.any(::Integer, ::String)", "T.untyped", "[::Float, ::NilClass]"],
    ["#: [U] (Hash[Symbol, Array[U]]) ?{ (U) -> void } -> { size: Integer }", "a"] =>
      ["T::Hash[::Symbol, T::Array[T.type_parameter(:U)]]",
       "T.nilable(T.proc.params(arg0: T.type_parameter(:U)).void)", "{ size: ::Integer }"],
    ["#: (Cone::Unknown, some_alias?, ^(Cone) -> String) -> self", "a, b, c"] =>
      ["T.untyped", "T.untyped", "T.proc.params(arg0: ::Stall::Cone).returns(::String)", "T.untyped"]
  }.each do |(comment, parameters), types|
    it("reads #{comment.inspect}") { expect(read(comment, parameters)).to eq(types) }
  end

  ["# No types.", "#: (Integer", "#: () -> void", "#: (Array[) -> void",
   "#: (other: Integer) -> void"].each do |comment|
    it("gives nothing for #{comment.inspect}") { expect(read(comment, "a")).to be_nil }
  end
end
