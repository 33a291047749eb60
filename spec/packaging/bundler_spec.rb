# frozen_string_literal: true

RSpec.describe "The gem, through Bundler from git", :packaging, :no_gc_stress do
  before(:context) do
    @sandbox = Sandbox.new
    @url = @sandbox.publish_checkout
    @sandbox.install_fake_gem("sorbet-runtime", "0.6.100", source: "module T; module Configuration; end; end")
    @sandbox.install_fake_gem("sorbet-static", "0.6.100")
    @sandbox.install_fake_gem("sorbet", "0.6.100", dependencies: { "sorbet-static" => "0.6.100" })
    @sandbox.install_fake_gem("tool", "1.0", dependencies: { "sorbet-static-and-runtime" => ">= 0.6.50" })
    @sandbox.install_fake_gem("typed", "1.0", dependencies: { "sorbet-runtime" => "~> 0.6" }, source: <<~RUBY)
      require "sorbet-runtime"
    RUBY
  end

  after(:context) { @sandbox.remove }

  let(:app) { Dir.mktmpdir("app", @sandbox.root) }

  # The dependencies come ready built from the checkout's folder. Our own crates are newer than it, and are rebuilt.
  def bundle(gems)
    File.write(File.join(app, "Gemfile"), %(source "https://gems.invalid"\n#{gems}))
    target_dir = File.expand_path(ENV.fetch("CARGO_TARGET_DIR", "target"), Sandbox::CHECKOUT)
    @sandbox.output("bundle", "install", "--local", chdir: app, env: { "CARGO_TARGET_DIR" => target_dir })
  end

  def from_git(*names) = "git #{@url.dump} do\n#{names.map { |name| "gem #{name.dump}\n" }.join}end\n"

  def run_app(source = "") = @sandbox.run("ruby", "-rbundler/setup", "-e", "Bundler.require; #{source}", chdir: app)

  def versions(*names)
    run_app("puts #{names}.map { |name| Gem::Specification.find_by_name(name).version }").stdout.split
  end

  it "runs a typed program" do
    bundle(%(gem "granita", git: #{@url.dump}))
    FileUtils.cp(File.join(Sandbox::CHECKOUT, "examples/gelateria.rb"), app)
    result = run_app('load "gelateria.rb"; puts $LOADED_FEATURES.grep(/granita\.(so|bundle)/)')

    expect(result.stdout).to include("900 cents", "Parameter 'discount': Expected type Integer")
    expect(result.stdout.lines.last).to start_with(@sandbox.gem_home)
  end

  it "stands in for every Sorbet gem that other gems depend on" do
    bundle(%(gem "typed"\ngem "tool"\n#{from_git("granita", "sorbet-runtime", "sorbet-static-and-runtime")}))

    expect(run_app("print Granita::Native").stdout).to eq("Granita::Native")
    expect(versions("sorbet-runtime", "sorbet-static-and-runtime", "sorbet-static", "sorbet")).to eq(["0.6.99999"] * 4)
  end

  it "lets an application keep Sorbet's checker" do
    bundle(<<~RUBY)
      gem "tool"
      gem "sorbet"
      gem "sorbet-static"
      #{from_git("granita", "sorbet-runtime", "sorbet-static-and-runtime")}
    RUBY

    expect(versions("sorbet-runtime", "sorbet-static", "sorbet")).to eq(%w[0.6.99999 0.6.100 0.6.100])
  end

  it "says what to do while the original runtime is in use, and that advice works" do
    bundle(%(gem "typed"\ngem "sorbet-runtime"))
    bundle(%(gem "typed"\ngem "sorbet-runtime"\n#{from_git("granita")}))
    expect(run_app).to have_attributes(success?: false, stderr: /uses the original sorbet-runtime.*0\.6\.100/m)

    bundle(%(gem "typed"\n#{from_git("granita", "sorbet-runtime")}))
    expect(run_app("print Granita::Native").stdout).to eq("Granita::Native")
  end
end
