# frozen_string_literal: true

require "fileutils"
require "tmpdir"

# A copy of the Rails application in spec/rails/blog. It runs in other processes, so that Rails stays out of this one.
class Blog
  CHECKOUT = File.expand_path("../..", __dir__)
  SOURCE = "#{CHECKOUT}/spec/rails/blog".freeze

  # Code that was evaluated in the application raised.
  class Raised < StandardError; end

  class << self
    # One for all examples that change no file, booted and migrated.
    def booted = @booted ||= new.tap { |blog| blog.evaluate("nil") }

    # The same, with the RBI files of its DSLs.
    def generated = @generated ||= booted.tap { |blog| blog.granita!("rbi", "dsl") }

    # The same, with those of its gems too.
    def checkable = @checkable ||= generated.tap { |blog| blog.granita!("rbi", "gem", "--no-auto-strictness") }
  end

  attr_reader :root

  def initialize(source = SOURCE)
    @root = File.join(File.realpath(Dir.mktmpdir), "a blog")
    FileUtils.cp_r(source, root)
    at_exit { FileUtils.rm_rf(File.dirname(root)) }
  end

  def copy = Blog.new(root)

  def path(name) = File.join(root, name)

  def read(name) = File.read(path(name))

  def write(name, text)
    FileUtils.mkdir_p(File.dirname(path(name)))
    File.write(path(name), text)
  end

  # The text of each generated file, by name.
  def rbis(folder = "sorbet/rbi/dsl")
    Dir.glob("**/*.rbi", base: path(folder)).to_h { |name| [name, read("#{folder}/#{name}")] }
  end

  def ruby(*arguments)
    FreshProcess::Result.new(*Open3.capture3(environment, RbConfig.ruby, *arguments, chdir: root))
  end

  def granita(*arguments) = ruby("#{CHECKOUT}/exe/granita", *arguments)

  def granita!(*arguments)
    granita(*arguments).tap { |result| raise "granita #{arguments.join(" ")}: #{result.stderr}" unless result.success? }
  end

  # The value of the code, which must be plain data. What it does to the database is undone.
  def evaluate(code)
    @console ||= IO.popen(environment, [RbConfig.ruby, "#{CHECKOUT}/spec/rails/scripts/console.rb"], "r+b", chdir: root)
    Marshal.dump(code, @console)
    outcome, value = Marshal.load(@console) # rubocop:disable Security/MarshalLoad
    outcome == :value ? value : raise(Raised, value)
  end

  private

  def environment
    inherited = ENV.keys.grep(/\A(?:BUNDLER_|BUNDLE_GEMFILE|RUBYOPT|RUBYLIB|RAILS_ENV|RACK_ENV|DATABASE_URL)/)
    inherited.to_h { |name| [name, nil] }.merge("GRANITA_CHECKOUT" => CHECKOUT)
  end
end

RSpec.configure do |config|
  config.define_derived_metadata(file_path: %r{/spec/rails/}) do |metadata|
    metadata[:no_gc_stress] = metadata[:rails] = true
  end
  # Compacting this process would not touch the ones in which these examples run.
  config.filter_run_excluding :rails if ENV["GC_COMPACT"] == "1"
end
