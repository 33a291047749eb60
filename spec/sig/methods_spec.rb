# frozen_string_literal: true

RSpec.describe "A sig" do
  # The method must give back its argument, and refuse one that is not an Integer.
  def expect_checked(receiver, name = :m)
    before_and_after(-> { receiver.__send__(name, 1) }) do
      expect(receiver.__send__(name, 1)).to eq(1)
      expect { receiver.__send__(name, "1") }.to raise_error(TypeError, /Expected type Integer, got type String/)
    end
  end

  integer = proc { params(a: Integer).returns(Integer) }
  body = proc do
    sig(&integer)
    def m(a) = a
  end

  it("checks an instance method") { expect_checked(signed_class(&body).new) }
  it("checks a method of a BasicObject") { expect_checked(signed_class(BasicObject, &body).new) }
  it("checks an included method") { expect_checked(Class.new.include(signed_module(&body)).new) }
  it("checks a prepended method") { expect_checked(Class.new.prepend(signed_module(&body)).new) }
  it("checks a method of a frozen class") { expect_checked(signed_class(&body).freeze.new) }
  it("checks a method of a copied class") { expect_checked(signed_class(&body).dup.new) }
  it("checks a method of a copied module") { expect_checked(Object.new.extend(signed_module(&body).dup)) }

  it "checks a singleton method, in both forms, and in a clone" do
    klass = signed_class do
      sig(&integer)
      def self.n(a) = a
      singleton_class.extend(T::Sig).class_eval(&body)
    end

    [klass.clone, klass, klass.clone].product(%i[m n]) { expect_checked(_1, _2) }
  end

  it "checks a method made by define_method, whatever its name" do
    names = [:m, :"two words", :"a;raise", :[]=, :+, :größe]
    object = signed_class do
      names.each do |name|
        sig(&integer)
        define_method(name) { |a| a }
      end
    end.new

    names.each { expect_checked(object, _1) }
  end

  it "checks attributes" do
    object = signed_class do
      sig { returns(Integer) }
      attr_reader :size

      sig { params(size: Integer).returns(Integer) }
      attr_writer :size
    end.new

    expect { object.size }.to raise_error(TypeError, /\AReturn value: Expected type Integer, got type NilClass/)
    expect_checked(object, :size=)
    expect(cold_and_warm { object.size }).to eq(1)
  end

  it "checks a module function" do
    mod = signed_module(&body)
    mod.send(:module_function, :m)

    expect_checked(mod)
    expect_checked(Object.new.extend(mod))
  end

  it "checks a top-level method and a refinement" do
    expect(ruby_output(<<~RUBY)).to eq("[2, 4]\nrefused\nrefused\n")
      extend T::Sig
      sig { params(a: Integer).returns(Integer) }
      def double(a) = a * 2
      using(Module.new do
        refine(Integer) do
          extend T::Sig
          sig { params(a: Integer).returns(Integer) }
          def scale(a) = a * self
        end
      end)
      p Array.new(300) { [double(1), 2.scale(2)] }.last
      double("a") rescue puts "refused"
      2.scale("a") rescue puts "refused"
    RUBY
  end

  it "checks an alias, in the class and in a subclass" do
    parent = signed_class(&body)
    parent.alias_method(:n, :m)
    child = Class.new(parent) { alias_method :o, :m }

    %i[n o m].each { expect_checked(child.new, _1) }
  end

  it "checks a module's method on an object that lacks the module" do
    mod = signed_module(&body)
    warm_up { Object.new.extend(mod).m(1) }

    expect_checked(Class.new { define_method(:m, mod.instance_method(:m)) }.new)
  end

  it "keeps an old copy of a redefined method, with its own sig" do
    klass = signed_class(&body)
    expect_checked(klass.new)
    klass.alias_method(:old, :m)
    3.times do
      klass.remove_method(:m)
      klass.sig { params(a: String).returns(String) }
      klass.define_method(:m) { |a| a * 2 }
      GC.start
    end

    expect(cold_and_warm { klass.new.m("a") }).to eq("aa")
    expect_checked(klass.new, :old)
  end

  it "does not bring back a method that was replaced while a copy grew busy" do
    klass = signed_class(&body)
    copy = klass.new.method(:m)
    klass.remove_method(:m)
    klass.define_method(:m) { |_| :replaced }
    warm_up { copy.call(1) }

    expect(klass.new.m(1)).to eq(:replaced)
  end

  %i[private protected].each do |visibility|
    it "keeps a method #{visibility}, even behind a prepended module" do
      klass = signed_class(&body)
      klass.send(visibility, :m)
      expect_checked(klass.new)
      behind = signed_class(&body).tap { _1.send(visibility, :m) }.prepend(Module.new { def m(a) = super.itself })
      expect_checked(behind.new)

      expect([klass, behind].map { _1.send(:"#{visibility}_instance_methods", false) }).to eq([[:m], [:m]])
    end
  end

  it "leaves super, __method__ and __callee__ as they are" do
    mixin = signed_module do
      sig { returns(Array) }
      def m = [__method__, *super]
    end
    parent = signed_class do
      sig { returns(Array) }
      def m = [__callee__]
    end
    object = signed_class(parent) do
      include mixin
      sig { returns(Array) }
      def m = [:child, *super]
    end.new

    expect(cold_and_warm { object.m }).to eq(%i[child m m])
  end

  it "is not heard of by the class's hooks" do
    heard = []
    klass = signed_class { define_singleton_method(:method_added) { |name| heard << name } }
    klass.class_eval(&body)
    expect_checked(klass.new)

    expect(heard).to eq([:m])
  end

  it "is checked in a class that overrides Ruby's reflection" do
    klass = signed_class do
      %i[instance_method define_method public_method_defined? private frozen? singleton_class].each do |name|
        define_singleton_method(name) { |*| raise "#{name} is overridden" }
      end
    end
    klass.class_eval(&body)

    expect_checked(klass.new)
  end

  it "causes no warning" do
    expect(run_ruby(<<~RUBY, flags: ["-w"]).to_a.first(2)).to eq(["1\n", ""])
      class Module; include T::Sig; end
      class Shop
        sig { params(a: Integer, b: Integer).returns(Integer) }
        def m(a, b: 1) = a * b
        alias n m
        sig { void.checked(:never) }
        def never = nil
      end
      300.times { Shop.new.m(1) + Shop.new.n(1, b: 2) + Shop.new.never.to_i }
      p Shop.new.m(1)
    RUBY
  end

  it "replaces the result of a void method" do
    object = signed_class do
      sig { void }
      def m = 1
    end.new

    expect(cold_and_warm { object.m }).to be(T::Private::Types::Void::VOID)
  end

  it "survives being stubbed while the method grows busy" do
    klass = signed_class(&body)
    RSpec::Mocks.with_temporary_scope do
      allow_any_instance_of(klass).to receive(:m).and_call_original
      warm_up { klass.new.m(1) }
    end

    expect_checked(klass.new)
  end
end
