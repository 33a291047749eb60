# frozen_string_literal: true

RSpec.describe "final!" do
  let(:klass) { Class.new.extend(T::Helpers).tap(&:final!) }
  let(:mod) { Module.new.extend(T::Helpers).tap(&:final!) }

  it "forbids subclassing, including and extending" do
    expect { Class.new(klass) }.to raise_error("#{klass} was declared as final and cannot be inherited")
    expect { Class.new.include(mod) }.to raise_error("#{mod} was declared as final and cannot be included")
    expect { Class.new.extend(mod) }.to raise_error("#{mod} was declared as final and cannot be extended")
  end

  it "requires every method to be final, even without T::Sig" do
    expect { klass.class_eval { def run; end } }.to raise_error(/its method `run` was not declared as final/)
    expect { mod.module_eval { def self.run; end } }.to raise_error(/its method `run` was not declared as final/)
  end

  it "combines with no other declaration" do
    expect { klass.final! }.to raise_error(/cannot be re-declared as final/)
    expect { klass.abstract! }.to raise_error(/cannot be declared as abstract/)
    expect { klass.sealed! }.to raise_error(/cannot be declared `sealed!`/)
    expect { Class.new.extend(T::Helpers).tap(&:abstract!).final! }.to raise_error(/already declared as abstract/)
    expect { Object.new.extend(T::Helpers).final! }.to raise_error(/is not a class or module/)
  end
end
