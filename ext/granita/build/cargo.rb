# frozen_string_literal: true

require "rbconfig"

module Granita
  module Build
    # How Cargo is run and what it makes. `rake compile` and `gem install` both go by this.
    module Cargo
      ROOT = File.expand_path("../../..", __dir__)

      # `built` is Cargo's name for the file. It is copied to `checkout`, which is also its place in a precompiled
      # gem, or to `installed`, under the folder that RubyGems keeps for the gem's extensions.
      Artifact = Struct.new(:package, :built, :checkout, :installed, keyword_init: true)

      library = "granita.#{RbConfig::CONFIG.fetch("DLEXT")}"

      RUNTIME = Artifact.new(
        package: "granita",
        built: RUBY_PLATFORM.include?("darwin") ? "libgranita.dylib" : "libgranita.so",
        checkout: "lib/granita/#{RUBY_VERSION[/\d+\.\d+/]}/#{library}",
        installed: "granita/#{library}"
      )

      CHECKER = Artifact.new(
        package: "granita_cli", built: "granita", checkout: "libexec/granita", installed: "granita/libexec/granita"
      )

      ARTIFACTS = [RUNTIME, CHECKER].freeze

      class << self
        def executable = ENV.fetch("CARGO", "cargo")

        # rb-sys generates its bindings for the Ruby that this variable names.
        def environment = { "RUBY" => RbConfig.ruby }

        # The folder in which the user keeps Cargo's output, if they chose one.
        def chosen_target_dir
          dir = ENV.fetch("CARGO_TARGET_DIR", "")
          File.expand_path(dir) unless dir.empty?
        end

        def build_command(artifacts, profile:, target_dir:)
          packages = artifacts.flat_map { |artifact| ["--package", artifact.package] }
          [executable, "build", "--profile", profile, "--target-dir", target_dir, *packages]
        end

        def output_path(artifact, profile:, target_dir:)
          File.join(target_dir, ENV.fetch("CARGO_BUILD_TARGET", ""), profile == "dev" ? "debug" : profile,
                    artifact.built)
        end
      end
    end
  end
end
