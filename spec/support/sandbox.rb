# frozen_string_literal: true

require "fileutils"
require "rubygems/package"
require "tmpdir"
require "zlib"

# A temporary folder with a gem home of its own, whose commands see nothing of the checkout or of its bundle.
class Sandbox
  CHECKOUT = File.expand_path("../..", __dir__)
  # What is under test is how the gem is built and found, for which optimising would only add minutes.
  QUICK_BUILD = {
    "CARGO_PROFILE_RELEASE_OPT_LEVEL" => "0", "CARGO_PROFILE_RELEASE_LTO" => "off",
    "CARGO_PROFILE_RELEASE_CODEGEN_UNITS" => "16"
  }.freeze

  attr_reader :root

  # The space in the name tests the build's quoting.
  def initialize
    @root = File.realpath(Dir.mktmpdir).then { |folder| File.join(folder, "a sandbox") }
    FileUtils.mkdir_p(gem_home)
  end

  def remove = FileUtils.rm_rf(File.dirname(root))

  def path(*names) = File.join(root, *names)

  def gem_home = path("gems")

  def write(name, text)
    FileUtils.mkdir_p(File.dirname(path(name)))
    File.write(path(name), text)
  end

  def run(*command, chdir: ".", env: {})
    FreshProcess::Result.new(*Open3.capture3(environment.merge(env), *command, chdir: File.expand_path(chdir, root)))
  end

  # What the command prints. Raises unless it succeeds.
  def output(*command, **options)
    result = run(*command, **options)
    raise "`#{command.join(" ")}` failed:\n#{result.stdout}#{result.stderr}" unless result.success?

    result.stdout
  end

  # Builds a gemspec of the checkout, and returns the path of the gem.
  def build_gem(gemspec)
    folder, name = File.split(File.join(CHECKOUT, gemspec))
    path("#{File.basename(name, ".gemspec")}.gem").tap do |gem|
      output("gem", "build", name, "--output", gem, chdir: folder)
    end
  end

  def install_gem(gem) = output("gem", "install", "--local", "--no-document", gem)

  # Builds a gem of one file, and returns its path.
  def build_fake_gem(name, version, source: nil, dependencies: {})
    write("#{name}/lib/#{name}.rb", source)
    write("#{name}/#{name}.gemspec", <<~RUBY)
      Gem::Specification.new(#{name.dump}, #{version.dump}) do |spec|
        spec.summary = spec.author = "fake"
        spec.files = Dir["lib/*"]
        #{dependencies.inspect}.each { |dependency| spec.add_dependency(*dependency) }
      end
    RUBY
    output("gem", "build", "#{name}.gemspec", chdir: name)
    path(name, "#{name}-#{version}.gem")
  end

  # Lays gems out as a registry does, and returns its URL.
  def publish_gems(gems)
    registry = File.join(File.dirname(root), "registry")
    FileUtils.mkdir_p(["#{registry}/gems", "#{registry}/quick/Marshal.4.8"])
    FileUtils.cp(gems, "#{registry}/gems")
    specs = gems.map { |gem| Gem::Package.new(gem).spec }
    specs.each do |spec|
      File.binwrite("#{registry}/quick/Marshal.4.8/#{spec.full_name}.gemspec.rz", Zlib.deflate(Marshal.dump(spec)))
    end
    { "specs" => specs.map { |spec| spec.name_tuple.to_a }, "prerelease_specs" => [] }.each do |name, index|
      File.binwrite("#{registry}/#{name}.4.8.gz", Zlib.gzip(Marshal.dump(index)))
    end
    "file://#{registry}"
  end

  # Commits the checkout's files, as they are now, to a new repository, and returns its URL.
  def publish_checkout
    repository = File.join(File.dirname(root), "granita")
    names = output(*%w[git ls-files -z --cached --others --exclude-standard], chdir: CHECKOUT).split("\0")
    names.select { |name| File.file?(File.join(CHECKOUT, name)) }.each do |name|
      FileUtils.mkdir_p(File.dirname(File.join(repository, name)))
      FileUtils.cp(File.join(CHECKOUT, name), File.join(repository, name))
    end
    git = %w[git -c user.name=Spec -c user.email=spec@example.com -c commit.gpgsign=false]
    [%w[init], %w[add .], %w[commit -m Granita]].each { |arguments| output(*git, *arguments, chdir: repository) }
    "file://#{repository}"
  end

  private

  def environment
    inherited = ENV.keys.grep(/\A(BUNDLER?_|GIT_|RUBYOPT\z|RUBYLIB\z|CARGO_TARGET_DIR\z)/).to_h { |name| [name, nil] }
    inherited.merge(QUICK_BUILD, "GEM_HOME" => gem_home, "BUNDLE_USER_HOME" => path("bundler"))
  end
end
