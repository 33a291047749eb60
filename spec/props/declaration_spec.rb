# frozen_string_literal: true

RSpec.describe "Declaring a prop" do
  it "defines a reader, and a writer unless it is const" do
    klass = struct_class do
      prop :a, Integer
      const :b, Integer
      prop :c, Integer, without_accessors: true
    end

    expect(klass.instance_methods(false)).to contain_exactly(:a, :a=, :b)
    expect(klass.new(a: 1, b: 2, c: 3).serialize).to eq("a" => 1, "b" => 2, "c" => 3)
  end

  it "records its rules" do
    klass = struct_of(T.nilable(String), name: "v", extra: { unit: :cm })

    expect(klass.props.fetch(:value)).to be_frozen.and include(
      type: String, type_object: T.nilable(String), serialized_form: "v", accessor_key: :@value, extra: { unit: :cm }
    )
  end

  {
    "an unknown option" => [:a, { colour: 1 }, /Invalid prop arg supplied.*\[:colour\]/],
    "a default with a factory" => [:a, { default: 1, factory: -> { 1 } }, /both :default and :factory/],
    "the name of one of Object's methods" => [:class, {}, /class can't be used as a prop/],
    "a name that is code" => [:"a; exit", {}, /Invalid prop name/],
    "a stored name that is code" => [:a, { name: "\#{exit}" }, /Invalid prop name/],
    "an override of nothing" => [:a, { override: true }, /doesn't exist to be overridden/],
    "extra that is no hash" => [:a, { extra: 1 }, /Extra metadata must be a Hash/],
    "a foreign that is no proc" => [:a, { foreign: String }, /must be a Proc/]
  }.each do |fault, (name, rules, message)|
    it "refuses #{fault}" do
      klass = struct_class

      expect { klass.prop(name, Integer, **rules) }.to raise_error(ArgumentError, message)
      expect(klass.props).to be_empty
    end
  end

  it "counts even after the class has been used" do
    klass = struct_of(Integer)
    klass.from_hash(klass.new(value: 1).serialize)
    klass.prop :late, String, default: "x"

    expect(klass.new(value: 1).with(value: 2).serialize).to eq("value" => 2, "late" => "x")
  end

  it "reaches subclasses, which may add props and override them" do
    parent = struct_class(T::InexactStruct, name: "Parent") { prop :a, Numeric }
    child = struct_class(parent) { prop :b, String }

    expect { child.prop :a, Integer }.to raise_error(ArgumentError, /without specifying :override/)
    child.prop :a, Integer, override: true
    expect { child.new(a: 1.5, b: "") }.to raise_error(TypeError, /need a Integer/)
    expect(parent.new(a: 1.5).serialize).to eq("a" => 1.5)
  end

  it "reaches the classes that include its module" do
    mod = Module.new { include T::Props }.tap { _1.prop :a, Integer }
    object = Class.new { include mod }.new

    expect(object.tap { _1.a = 1 }.a).to eq(1)
    expect { object.a = "1" }.to raise_error(TypeError)
  end

  it "leaves a T::Struct closed to subclasses" do
    expect { Class.new(struct_class) }.to raise_error("Thing is a subclass of T::Struct and cannot be subclassed")
  end

  it "takes only const in a T::ImmutableStruct, whose instances are frozen" do
    klass = struct_class(T::ImmutableStruct) { const :a, Integer }

    expect(klass.new(a: 1)).to be_frozen
    expect { klass.prop :b, Integer }.to raise_error(/Use `const` instead/)
    expect { klass.new(a: 1).with(a: 2) }.to raise_error(/Cannot use `with`/)
  end

  it "needs a specific type under TypeValidation" do
    klass = struct_class { include T::Props::TypeValidation }

    expect { klass.prop :a, T::Array[Object] }.to raise_error(T::Props::TypeValidation::UnderspecifiedType)
    expect { klass.prop :a, Object, DEPRECATED_underspecified_type: true }.not_to raise_error
  end

  it "lets a plugin add options, and hook reads and writes" do
    plugin = Module.new { include T::Props::Plugin }
    hooks = Module.new do
      def valid_rule_key?(key) = key == :scale || super
      def prop_get(_instance, _name, rules) = super * rules[:scale]
      def prop_set(instance, name, value, rules) = super(instance, name, Integer(value), rules)
    end
    plugin.const_set(:DecoratorMethods, hooks)
    klass = struct_class { include plugin }.tap { _1.prop :a, Integer, scale: 10 }

    expect(klass.new(a: 1).tap { _1.a = "2" }.a).to eq(20)
  end
end
