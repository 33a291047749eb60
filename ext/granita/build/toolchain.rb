# frozen_string_literal: true

require_relative "cargo"

module Granita
  module Build
    # Finds out what the build lacks before Cargo spends a minute on finding out less clearly.
    module Toolchain
      LIBCLANG_NAME = /\Alibclang(-[\d.]+)?\.(so(\.[\d.]+)?|dylib)\z/

      # Where bindgen looks for libclang, besides the folders that the environment and llvm-config name.
      LIBCLANG_FOLDERS = %w[
        /usr/{,local/}lib*{,/*,/*/*}
        /usr/local/llvm*/lib*
        /{usr/local,opt/homebrew}/opt/llvm*/lib
        /Library/Developer/CommandLineTools/usr/lib
        /Applications/Xcode*.app/Contents/Developer/Toolchains/*/usr/lib
      ].freeze

      class << self
        # Ends the process, naming everything that is missing, unless the extension can be built.
        def check!
          problems = [ruby_problem, cargo_problem, compiler_problem, libclang_problem].compact
          abort "\nGranita cannot build its native extension.\n\n#{problems.join("\n")}\n" unless problems.empty?
        end

        private

        def ruby_problem
          return "Granita needs CRuby, and this is #{RUBY_ENGINE}.\n" unless RUBY_ENGINE == "ruby"
          return "Granita does not build on Windows. Use WSL.\n" if RUBY_PLATFORM.match?(/mswin|mingw/)
          return if File.file?(File.join(RbConfig::CONFIG.fetch("rubyhdrdir"), "ruby.h"))

          "Ruby's header files are missing.\n#{how_to_install(apt: "ruby-dev", dnf: "ruby-devel", apk: "ruby-dev")}"
        end

        def cargo_problem
          needed = File.read(File.join(Cargo::ROOT, "Cargo.toml"))[/^rust-version = "(.+)"/, 1]
          found = output_of(Cargo.executable, "--version")&.slice(/\d+\.\d+\.\d+/)
          return if found && Gem::Version.new(found) >= Gem::Version.new(needed)

          <<~TEXT
            #{found ? "Cargo #{found} is too old" : "Cargo is missing: `#{Cargo.executable} --version` did not run"}.
              Install Rust #{needed} or later from https://rustup.rs, or run `rustup update stable`.
              If it is installed, add its folder (usually ~/.cargo/bin) to PATH.
          TEXT
        end

        def compiler_problem
          return if output_of("cc", "--version")

          "A C compiler is missing: Rust links with `cc`.\n" \
            "#{how_to_install(apt: "build-essential", dnf: "gcc make", apk: "build-base")}"
        end

        def libclang_problem
          return if libclang_candidates.any? { |path| LIBCLANG_NAME.match?(File.basename(path)) }

          chosen = ENV.fetch("LIBCLANG_PATH", nil)
          <<~TEXT
            libclang is missing#{" from LIBCLANG_PATH (#{chosen})" if chosen}: the build reads Ruby's headers with it.
            #{how_to_install(apt: "libclang-dev", dnf: "clang-devel", apk: "clang-dev").chomp}
              If it is installed, set LIBCLANG_PATH to the folder that holds it.
          TEXT
        end

        def libclang_candidates
          chosen = ENV.fetch("LIBCLANG_PATH", nil)
          return [chosen] if chosen && File.file?(chosen)

          folders = chosen ? [chosen] : named_library_folders + Dir.glob(LIBCLANG_FOLDERS)
          folders.lazy.flat_map { |folder| Dir.glob("libclang*", base: folder) }
        end

        def named_library_folders
          llvm = output_of(ENV.fetch("LLVM_CONFIG_PATH", "llvm-config"), "--libdir")&.chomp
          lists = ENV.values_at("LD_LIBRARY_PATH", "LIBRARY_PATH").compact
          [*llvm, *lists.flat_map { |list| list.split(File::PATH_SEPARATOR) }]
        end

        def how_to_install(apt:, dnf:, apk:)
          <<~TEXT.gsub(/^/, "  ")
            Debian, Ubuntu: apt-get install #{apt}
            Fedora:         dnf install #{dnf}
            Alpine:         apk add #{apk}
            macOS:          xcode-select --install
          TEXT
        end

        def output_of(*command)
          output = IO.popen(command, err: File::NULL, &:read)
          output if Process.last_status.success?
        rescue SystemCallError
          nil
        end
      end
    end
  end
end
