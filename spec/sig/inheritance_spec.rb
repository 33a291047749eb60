# frozen_string_literal: true

RSpec.describe "A sig among ancestors" do
  let(:parent) do
    signed_class do
      sig { overridable.params(a: Numeric, k: Numeric).returns(Numeric) }
      def m(a, k: 0) = a + k
    end
  end

  def override(list, sig_body, prefix: "")
    child = Class.new(parent).extend(T::Sig)
    child.class_eval("sig { #{sig_body} }; #{prefix} def m(#{list}) = 1", __FILE__, __LINE__)
    T::Utils.signature_for_instance_method(child, :m)
  end

  it "may take more and give less" do
    expect(override("a, b = 1, k: 0", "override.params(a: Object, b: IO, k: Object).returns(Integer)").mode)
      .to eq("override")
  end

  {
    /must use `.override`/ => ["a, k: 0", "params(a: Numeric, k: Numeric).returns(Numeric)"],
    /at least 1 positional/ => ["k: 0", "override.params(k: Numeric).returns(Numeric)"],
    /no more than 1 required/ => ["a, b, k: 0", "override.params(a: Numeric, b: IO, k: Numeric).returns(Numeric)"],
    /missing these keyword arg/ => ["a", "override.params(a: Numeric).returns(Numeric)"],
    /extra required keyword/ => ["a, k:", "override.params(a: Numeric, k: Numeric).returns(Numeric)"],
    /Incompatible type for arg #1/ => ["a, k: 0", "override.params(a: Integer, k: Numeric).returns(Numeric)"],
    /Incompatible type for arg `k`/ => ["a, k: 0", "override.params(a: Numeric, k: Integer).returns(Numeric)"],
    /Incompatible return type/ => ["a, k: 0", "override.params(a: Numeric, k: Numeric).returns(Object)"]
  }.each do |message, definition|
    it("is refused with #{message.inspect}") { expect { override(*definition) }.to raise_error(RuntimeError, message) }
  end

  it "may not hide a public method, unless it says so" do
    types = "params(a: Numeric, k: Numeric).returns(Numeric)"

    expect { override("a, k: 0", "override.#{types}", prefix: "private") }.to raise_error(/Incompatible visibility/)
    expect(override("a, k: 0", "override(allow_incompatible: :visibility).#{types}", prefix: "private")).to be_truthy
  end

  it "may be anything with allow_incompatible" do
    expect(override("", "override(allow_incompatible: true).void").arg_count).to eq(0)
  end

  it "may not override nothing" do
    klass = signed_class do
      sig { override.void }
      def m; end
    end

    expect { klass.new.m }.to raise_error(/doesn't already exist/)
  end

  describe "that is abstract" do
    let(:interface) do
      signed_module do
        extend T::Helpers
        interface!
        sig { abstract.params(a: Numeric, k: Numeric).returns(Numeric) }
        def m(a, k: 0); end
      end
    end

    it "defers to an implementation further up, or else raises" do
      implemented = Class.new(parent).include(interface).new

      before_and_after(-> { implemented.m(1) }) do
        expect([implemented.m(1), implemented.m(1, k: 2)]).to eq([1, 3])
        expect { Object.new.extend(interface).m(1) }.to raise_error(NotImplementedError, /declared as `abstract`/)
      end
    end
  end

  describe "that is final" do
    let(:klass) do
      signed_class do
        sig(:final) { returns(Integer) }
        def m = 1
      end
    end

    it "can be called but not redefined" do
      expect(cold_and_warm { klass.new.m }).to eq(1)
      expect { T::Configuration.without_ruby_warnings { klass.define_method(:m) { 2 } } }
        .to raise_error(/final and cannot be redefined/)
    end

    it "cannot be overridden once hooks are checked, and names the line that tried" do
      expect(ruby_output(<<~RUBY)).to eq("Overridden here: -e:7\nOverridden here: -e:8\n")
        T::Configuration.enable_final_checks_on_hooks
        module Sealed
          extend T::Sig
          sig(:final) { void }
          def m; end
        end
        Class.new { include Sealed; def m; end } rescue puts $!.message.lines.last
        Class.new { include Sealed; include(Module.new { def m; end }) } rescue puts $!.message.lines.last
      RUBY
    end
  end

  describe "with a modifier before its def" do
    it "takes that mode" do
      child = signed_class(parent) do
        extend T::DefMods
        sig { params(a: Numeric, k: Numeric).returns(Numeric) }
        override def m(a, k: 0) = a - k
      end

      expect(T::Utils.signature_for_instance_method(child, :m).mode).to eq("override")
    end

    it "needs a sig" do
      expect { Class.new.extend(T::DefMods).class_eval { abstract def m; end } }.to raise_error(/must declare a `sig`/)
    end
  end
end
