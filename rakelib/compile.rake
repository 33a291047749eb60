# frozen_string_literal: true

require_relative "../ext/granita/build/toolchain"

cargo = Granita::Build::Cargo

built = []

compile = lambda do |*wanted|
  # Cargo would build one again, since its dependencies have other features without the second.
  artifacts = wanted - built
  next if artifacts.empty?

  built.concat(artifacts)
  Granita::Build::Toolchain.check!
  options = { profile: ENV.fetch("GRANITA_PROFILE", "release"), target_dir: cargo.chosen_target_dir || "target" }
  sh cargo.environment, *cargo.build_command(artifacts, **options)

  artifacts.each do |artifact|
    mkdir_p File.dirname(artifact.checkout), verbose: false
    # Writing over a library in place would crash any process that has it loaded.
    rm_f artifact.checkout, verbose: false
    cp cargo.output_path(artifact, **options), artifact.checkout
  end
end

desc "Build the native code (GRANITA_PROFILE=quick rebuilds faster)"
task(:compile) { compile.call(*cargo::ARTIFACTS) }

namespace :compile do
  desc "Build only the runtime's extension"
  task(:runtime) { compile.call(cargo::RUNTIME) }

  desc "Build only libexec/granita"
  task(:checker) { compile.call(cargo::CHECKER) }
end

desc "Remove everything that was built"
task :clean do
  rm_rf ["target", "pkg", *cargo::ARTIFACTS.map(&:checkout)]
end
