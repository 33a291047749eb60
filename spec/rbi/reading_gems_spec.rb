# frozen_string_literal: true

RSpec.describe "granita tc --gems", :no_gc_stress do
  let(:project) { BundledProject.new }

  after { project.remove }

  # Checks code whose wrong lines end with the code of their error, as in `Cone.mlet # 7003`.
  def expect_verdict(code, *options)
    source = "# typed: true\n#{code}"
    project.write("shop.rb", source)
    report = project.granita("tc", "--gems", ".", *options).stderr
    expected = source.lines.each_with_index.filter_map do |line, index|
      "shop.rb:#{index + 1} #{line[-5, 4]}" if line.match?(/# \d{4}$/)
    end

    expect(report.scan(%r{^(\S+?:\d+): .*/(\d{4})$}).map { _1.join(" ") }).to eq(expected), report
    report
  end

  it "knows a gem's classes, reports nothing inside it, and does not run it" do
    files = { "lib/cone/broken.rb" => "class (", "lib/templates/a.rb" => "module Shop; end" }
    project.add_gem("cone", <<~RUBY, files:)
      # typed: strict
      File.write("ran", Missing.new(1 + "a"))
      class Cone
        SIZES = %i[small large].freeze
        def initialize(size, dip: nil) = 1
        class << self
          alias bake new
        end
        private def recipe = 1
      end
      class String
        def melt(degrees) = 1
      end
    RUBY
    report = expect_verdict(<<~RUBY)
      class Shop; end
      Cone.bake(Cone::SIZES.first, dip: "a".melt(1))
      Cone.bake # 7004
      Cone.new(1, 2) # 7004
      Cone.new(1).recipe # 7031
      Cone.bkae(1) # 7003
      Cone::SIZE # 5002
      "a".upcase.zero? # 7003
    RUBY

    expect(report).to include("# cone/lib/cone.rb:9")
    expect(File).not_to exist(project.path("ran"))
  end

  it "follows loops, evaluated strings, hooks and changes to other classes" do
    project.add_gem("cone", <<~'RUBY')
      module Cones
        module Dipped; def dip = 1; end
        module Wrapped
          module Macros; def wrapper(kind) = 1; end
          def self.included(base)
            base.extend(Macros)
            base.class_eval { def self.wrapped? = true }
          end
        end
        class Cone < Struct.new(:size)
          MIXINS = [Wrapped].freeze
          MIXINS.each { |mixin| include mixin }
          %w[lick bite].each do |verb|
            define_method("#{verb}!") { |times| times }
            class_eval "def self.#{verb}_all(a, b) = 1"
          end
        end
        Cone.send(:prepend, Dipped)
      end
    RUBY
    expect_verdict(<<~RUBY)
      cone = Cones::Cone.new(1)
      [cone.size, cone.dip, cone.lick!(1), Cones::Cone.bite_all(1, 2), Cones::Cone.wrapper(1), Cones::Cone.wrapped?]
      cone.bite! # 7004
      cone.chew!(1) # 7003
      Cones::Cone.lick_all(1) # 7004
    RUBY
  end

  it "lets pass what the gem may define in C or under a computed name, but no misspelling" do
    project.add_gem("cone", <<~'RUBY', files: { "lib/cone.so" => "\x7FELF\0Tub\0Lid\0soft_scoop\0\x01" })
      class Tub; end
      class Cone
        def self.setting(name) = define_method("with_#{name}") { 1 }
        def self.learn(name) = define_method(name) { 1 }
        def self.tricks = [:spin]
        def lick(times) = 1
        const_set(tricks.first.upcase, 1)
      end
      class Cup
        option :colour
      end
      class Wrapper < DelegateClass(String); end
    RUBY
    expect_verdict(<<~RUBY)
      [Cone.new.with_nuts, Cone.new.spin, Cone::SPIN, Cup.colour, Cup.new.colour = 1, Wrapper.new("a").upcase]
      [Tub.new(1).scoop, Tub.soft_scoop, Tub::Lid.new.scoop]
      Cone.new.sipn # 7003
      Cone.new.lick # 7004
      Cup.color # 7003
      Tub.new.socop # 7003
    RUBY
  end

  it "takes types from sigs, RBS comments, rbi/ and sig/" do
    files = {
      "rbi/cone.rbi" => "class Cone\n  sig { returns(Integer) }\n  def exported; end\nend\n",
      "sig/cone.rbs" => "class Cone\n  def signed: () -> Integer\nend\n", "sig/broken.rbs" => "class ("
    }
    project.add_gem("cone", <<~RUBY, files:)
      # typed: true
      class Cone
        class Size < T::Struct
          const :grams, Integer
        end
        sig { returns(Size) }
        def size = Size.new(grams: 1)
        #: Integer
        attr_reader :commented
        def exported = 1
        def signed = 1
      end
    RUBY
    expect_verdict(<<~RUBY)
      Cone.new.size.grams.upcase # 7003
      Cone.new.commented.upcase # 7003
      Cone.new.exported.upcase # 7003
      Cone.new.signed.upcase # 7003
    RUBY
  end

  it "reads a gem's sig/ as exactly as the project's, with --rbs" do
    signatures = <<~RBS
      interface _Priced
        def price: -> Integer
      end
      class Cone
        def resize: (:small | :large) -> Unknown
        def sell: (_Priced) -> void
      end
    RBS
    files = { "sig/cone.rbs" => signatures, "sig/broken.rbs" => "class (" }
    project.add_gem("cone", "class Cone; def resize(size) = 1; def sell(item) = 1; end", files:)
    project.write("sig/cup.rbs", "class Cup\n  def price: -> Integer\n  def like: -> _Priced\nend\n")
    expect_verdict(<<~RUBY, "--rbs=sig")
      [Cone.new.resize(:small), Cone.new.sell(Cup.new), Cup.new.like.price]
      Cone.new.resize(:huge) # 7002
      Cone.new.sell(1) # 7002
    RUBY
  end

  it "gives way to the project's RBI files" do
    project.add_gem("cone", "class Cone; def lick = 1; def bite = 1; end; class Flavour; end")
    project.add_gem("tub", "class Tub; def lid = 1; end")
    project.write("sorbet/rbi/gems/tub@1.0.0.rbi", "# typed: true\nclass Tub; end\n")
    project.write("sorbet/rbi/shims/cone.rbi",
                  "# typed: true\nclass Cone; def lick(times); end; end\nmodule Flavour; end")
    expect_verdict(<<~RUBY)
      [Cone.new.lick(1), Cone.new.bite]
      Cone.new.lick # 7004
      Tub.new.lid # 7003
    RUBY
  end

  it "says why it cannot find the gems" do
    project.write("Gemfile", "source 'file:///no/registry'\ngem 'absent'")
    result = project.granita("tc", "--gems", "-e", "1")

    expect(result.stderr).to include("`--gems` cannot find the bundle's gems", "absent", "bundle install")
    expect(result.status.exitstatus).to eq(1)
  end
end
