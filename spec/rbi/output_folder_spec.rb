# frozen_string_literal: true

require "granita/rbi"

RSpec.describe Granita::RBI::OutputFolder, :no_gc_stress do
  subject(:folder) { described_class.new(sandbox.path("out")) }

  let(:sandbox) { Sandbox.new }

  after { sandbox.remove }

  it "adds, updates and removes RBI files, and says so beforehand" do
    { "same.rbi" => "1", "old.rbi" => "1", "deep/gone.rbi" => "1", "notes.md" => "1" }.each do |name, text|
      sandbox.write("out/#{name}", text)
    end
    files = { "same.rbi" => "1", "old.rbi" => "2", "new/one.rbi" => "3" }
    planned = folder.changes(files)

    expect(planned.map { [_1.action, File.basename(_1.path)] })
      .to eq([[:add, "one.rbi"], [:update, "old.rbi"], [:remove, "gone.rbi"]])
    expect(folder.sync(files)).to eq(planned)
    expect(folder.changes(files)).to be_empty
    expect(Dir.children(folder.root)).to contain_exactly("new", "notes.md", "old.rbi", "same.rbi")
  end

  it "refuses a name that leaves the folder" do
    expect { folder.write("../a.rbi", "") }.to raise_error(Granita::RBI::Error, /outside/)
  end

  it "names the file that it cannot write" do
    sandbox.write("out", "a file")

    expect { folder.write("a.rbi", "") }.to raise_error(Granita::RBI::Error, %r{Cannot write .*out/a\.rbi})
  end
end
