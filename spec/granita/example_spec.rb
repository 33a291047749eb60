# frozen_string_literal: true

RSpec.describe "The program that bin/try runs", :no_gc_stress do
  it "prints its results, and catches each fault at the line that caused it" do
    output = ruby_output("load #{File.join(Sandbox::CHECKOUT, "examples/gelateria.rb").dump}")

    expect(output).to include("lemon, almond, mulberry", "900 cents", "Can't set Order.cups to 2.5", "KeyError")
    expect(output).to match(/Parameter 'discount'.*\n  Caller: .*gelateria\.rb/)
  end

  it "has a fault that the checker and the runtime both catch, on the same line" do
    path = File.join(Sandbox::CHECKOUT, "examples/mistake.rb")
    report = IO.popen([File.join(Sandbox::CHECKOUT, "libexec/granita"), "tc", "--no-config", path], err: %i[child out],
                      &:read)

    expect(report).to include("mistake.rb:14: Expected `Integer`")
    expect(run_ruby("load #{path.dump}").stderr).to match(/Parameter 'grams'.*\nCaller: .*mistake\.rb:14/)
  end
end
