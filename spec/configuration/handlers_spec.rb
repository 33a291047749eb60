# frozen_string_literal: true

RSpec.describe T::Configuration do
  let(:events) { [] }
  let(:error) { TypeError.new("wrong") }

  def with_handler(name, handler)
    described_class.public_send(:"#{name}_handler=", handler)
    yield
  ensure
    described_class.public_send(:"#{name}_handler=", nil)
  end

  %i[inline_type_error sig_builder_error sig_validation_error call_validation_error log_info soft_assert].each do |name|
    it "passes both arguments to the #{name} handler" do
      with_handler(name, ->(first, second) { events << [first, second] }) do
        described_class.public_send(:"#{name}_handler", error, { kind: "x" })
      end

      expect(events).to eq [[error, { kind: "x" }]]
    end

    it "refuses a #{name} handler that cannot be called" do
      expect { described_class.public_send(:"#{name}_handler=", false) }
        .to raise_error(ArgumentError, "Provided value must respond to :call")
    end
  end

  it "raises by default" do
    place = Struct.new(:path, :lineno).new("a.rb", 3)

    expect { described_class.inline_type_error_handler(error) }.to raise_error(error)
    expect { described_class.sig_validation_error_handler(error) }.to raise_error(error)
    expect { described_class.call_validation_error_handler(nil, pretty_message: "no") }.to raise_error(TypeError, "no")
    expect { described_class.sig_builder_error_handler(error, place) }
      .to raise_error(ArgumentError, "a.rb:3: Error interpreting `sig`:\n  wrong\n\n")
  end

  it "prints notices by default" do
    expect { described_class.log_info_handler("hello", [1]) }.to output("hello, extra: [1]\n").to_stdout
    expect { described_class.soft_assert_handler("hello", [2]) }.to output("hello, extra: [2]\n").to_stdout
  end

  it "gives only the error to an inline handler of one parameter, whatever kind of object it is" do
    log = events
    object = Class.new { define_method(:call) { |error| log << error.class } }.new
    [->(error) { log << error.class }, object].each do |handler|
      with_handler(:inline_type_error, handler) { expect(T.let(1, String)).to eq 1 }
    end

    expect(events).to eq [TypeError, TypeError]
  end

  it "can keep values out of messages" do
    described_class.exclude_value_in_type_errors
    expect { T.let("secret", Integer) }.to raise_error(TypeError, /got type String$/)
  ensure
    described_class.include_value_in_type_errors
  end

  it "replaces and restores the scalar types" do
    described_class.scalar_types = %w[Money]
    expect(described_class.scalar_types).to eq("Money" => true)
    expect { described_class.scalar_types = [String] }.to raise_error(ArgumentError, /class name strings/)

    described_class.scalar_types = nil
    expect(described_class.scalar_types).to include("String", "T::Enum")
  end

  it "names a module by Ruby's name for it, unless given a mangler" do
    liar = stub_const("Liar", Class.new { def self.name = "Other" })
    expect(described_class.module_name_mangler.call(liar)).to eq "Liar"

    described_class.module_name_mangler = :name.to_proc
    expect(described_class.module_name_mangler.call(liar)).to eq "Other"
  ensure
    described_class.module_name_mangler = nil
  end

  it "silences warnings for the length of a block that raises" do
    verbose = $VERBOSE
    $VERBOSE = true

    expect { described_class.without_ruby_warnings { raise $VERBOSE.inspect } }.to raise_error("false")
    expect($VERBOSE).to be true
  ensure
    $VERBOSE = verbose
  end
end
