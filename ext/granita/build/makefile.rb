# frozen_string_literal: true

require "shellwords"
require_relative "cargo"

module Granita
  module Build
    # The Makefile through which RubyGems builds, installs and cleans up.
    module Makefile
      PROFILE = "release"
      OWN_TARGET_DIR = "target"

      class << self
        # RubyGems sets `sitearchdir`: older versions through RbConfig, newer ones on make's command line.
        def text
          <<~MAKE
            sitearchdir = #{RbConfig::CONFIG.fetch("sitearchdir")}

            .PHONY: all install clean

            all:
            \t#{build_step}

            install: all
            \t#{Cargo::ARTIFACTS.flat_map { |artifact| install_steps(artifact) }.join("\n\t")}
            \t#{clean_step}

            clean:
            \t#{clean_step}
          MAKE
        end

        private

        def target_dir = Cargo.chosen_target_dir || OWN_TARGET_DIR

        def build_step
          variables = Cargo.environment.map { |name, value| "#{name}=#{value}" }
          quote("env", *variables, *Cargo.build_command(Cargo::ARTIFACTS, profile: PROFILE, target_dir:), "--locked")
        end

        def install_steps(artifact)
          built = Cargo.output_path(artifact, profile: PROFILE, target_dir:)
          destination = %("$(DESTDIR)$(sitearchdir)"/#{quote(artifact.installed)})
          [%(mkdir -p "$$(dirname #{destination})"), "rm -f #{destination}", "cp #{quote(built)} #{destination}"]
        end

        # A folder that the user chose is their cache, and stays.
        def clean_step = "rm -rf #{OWN_TARGET_DIR}"

        def quote(*words) = words.shelljoin.gsub("$", "$$")
      end
    end
  end
end
