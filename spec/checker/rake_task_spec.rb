# frozen_string_literal: true

RSpec.describe "granita/rake_task", :no_gc_stress do
  let(:sandbox) { Sandbox.new }

  before do
    sandbox.write("good/cone.rb", "# typed: true\ndef cone = 1\n")
    sandbox.write("bad/cup.rb", "# typed: true\n1.melt\n")
  end

  after { sandbox.remove }

  def rake(*arguments, rakefile: "")
    sandbox.write("Rakefile", %(require "granita/rake_task"\n#{rakefile}))
    sandbox.run(RbConfig.ruby, "-I", FreshProcess::LIB, Gem.bin_path("rake", "rake"), *arguments)
  end

  it "defines `typecheck`, which follows sorbet/config" do
    sandbox.write("sorbet/config", "--dir=good\n")

    expect(rake("-T").stdout).to match(/rake typecheck +# Check types with Granita$/)
    expect(rake("typecheck")).to be_success.and have_attributes(stderr: "No errors! Great job.\n")
  end

  it "checks the whole folder when there is no config, and fails on an error" do
    result = rake("typecheck")

    expect(result.stderr).to include("bad/cup.rb:2:", "The type check failed.")
    expect(result).not_to be_success
  end

  it "is replaced by a configured task of the same name" do
    result = rake("typecheck", rakefile: 'Granita::RakeTask.new { |task| task.paths = FileList["good/*"] }')

    expect(result).to be_success.and have_attributes(stderr: "No errors! Great job.\n")
  end

  it "takes a name, options and a directory, and may let errors pass" do
    result = rake("strict", rakefile: <<~RUBY)
      Granita::RakeTask.new(:strict) do |task|
        task.directory = "good"
        task.options << "--typed=strict"
        task.fail_on_error = false
      end
    RUBY

    expect(result).to be_success.and have_attributes(stderr: %r{\Acone\.rb:2: .*/7017$})
  end

  it "runs its prerequisites before its block" do
    result = rake("generated", rakefile: <<~RUBY)
      task(:generate) { File.write("made.rb", "Missing") }
      Granita::RakeTask.new(:generated, prerequisites: [:generate]) { |task| task.paths = Dir["*.rb"] }
    RUBY

    expect(result.stderr).to start_with("made.rb:1:")
  end

  it "does not load the runtime" do
    expect(rake("probe", rakefile: "task(:probe) { p defined?(T) }").stdout).to eq("nil\n")
  end
end
