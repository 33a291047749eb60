# frozen_string_literal: true

RSpec.describe "A value that a sig refuses" do
  let(:klass) do
    signed_class do
      sig do
        params(a: Integer, b: Integer, r: Integer, k: Integer, o: Integer, kw: Integer, blk: Proc)
          .returns(Integer).on_failure(:data)
      end
      def m(a, b = 0, *r, k:, o: 0, **kw, &blk) = blk&.call(a, b, r, k, o, kw)
    end
  end
  let(:object) { klass.new }
  let(:valid_call) { -> { object.m(1, k: 1) { 1 } } }

  {
    "Parameter 'a'" => [["x"], { k: 1 }], "Parameter 'b'" => [[1, "x"], { k: 1 }],
    "Parameter 'r'" => [[1, 2, 3, "x"], { k: 1 }], "Parameter 'k'" => [[1], { k: "x" }],
    "Parameter 'o'" => [[1], { k: 1, o: "x" }], "Parameter 'other'" => [[1], { k: 1, other: "x" }],
    "Return value" => [[1], { k: 1 }]
  }.each do |place, (args, keywords)|
    it "is reported as #{place}, with the caller and the definition" do
      before_and_after(valid_call) do
        expect { object.m(*args, **keywords) { "x" } }.to raise_error(TypeError, <<~TEXT.chomp)
          #{place}: Expected type Integer, got type String with value "x"
          Caller: #{__FILE__}:#{__LINE__ - 2}
          Definition: #{klass.instance_method(:m).source_location.join(":")} (#{klass}#m)
        TEXT
      end
    end
  end

  it "may be a missing block" do
    before_and_after(valid_call) do
      expect { object.m(1, k: 1) }
        .to raise_error(TypeError, /\ABlock parameter 'blk': Expected type Proc, got type Nil/)
    end
  end

  it "may be the receiver, under bind" do
    mod = signed_module do
      sig { bind(String).returns(Integer) }
      def m = 1
    end

    before_and_after(-> { (+"").extend(mod).m }) do
      expect { Object.new.extend(mod).m }.to raise_error(TypeError, /\ABind: Expected type String/)
    end
  end

  it "goes to the handler once, which may let the call go on" do
    before_and_after(valid_call) do
      faults = []
      handler = ->(signature, details) { faults << [signature.on_failure, *details.values_at(:kind, :name, :value)] }
      result = with_handler(:call_validation_error_handler, handler) { object.m("x", 2, k: 1) { |a| a } }

      expect(result).to eq("x")
      expect(faults).to eq([[[:data], "Parameter", :a, "x"], [[:data], "Return value", nil, "x"]])
    end
  end

  it "is accepted after all if its own is_a? says so" do
    proxy = Class.new { def is_a?(other) = other == Integer }.new

    expect(cold_and_warm { object.m(proxy, k: proxy) { proxy } }).to be(proxy)
  end

  it "leaves no frame of the library in the backtrace of the method's own error" do
    paths = cold_and_warm do
      object.m(1, k: 1) { raise "own" }
    rescue RuntimeError => e
      e.backtrace_locations.map(&:path).grep(%r{/lib/sorbet-runtime/})
    end

    expect(paths).to be_empty
  end
end
