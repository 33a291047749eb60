# frozen_string_literal: true

RSpec.describe "granita/rspec", :no_gc_stress do
  # What each line gives, or the first words of its error, in a process that has loaded the integration.
  def outcomes(*lines)
    ruby_output(<<~RUBY, requires: %w[granita/rspec rspec/mocks/standalone]).lines(chomp: true)
      class Scale
        extend T::Sig
        sig { params(unit: Symbol).void }
        def initialize(unit = :g); end
        sig { params(item: String, tare: Integer).returns(Integer) }
        def weigh(item, tare: 0) = 1
        sig { returns(String) }
        def self.brand = "a"
      end
      #{lines.inspect}.each do |line|
        RSpec::Mocks.with_temporary_scope { p eval(line) }
      rescue TypeError => e
        puts e.message[/.*?Expected type [\\w.:]+/]
      end
    RUBY
  end

  it "passes a verifying double as what it stands for, and as nothing else" do
    expect(outcomes(
             "T.let([instance_double(Scale), object_double(Scale.new)], [Scale, T.nilable(Scale)]).size",
             "T.let([class_double(Scale)] * 2, [T.class_of(Scale), T::Class[Scale]]).size",
             "instance_double(Scale).is_a?(Scale)", "T.let(instance_double(Scale), String)", "T.let(double, Scale)"
           )).to eq(["2", "2", "false", "T.let: Expected type String", "T.let: Expected type Scale"])
  end

  it "holds stubs to the real sig" do
    expect(outcomes(
             "instance_double(Scale, weigh: 2).weigh('fig', tare: 1)",
             "instance_double(Scale, weigh: 2).weigh('fig', tare: :a)",
             "instance_double(Scale, weigh: :a).weigh('fig')",
             "allow(Scale).to receive(:brand).and_return(1); Scale.brand",
             "allow(Scale).to receive(:new); Scale.new(1)",
             "allow_any_instance_of(Scale).to receive(:weigh).and_return(:a); Scale.new.weigh('fig')"
           )).to eq(["2", "Parameter 'tare': Expected type Integer", "Return value: Expected type Integer",
                     "Return value: Expected type String", "Parameter 'unit': Expected type Symbol",
                     "Return value: Expected type Integer"])
  end
end
