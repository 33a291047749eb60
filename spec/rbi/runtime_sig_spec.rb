# frozen_string_literal: true

require "granita/rbi"

RSpec.describe Granita::RBI::RuntimeSig, :no_gc_stress do
  def sig_of(owner, name) = described_class.of(owner.instance_method(name))&.to_sig&.to_s

  it "writes every kind of parameter" do
    owner = Class.new do
      extend T::Sig
      sig do
        overridable.type_parameters(:U)
          .params(a: T.type_parameter(:U), b: T.nilable(T::Boolean), c: [String], d: { e: Symbol }, f: T.proc.void).void
      end
      def scoop(a, *b, c:, **d, &f); end
    end

    expect(sig_of(owner, :scoop)).to eq(
      "sig { overridable.type_parameters(:U).params(a: T.type_parameter(:U), b: T.nilable(T::Boolean), " \
      "c: [::String], d: { e: ::Symbol }, f: T.proc.void).void }"
    )
  end

  it "has nothing for a method without a sig, or with one that raises" do
    owner = Class.new do
      extend T::Sig
      def plain; end
      sig { returns(Missing) }
      def broken; end
    end

    expect([sig_of(owner, :plain), sig_of(owner, :broken)]).to eq([nil, nil])
  end

  it "writes types by their full paths, and untyped for a class without a name" do
    types = [T::Hash[Symbol, T::Array[Class.new]], T.class_of(String), T.all(Kernel, Comparable), T::Class[T.anything]]

    expect(types.map { Granita::RBI::RuntimeType.new.write(_1) }).to eq(
      ["T::Hash[::Symbol, T::Array[T.untyped]]", "T.class_of(::String)", "T.all(::Kernel, ::Comparable)",
       "T::Class[T.anything]"]
    )
  end
end
