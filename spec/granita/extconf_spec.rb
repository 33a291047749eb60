# frozen_string_literal: true

RSpec.describe "extconf.rb", :no_gc_stress do
  let(:sandbox) { Sandbox.new }

  after { sandbox.remove }

  def configure(env) = sandbox.run(RbConfig.ruby, File.join(Sandbox::CHECKOUT, "ext/granita/extconf.rb"), env:)

  it "names every missing tool at once, and writes no Makefile" do
    result = configure("PATH" => sandbox.root, "CARGO" => nil, "LIBCLANG_PATH" => sandbox.root)

    expect(result).not_to be_success
    expect(result.stderr).to include("Cargo is missing", "A C compiler is missing", "libclang is missing")
    expect(File).not_to exist(sandbox.path("Makefile"))
  end

  it "names a Cargo that is too old" do
    sandbox.write("cargo", "#!/bin/sh\necho 'cargo 1.65.0'\n")
    File.chmod(0o755, sandbox.path("cargo"))

    expect(configure("CARGO" => sandbox.path("cargo")).stderr).to include("Cargo 1.65.0 is too old", "rustup update")
  end

  it "does not take Clang's C++ library for libclang" do
    sandbox.write("libclang-cpp.so.14", "")

    expect(configure("LIBCLANG_PATH" => sandbox.root).stderr).to include("libclang is missing")
  end
end
