# frozen_string_literal: true

require_relative "build/makefile"
require_relative "build/toolchain"

Granita::Build::Toolchain.check!
File.write("Makefile", Granita::Build::Makefile.text)
