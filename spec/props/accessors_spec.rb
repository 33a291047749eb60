# frozen_string_literal: true

RSpec.describe "The accessors of a prop" do
  it "store a value that holds, and keep the old one otherwise" do
    object = struct_of(Integer).new(value: 1)
    object.value = 2

    expect { object.value = nil }.to raise_error(TypeError, /Can't set Thing.value to nil \(instance of NilClass\)/)
    expect(object.value).to eq(2)
  end

  it "store a wrong value if the handler returns" do
    object = struct_of(Integer).new(value: 1)
    reports = []
    with_handler(:call_validation_error_handler, ->(*report) { reports << report }) { object.value = "2" }

    expect(reports).to match([[nil, include(kind: "Parameter", name: :value, value: "2")]])
    expect(object.value).to eq("2")
  end

  it "respect a frozen object" do
    object = struct_of(Integer).new(value: 1).tap { _1.value = 2 }.freeze

    expect { object.value = 3 }.to raise_error(FrozenError)
  end

  it "accept an object that says it is of the class" do
    proxy = Class.new { def is_a?(klass) = klass == String }.new

    expect(struct_of(String).new(value: "").tap { _1.value = proxy }.value).to be(proxy)
  end

  it "work under an alias, in a subclass, and beside other variables" do
    parent = struct_class(T::InexactStruct) { prop :a, Integer }
    parent.alias_method :store, :a=
    objects = [parent, Class.new(parent), parent].map { _1.allocate.tap { |it| it.instance_variable_set(:@other, 0) } }
    objects.each_with_index { |object, index| object.store(index) }

    expect(objects.map { [_1.a, _1.instance_variable_get(:@other)] }).to eq([[0, 0], [1, 0], [2, 0]])
    expect { objects.last.store("") }.to raise_error(TypeError)
  end

  it "allocate nothing", :no_gc_stress do
    object = struct_of(T.nilable(Integer)).new

    expect(allocations { object.value = object.value }).to eq(0)
  end

  it "call setter_validate after the type has held" do
    seen = []
    object = struct_of(T.nilable(Integer), setter_validate: ->(*args) { seen << args }).new(value: 1)
    object.value = nil

    expect { object.value = "2" }.to raise_error(TypeError)
    expect(seen).to eq([[:value, 1]])
  end

  it "hold a value to enum:" do
    expect { struct_of(Integer, enum: [1, 2]).new(value: 1).value = 3 }.to raise_error(TypeError)
  end

  it "let raise_on_nil_write read nil, but not write it" do
    object = struct_of(T.nilable(Integer), raise_on_nil_write: true).from_hash({})

    expect(object.value).to be_nil
    expect { object.value = nil }.to raise_error(TypeError)
  end

  it "read ifunset in place of nil, without storing it" do
    object = struct_of(T.nilable(Integer), ifunset: 5).new

    expect([object.value, object.serialize]).to eq([5, {}])
  end

  it "redact through the handler" do
    object = struct_of(String, redaction: :stars).new(value: "pin")

    expect(with_handler(:redaction_handler, ->(*args) { args }) { object.value_redacted }).to eq(["pin", :stars])
  end

  it "load a foreign record" do
    model = Class.new { def self.load(id, *) = ("record" if id == "1") }
    klass = struct_of(String, foreign: -> { model })

    expect(klass.new(value: "1").value_).to eq("record")
    expect { klass.new(value: "2").value_! }.to raise_error(/Failed to load foreign model/)
  end

  it "are printed in order of name, with sensitive values hidden" do
    klass = struct_class do
      prop :pin, String, sensitivity: ["secret"]
      prop :age, Integer, inspect: ->(age) { "#{age}y" }
      prop :name, String
    end

    expect(klass.new(pin: "1", age: 3, name: "A").inspect).to eq('<Thing age=3y name="A" pin=<REDACTED secret>>')
  end
end
