# frozen_string_literal: true

RSpec.describe "The program that bin/try runs", :no_gc_stress do
  it "prints its results, and catches each fault at the line that caused it" do
    output = ruby_output("load #{File.join(Sandbox::CHECKOUT, "examples/gelateria.rb").dump}")

    expect(output).to include("lemon, almond, mulberry", "900 cents", "Can't set Order.cups to 2.5", "KeyError")
    expect(output).to match(/Parameter 'discount'.*\n  Caller: .*gelateria\.rb/)
  end
end
