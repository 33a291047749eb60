# frozen_string_literal: true

require_relative "sandbox"

# A project in a sandbox, with a bundle of gems that an example writes.
class BundledProject
  def initialize
    @sandbox = Sandbox.new
    @entries = {}
    write_gemfile
  end

  def remove = @sandbox.remove

  def path(name = ".") = @sandbox.path("app", name)

  def write(name, text) = @sandbox.write("app/#{name}", text)

  def read(name) = File.read(path(name), encoding: "UTF-8")

  # Installs a gem. `source` is its main file, and `listed` whether the Gemfile names it.
  def add_gem(name, source, version: "1.0.0", files: {}, needs: [], listed: true, options: nil)
    files = { "lib/#{name}.rb" => source, **files }
    files.each { |file, text| @sandbox.write("gems/gems/#{name}-#{version}/#{file}", text) }
    spec = Gem::Specification.new(name, version) do |gem|
      gem.summary = gem.author = "fake"
      gem.files = files.keys
      needs.each { |other| gem.add_dependency(other) }
    end
    @sandbox.write("gems/specifications/#{spec.full_name}.gemspec", spec.to_ruby)
    @entries[name] = "gem #{[name.dump, version.dump, *options].join(", ")}" if listed
    write_gemfile
  end

  # Installs a gem named sorbet-runtime that loads this checkout's.
  def add_runtime = add_gem("sorbet-runtime", "require #{File.join(FreshProcess::LIB, "sorbet-runtime").dump}")

  def remove_gem(name)
    @entries.delete(name)
    write_gemfile
  end

  def granita(*words) = @sandbox.run(RbConfig.ruby, File.join(Sandbox::CHECKOUT, "exe/granita"), *words, chdir: "app")

  # What the command prints. Raises unless it succeeds.
  def granita!(*words)
    result = granita(*words)
    raise "`granita #{words.join(" ")}` failed:\n#{result.stdout}#{result.stderr}" unless result.success?

    result.stdout + result.stderr
  end

  def gem_files = Dir.glob("*.rbi", base: path("sorbet/rbi/gems")).sort

  def rbi(gem) = read("sorbet/rbi/gems/#{gem_files.find { |file| file.start_with?("#{gem}@") }}")

  private

  def write_gemfile
    write("Gemfile", ["source \"file:///no/registry\"", *@entries.values].join("\n"))
    FileUtils.rm_f(path("Gemfile.lock"))
  end
end
