# frozen_string_literal: true

require "rubygems/package"
require_relative "../ext/granita/build/cargo"

build_gem = lambda do |spec, root: "."|
  path = File.expand_path(spec.file_name, ENV.fetch("PKG", "pkg"))
  mkdir_p File.dirname(path), verbose: false
  Dir.chdir(root) { Gem::Package.build(spec, false, false, path) }
end

desc "Build the source gem and the stand-ins into pkg/, or into the folder PKG"
task :package do
  Dir["{,stand-ins/}*.gemspec"].each do |path|
    build_gem.call(Gem::Specification.load(path), root: File.dirname(path))
  end
end

namespace :package do
  desc "Build a gem for this platform from the libraries that `rake compile` left, one for each Ruby"
  task :precompiled do
    libraries = Dir["lib/granita/[0-9]*/granita.{so,bundle}"]
    abort "There is no library to package. Run `rake compile` with each Ruby first." if libraries.empty?

    checker = Granita::Build::Cargo::CHECKER.checkout
    abort "There is no #{checker} to package. Run `rake compile` first." unless File.file?(checker)

    # A copy that came from another machine may have lost its mode.
    File.chmod(0o755, checker)
    oldest, newest = libraries.map { |path| Gem::Version.new(File.basename(File.dirname(path))) }.minmax
    major, minor = newest.segments

    spec = Gem::Specification.load("granita.gemspec").dup
    spec.platform = ENV.fetch("GEM_PLATFORM") { Gem::Platform.local }
    spec.extensions = []
    spec.files = spec.files.grep_v(%r{\A(ext/|Cargo\.)}) + libraries + [checker]
    spec.required_ruby_version = [">= #{oldest}", "< #{major}.#{minor + 1}.dev"]
    build_gem.call(spec)
  end
end
