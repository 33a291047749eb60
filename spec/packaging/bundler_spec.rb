# frozen_string_literal: true

RSpec.describe "The gem, through Bundler from git", :packaging, :no_gc_stress do
  before(:context) do
    @sandbox = Sandbox.new
    @url = @sandbox.publish_checkout
    gems = [
      ["sorbet-runtime", "0.6.100", {}, "module T; module Configuration; end; end"],
      ["sorbet-static", "0.6.100", {}],
      ["sorbet", "0.6.100", { "sorbet-static" => "0.6.100" }],
      ["sorbet-static-and-runtime", "0.6.100", { "sorbet" => "0.6.100", "sorbet-runtime" => "0.6.100" }],
      ["tool", "1.0", { "sorbet-static-and-runtime" => ">= 0.6.50" }],
      ["typed", "1.0", { "sorbet-runtime" => "~> 0.6" }, 'require "sorbet-runtime"']
    ].map { |name, version, dependencies, source| @sandbox.build_fake_gem(name, version, dependencies:, source:) }
    @registry = @sandbox.publish_gems(gems)
  end

  after(:context) { @sandbox.remove }

  let(:app) { Dir.mktmpdir("app", @sandbox.root) }

  # The examples share one Cargo folder. A new clone's files are newer than it, so our own crates are rebuilt.
  def bundle(gems)
    File.write(File.join(app, "Gemfile"), %(source #{@registry.dump}\n#{gems}))
    target_dir = File.join(Sandbox::CHECKOUT, "target/packaging")
    @sandbox.output("bundle", "install", chdir: app, env: { "CARGO_TARGET_DIR" => target_dir })
  end

  def from_git(*stand_ins)
    lines = stand_ins.map { |name| %(gem "#{name}", ">= 0.6.99999") }
    ["git #{@url.dump} do", 'gem "granita"', *lines, "end"].join("\n")
  end

  def app_output(source) = @sandbox.output("ruby", "-rbundler/setup", "-e", "Bundler.require; #{source}", chdir: app)

  def versions(*names)
    app_output("puts #{names}.map { |name| Gem::Specification.find_by_name(name).version }").split
  end

  it "runs a typed program" do
    bundle(%(gem "granita", git: #{@url.dump}))
    FileUtils.cp(File.join(Sandbox::CHECKOUT, "examples/gelateria.rb"), app)
    output = app_output('load "gelateria.rb"; puts $LOADED_FEATURES.grep(/granita\.(so|bundle)/)')

    expect(output).to include("900 cents", "Parameter 'discount': Expected type Integer")
    expect(output.lines.last).to start_with(@sandbox.gem_home)
  end

  it "checks a project with `bundle exec srb tc`" do
    bundle(%(gem "tool"\n#{from_git("sorbet-runtime", "sorbet-static-and-runtime")}))

    expect(@sandbox.run("bundle", "exec", "srb", "tc", "-e", "1.melt", chdir: app).stderr).to include("/7003")
  end

  it "stands in for every Sorbet gem that other gems depend on" do
    bundle(%(gem "typed"\ngem "tool"\n#{from_git("sorbet-runtime", "sorbet-static-and-runtime")}))

    expect(app_output("print Granita::Native")).to eq("Granita::Native")
    expect(versions("sorbet-runtime", "sorbet-static-and-runtime", "sorbet-static", "sorbet")).to eq(["0.6.99999"] * 4)
  end

  it "replaces the runtime of a locked application, which keeps Sorbet's checker" do
    bundle(%(gem "tool"))
    bundle(%(gem "tool"\ngem "sorbet"\ngem "sorbet-static"\n#{from_git("sorbet-runtime", "sorbet-static-and-runtime")}))

    expect(versions("sorbet-runtime", "sorbet-static", "sorbet")).to eq(%w[0.6.99999 0.6.100 0.6.100])
  end

  it "says what to do while the original runtime is in use, and that advice works" do
    bundle(%(gem "typed"\ngem "tool"))
    bundle(%(gem "typed"\ngem "tool"\n#{from_git}))
    advice = nil
    expect { app_output("") }.to raise_error(/uses the original sorbet-runtime.*0\.6\.100/m) do |error|
      advice = error.message[/^ *git ".*?^ *end$/m]
    end

    bundle(%(gem "typed"\ngem "tool"\n#{advice.sub(/".*"/, @url.dump)}))
    expect(app_output("print Granita::Native")).to eq("Granita::Native")
  end
end
