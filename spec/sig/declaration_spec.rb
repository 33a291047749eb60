# frozen_string_literal: true

RSpec.describe "Declaring a sig" do
  after { T::Private::DeclState.current.reset! }

  def method_with(&)
    signed_class do
      sig(&)
      def m(a, b: 1) = [a, b]
    end.instance_method(:m)
  end

  it "runs the block once, at the first call" do
    runs = 0
    method = method_with do
      runs += 1
      params(a: Integer, b: Integer).returns(Array)
    end

    expect { warm_up { method.owner.new.m(1) } }.to change { runs }.from(0).to(1)
  end

  {
    /must provide a return type/ => proc { params(a: Integer, b: Integer) },
    /can't call .params twice/ => proc { params(a: Integer).params(b: Integer).void },
    /can't call .void after calling .returns/ => proc { returns(Integer).void },
    /needs to be called with keyword arguments/ => proc { params(Integer).void },
    /Invalid `checked` level 'often'/ => proc { void.checked(:often) },
    /on_failure will have no effect/ => proc { void.checked(:never).on_failure(1) },
    /cannot be combined/ => proc { abstract.override.void },
    /not a symbol/ => proc { type_parameters("U").void }
  }.each do |message, block|
    it "refuses a block with #{message.inspect}" do
      expect { T::Utils.signature_for_method(method_with(&block)) }.to raise_error(ArgumentError, message)
    end
  end

  {
    /missing parameter\(s\): b/ => proc { params(a: Integer).void },
    /extra parameter\(s\): c/ => proc { params(a: Integer, b: Integer, c: Integer).void },
    /`b` is declared out of order/ => proc { params(b: Integer, a: Integer).void },
    /Invalid value for type constraint/ => proc { params(a: 1, b: Integer).void }
  }.each do |message, block|
    it "refuses a sig with #{message.inspect}, on every call" do
      object = method_with(&block).owner.new

      2.times { expect { object.m(1) }.to raise_error(RuntimeError, message) }
    end
  end

  it "leaves the method unchecked if a handler lets a faulty sig pass" do
    { sig_builder_error_handler: proc { params }, sig_validation_error_handler: proc { void } }.each do |name, block|
      object = method_with(&block).owner.new

      expect(with_handler(name, proc {}) { cold_and_warm { object.m("a") } }).to eq(["a", 1])
    end
  end

  it "refuses two sigs in a row" do
    expect { signed_class { 2.times { sig { void } } } }.to raise_error(/called sig twice/)
  end

  it "refuses a method of another class" do
    other = signed_class { nil }
    signed_class { sig { void } }

    expect { other.define_method(:m) { nil } }.to raise_error(%r{being added on a different class/module})
  end

  it "does nothing with WithoutRuntime" do
    klass = Class.new do
      T::Sig::WithoutRuntime.sig { returns(String) }
      def m = 1
    end

    expect(klass.new.m).to eq(1)
  end

  it "puts the original back when it is never checked" do
    klass = signed_class do
      sig { params(a: Integer).void.checked(:never) }
      def m(a) = [a, caller_locations(1, 1).first.lineno]
      alias_method :n, :m
    end

    expect(Array.new(2) { [klass.new.m("a"), klass.new.n("a")] }.last).to eq([["a", __LINE__]] * 2)
  end

  { {} => "a\n", { "SORBET_RUNTIME_ENABLE_CHECKING_IN_TESTS" => "1" } => "TypeError\n" }.each do |env, printed|
    it "heeds checked(:tests) with #{env}" do
      expect(ruby_output(<<~RUBY, env:)).to eq(printed)
        extend T::Sig
        sig { params(a: Integer).void.checked(:tests) }
        def m(a) = a
        puts((m("a") rescue $!.class))
      RUBY
    end
  end

  it "leaves nothing of the library to load once every module has `sig`, when Tapioca would rewrite it" do
    expect(ruby_output(<<~RUBY)).to eq("[]\n")
      Module.include(T::Sig)
      p Dir["#{FreshProcess::LIB}/sorbet-runtime/**/*.rb"] - $LOADED_FEATURES
    RUBY
  end

  describe "and reading it back" do
    let(:klass) do
      signed_class do
        sig do
          overridable.params(a: Integer, b: Float, r: Symbol, k: String, o: IO, kw: Time, blk: Proc).returns(Class)
        end
        def m(a, b = 1.0, *r, k:, o: nil, **kw, &blk) = [a, b, r, k, o, kw, blk].class
      end
    end

    it "gives each part" do
      type = T::Utils.method(:coerce)

      expect(T::Utils.signature_for_instance_method(klass, :m)).to have_attributes(
        owner: klass, method_name: :m, mode: "overridable", check_level: :always, return_type: type[Class],
        arg_types: [[:a, type[Integer]], [:b, type[Float]]], req_arg_count: 1, rest_name: :r, rest_type: type[Symbol],
        kwarg_types: { k: type[String], o: type[IO] }, req_kwarg_names: [:k], keyrest_name: :kw,
        keyrest_type: type[Time], block_name: :blk, block_type: type[Proc]
      )
    end

    it "gives nothing for a method that has no sig" do
      expect(T::Utils.signature_for_instance_method(klass, :to_s)).to be_nil
    end

    it "can do so for every sig at once" do
      expect(run_ruby(<<~RUBY).stderr).to include("uninitialized constant Missing")
        extend T::Sig
        sig { returns(T::Array[Missing]) }
        def m = []
        T::Utils.run_all_sig_blocks
      RUBY
    end
  end
end
