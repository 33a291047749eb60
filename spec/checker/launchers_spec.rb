# frozen_string_literal: true

require "json"

RSpec.describe "The launchers", :no_gc_stress do
  let(:sandbox) { Sandbox.new }

  after { sandbox.remove }

  def launcher(name) = File.join(Sandbox::CHECKOUT, "exe", name)

  %w[granita srb].each do |name|
    it "#{name} checks the project that sorbet/config describes, and passes on the status" do
      sandbox.write("sorbet/config", "--dir=.\n")
      sandbox.write("shop.rb", "# typed: true\n1.melt\n")
      result = sandbox.run(RbConfig.ruby, launcher(name), "tc")

      expect(result.stderr).to match(%r{\Ashop\.rb:2: .*`melt`.* https://srb\.help/7003$})
      expect(result.status.exitstatus).to eq(100)
    end
  end

  it "hands arguments over untouched" do
    result = sandbox.run(RbConfig.ruby, launcher("srb"), "tc", "-e", "puts('$HOME; `id` *')")

    expect(result.stderr).to eq("No errors! Great job.\n")
    expect(result).to be_success
  end

  it "lets the checker have the huge pages that Ruby turns off" do
    skip "This system has no huge pages" unless File.exist?("/sys/kernel/mm/transparent_hugepage")
    sandbox.write("sorbet/config", "--dir=.\n")
    sandbox.write("shop.rb", "")
    request = JSON.generate(jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} })

    IO.popen([RbConfig.ruby, launcher("granita"), "lsp"], "r+", chdir: sandbox.root, err: File::NULL) do |server|
      server.write("Content-Length: #{request.bytesize}\r\n\r\n#{request}")
      expect(server.gets).to start_with("Content-Length")
      expect(File.read("/proc/#{server.pid}/status")).to match(/^THP_enabled:\s*1$/)
    end
  end

  it "loads one file" do
    sandbox.write("spy.rb", <<~RUBY)
      before = $LOADED_FEATURES.dup
      Process.define_singleton_method(:exec) { |*| puts($LOADED_FEATURES - before) || exit }
      load #{launcher("granita").dump}
    RUBY

    expect(sandbox.output(RbConfig.ruby, "spy.rb")).to match(%r{\A.*/lib/granita/checker\.rb\n\z})
  end

  it "says how to build a checker that is missing" do
    %w[exe/srb lib/granita/checker.rb].each { |name| sandbox.write(name, File.read("#{Sandbox::CHECKOUT}/#{name}")) }
    result = sandbox.run(RbConfig.ruby, "exe/srb")

    expect(result.stderr).to start_with("Granita's checker is not built").and include("rake compile")
    expect(result).not_to be_success
  end
end
