# frozen_string_literal: true

# A signed method is called through its stub at first and through a wrapper later. These helpers try both.
module Signed
  # Enough calls for a method and then its copies to get their wrappers.
  WARM_CALLS = (T::Private::Methods::SignedMethod::WARM_UP * 2) + 1

  def signed_class(superclass = Object, &) = Class.new(superclass).extend(T::Sig).tap { _1.class_eval(&) }

  def signed_module(&) = Module.new.extend(T::Sig).tap { _1.module_eval(&) }

  def warm_up(&)
    stress = GC.stress
    GC.stress = false
    WARM_CALLS.times(&)
  ensure
    GC.stress = stress
  end

  # What the block gives, which must be the same before and after it has been run many times.
  def cold_and_warm(&block)
    cold = block.call
    warm_up { block.call }
    expect(block.call).to eq(cold)
    cold
  end

  # Runs the block, then warms up with `valid_call` and runs the block again.
  def before_and_after(valid_call)
    yield
    warm_up { valid_call.call }
    yield
  end

  def with_handler(name, handler)
    T::Configuration.public_send(:"#{name}=", handler)
    yield
  ensure
    T::Configuration.public_send(:"#{name}=", nil)
  end

  def with_settings(**changes)
    before = changes.to_h { |name, _| [name, Granita.settings.public_send(name)] }
    Granita.configure { |settings| changes.each { |name, value| settings.public_send(:"#{name}=", value) } }
    yield
  ensure
    Granita.configure { |settings| before.each { |name, value| settings.public_send(:"#{name}=", value) } }
  end

  # The objects that one run of the block allocates, once warm.
  def allocations(&)
    3.times { warm_up(&) }
    counts = Array.new(3) do
      before = GC.stat(:total_allocated_objects)
      yield
      GC.stat(:total_allocated_objects) - before
    end
    counts.min
  end
end
