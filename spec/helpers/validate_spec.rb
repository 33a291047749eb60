# frozen_string_literal: true

RSpec.describe T::Private::Abstract::Validate do
  def interface(&body)
    Module.new do
      extend T::Sig
      extend T::Helpers
      interface!
      sig { abstract.params(key: Symbol).returns(String) }
      def fetch(key); end
      module_eval(&body) if body
    end
  end

  let(:store) { interface }

  it "names the methods that a concrete class lacks, and where they were declared" do
    expect { described_class.validate_subclass(Class.new.include(store)) }
      .to raise_error(/abstract instance method\(s\) in .*\n    \* `fetch` declared in #{store} at #{__FILE__}:\d+\n/)
    expect { described_class.validate_subclass(Class.new.extend(store).singleton_class) }
      .to raise_error(/abstract class method\(s\)/)
  end

  it "lets an abstract class leave methods unimplemented" do
    partial = Class.new.include(store).extend(T::Helpers).tap(&:abstract!)

    expect { described_class.validate_subclass(partial) }.not_to raise_error
    expect(T::AbstractUtils.abstract_methods_for(partial).map(&:name)).to eq [:fetch]
  end

  it "checks an implementation that the class inherits from behind the interface" do
    fitting = Class.new(Class.new { def fetch(key) = key.to_s }).include(store)
    unfitting = Class.new(Class.new { def fetch(key, other) = key + other }).include(store)

    expect { described_class.validate_subclass(fitting) }.not_to raise_error
    expect { described_class.validate_subclass(unfitting) }.to raise_error(/no more than 1 required argument/)
  end

  it "tells declared abstract methods from those still unimplemented" do
    complete = Class.new { def fetch(key) = key.to_s }.include(store)

    expect(T::AbstractUtils.declared_abstract_methods_for(complete).map(&:owner)).to eq [store]
    expect(T::AbstractUtils.abstract_methods_for(complete)).to be_empty
  end

  it "requires the methods of an interface to be abstract and public" do
    expect { described_class.validate_abstract_module(store) }.not_to raise_error
    expect { described_class.validate_abstract_module(interface { def size = 0 }) }
      .to raise_error(/not declared with `abstract`:\n    \* `size` at/)
    expect { described_class.validate_abstract_module(interface { protected :fetch }) }
      .to raise_error(/must be public.*\n    \* `fetch` at/)
  end

  it "lists a class's methods of every visibility, leaving out Object's" do
    klass = Class.new { private def hidden = 1 }.include(store)

    expect(T::Utils.methods_excluding_object(klass)).to contain_exactly(:hidden, :fetch)
    expect(T::Utils.signature_for_instance_method(klass, :fetch).return_type.name).to eq "String"
    expect(T::Utils.signature_for_method(klass.instance_method(:hidden))).to be_nil
  end
end
