# frozen_string_literal: true

RSpec.describe "What `granita rbi gem` writes", :no_gc_stress do
  before(:context) do
    @project = BundledProject.new
    @project.add_runtime
    @project.add_gem("tools", <<~'RUBY', listed: false)
      module Tools
        def setting(name) = class_eval("class << self; def #{name} = 1; end", __FILE__, __LINE__)
      end
    RUBY
    @project.add_gem("cone", <<~'RUBY', needs: ["tools"], files: { "lib/cone/lazy.rb" => "class Cone::Lazy; end" })
      require "tools"

      # A wafer.
      class Cone < Struct.new(:size)
        extend Tools
        setting :crisp
        autoload :Lazy, "cone/lazy"
        autoload :Absent, "cone/absent"
        SIZES = [1].freeze
        SECRET = "x"
        private_constant :SECRET
        Same = self

        # Bakes one.
        def initialize(size, dip = nil, *toppings, cup:, wafer: true, **rest, &block) = super(size)
        def self.name = raise
        def self.==(_) = raise
        singleton_class.alias_method :bake, :new

        prepend(Module.new { def melt(*) = super })
        prepend(Module.new { def lick(times = 1) = super() })
        def lick = 1
        def melt(degrees) = degrees
        protected def weight = 1
        private def recipe = 1
        define_method("a; end; exit") {}
      end

      module Toppable
        module Macros; end

        def self.included(base)
          base.extend(Macros)
          base.unknown_macro
          base.attr_reader :topping
        end
      end

      Renamed = Class.new { def kept = 1 }
      Survivor = Renamed
      Object.send(:remove_const, :Renamed)
    RUBY
    @project.add_gem("sprinkles", <<~RUBY, needs: ["cone"], options: "require: false")
      require "cone"
      module Sprinkles; end
      Cone.include(Sprinkles)
      Cone.setting :colours
      String.alias_method :shout, :upcase
      def top_level = 1
    RUBY
    @project.add_gem("typed", <<~RUBY)
      require "sorbet-runtime"

      class Box
        extend T::Sig
        extend T::Generic
        abstract!
        Elem = type_member(:out) { { upper: Numeric } }
        Pair = T.type_alias { [Box[Integer], T.nilable(String)] }

        # The contents.
        sig do
          abstract.returns(Elem)
        end
        def get; end

        sig(:final) { params(block: T.proc.bind(String).void).returns(Box[Float]) }
        def map(&block) = self

        sig { returns(Symbol) }
        attr_accessor :label

        sig { returns(Missing) }
        def broken; end
      end

      module Needy
        extend T::Helpers
        requires_ancestor { Kernel }
        sealed!
      end

      class Order < T::Struct
        const :boxes, T::Array[Box[Integer]]
        prop :note, String, default: ""
        def total = 1
      end

      class Size < T::Enum
        enums do
          Small = new
          Large = new
        end
      end
    RUBY
    exported = {
      "rbi/good.rbi" => "# typed: true\nclass Tub\n  sig { params(size: Integer).void }\n  def fill(size); end\nend\n",
      "rbi/broken.rbi" => "class Tub\n", "rbi/clash.rbi" => "module Tub; end\n"
    }
    @project.add_gem("tub", "class Tub; def fill(*) = 1; def lid = 1; end", files: exported)
    @output = @project.granita!("rbi", "gem")
  end

  after(:context) { @project.remove }

  # Without comments, blank lines or indentation.
  def code(gem) = @project.rbi(gem).lines.map(&:strip).grep_v(/\A(#|\z)/).join("\n")

  it "has methods with their parameters and visibility" do
    parameters = "(size, dip = T.unsafe(nil), *toppings, cup:, wafer: T.unsafe(nil), **rest, &block)"

    expect(code("cone")).to include(
      "class Cone < ::Struct\nextend ::Tools\ndef initialize#{parameters}; end\n",
      "def lick(times = T.unsafe(nil)); end\ndef melt(degrees); end\n",
      "protected\ndef weight; end\nprivate\ndef recipe; end", "def bake#{parameters}; end"
    )
    expect(code("cone")).not_to include("exit")
  end

  it "has the methods of ancestors that have no name" do
    expect(code("cone")).to include("def size; end", "def members; end")
  end

  it "has constants, whether private, autoloaded, aliased or renamed" do
    expect(code("cone")).to include(
      "Cone::SIZES = T.let(T.unsafe(nil), T::Array[T.untyped])", "Cone::SECRET = T.let(T.unsafe(nil), ::String)",
      "Cone::Same = ::Cone", "class Cone::Lazy; end", "class Survivor\ndef kept; end"
    )
  end

  it "has what including a module does" do
    expect(code("cone")).to include(<<~RBI)
      module Toppable
      include ::Toppable::GeneratedInstanceMethods
      mixes_in_class_methods ::Toppable::Macros
      class << self
      def included(base); end
      end
      module GeneratedInstanceMethods
      def topping; end
    RBI
  end

  it "gives each addition to the gem that asked for it" do
    expect(code("sprinkles")).to include(
      "class Cone\ninclude ::Sprinkles\nclass << self\ndef colours; end", "class String\ndef shout(*_arg0); end\nend",
      "class Object\nprivate\ndef top_level; end\nend"
    )
    expect(code("cone")).to include("def crisp; end")
    expect(code("cone")).not_to include("colours", "Sprinkles")
    expect(code("tools")).to eq("module Tools\ndef setting(name); end\nend")
  end

  it "has comments and pointers to the source" do
    expect(@project.rbi("cone")).to include(
      "# A wafer.\n#\n# pkg:gem/cone#lib/cone.rb:4\nclass Cone",
      "  # Bakes one.\n  #\n  # pkg:gem/cone#lib/cone.rb:15\n"
    )
    expect(@project.rbi("typed")).to include("# The contents.")
  end

  it "has sigs and generics" do
    expect(code("typed")).to include(<<~RBI)
      abstract!
      Elem = type_member(:out) { { upper: ::Numeric } }
      def broken; end
      sig { abstract.returns(Elem) }
      def get; end
      sig { returns(::Symbol) }
      def label; end
      sig { params(label: ::Symbol).returns(::Symbol) }
      def label=(label); end
      sig(:final) { params(block: T.proc.bind(::String).void).returns(::Box[::Float]) }
      def map(&block); end
      end
      Box::Pair = T.type_alias { [::Box[::Integer], T.nilable(::String)] }
    RBI
    expect(code("typed")).to include("sealed!\nrequires_ancestor { ::Kernel }")
  end

  it "has structs and enums" do
    expect(code("typed")).to include(<<~RBI.chomp)
      class Order < ::T::Struct
      const :boxes, T::Array[::Box[::Integer]]
      prop :note, ::String, default: T.unsafe(nil)
      def total; end
      end
      class Size < ::T::Enum
      enums do
      Small = new
      Large = new
      end
      end
    RBI
  end

  it "has the RBI files that a gem exports, but for those that are broken" do
    expect(code("tub")).to eq(
      "class Tub\ndef lid; end\nend\nclass Tub\nsig { params(size: Integer).void }\ndef fill(size); end\nend"
    )
    expect(@output).to include("rbi/broken.rbi is left out", "rbi/clash.rbi is left out: line 1 contradicts")
  end

  it "checks clean at `typed: true`, and names no folder of this machine" do
    texts = @project.gem_files.map { |file| @project.read("sorbet/rbi/gems/#{file}") }

    expect(@project.granita!("tc", "--enable-experimental-requires-ancestor", "sorbet")).to include("No errors")
    expect(texts).to all(start_with("# typed: true\n"))
    expect(texts.join).not_to include("sandbox")
  end

  it "is the same for one gem as for all, with any number of workers" do
    expect(@project.granita!("rbi", "gem", "cone", "sprinkles", "--workers=1")).to include("No file changed.")
  end
end
