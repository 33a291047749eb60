# frozen_string_literal: true

RSpec.describe "Granita.enforce", :no_gc_stress do
  include ScriptedProject

  def expect_outcomes(files, calls, **options)
    results = outcomes(files, *calls.keys, **options)
    expect(results).to match(calls.values.map { |start| start_with(start) })
  end

  it "checks every kind of method that has a comment, and changes nothing else" do
    rest = RUBY_VERSION < "3.2" ? "arg2" : "*"
    expect_outcomes({ "lib/app.rb" => <<~RUBY }, {
      module Shop
        class Cup; end

        #: [Item]
        class Till < Object
          #: Cup?
          attr_accessor :cup, :lid

          # Prose.
          #: (Integer, ?String, *Symbol, by: Cup,
          #|  ?at: Float, **Integer) ?{ -> void } -> Integer
          def ring(count, note = "", *, at: 0.0, by:, **, &) = count.positive? ? count : nil

          #: (Item) -> void
          def keep(item) = item

          #: { -> void } -> void
          def each(&) = nil

          class << self
            #: (singleton(Cup)) -> bool
            def sells?(kind) = true
          end

          #:nodoc:
          def free(value) = value

          # @without_runtime
          #: (Integer) -> void
          def lax(value) = value

          #: (Integer) -> void
          private def hidden(value) = nil
        end

        module_function

        #: (Integer) -> Integer
        def weigh(grams) = grams
      end
      Point = Struct.new(:x) do
        #: (Integer) -> void
        def move(by) = nil
      end
      TILL, CUP = Shop::Till.new, Shop::Cup.new
    RUBY
                      "Array.new(200) { TILL.ring(1, 'a', :b, by: CUP, at: 1.0, more: 2) }.sum" => "200",
                      "TILL.ring('1', by: CUP)" => "Parameter 'count': Expected type Integer, got type String",
                      "TILL.ring(1, 'a', 2, by: CUP)" => "Parameter '#{rest}': Expected type Symbol",
                      "TILL.ring(1, by: 1)" => "Parameter 'by': Expected type Shop::Cup",
                      "TILL.ring(1, by: CUP, more: :a)" => "Parameter 'more': Expected type Integer",
                      "TILL.ring(0, by: CUP)" => "Return value: Expected type Integer, got type NilClass",
                      "TILL.lid = 1" => "Parameter 'lid': Expected type T.nilable(Shop::Cup)",
                      "TILL.each" => "Block parameter", "TILL.keep(:kept)" => ":kept",
                      "TILL.free(1)" => "1", "TILL.lax(:a)" => ":a",
                      "Shop::Till.sells?(String)" => "Parameter 'kind': Expected type T.class_of(Shop::Cup)",
                      "TILL.respond_to?(:hidden)" => "false", "TILL.send(:hidden, :a)" => "Parameter 'value'",
                      "Shop.weigh(:a)" => "Parameter 'grams'", "Point.new.move(:a)" => "Parameter 'by'"
                    })
  end

  it "checks the types that only RBS has" do
    files = { "lib/app.rb" => <<~RUBY, "sig/app.rbs" => <<~RBS }
      class App
        #: type name = String | Symbol

        #: (name, App::size) -> void
        def label(name, size) = nil
        def order(order) = nil
        def store(json) = nil
        def melt(thing) = nil
        def pick(from, count = nil) = count
        def self.max(one) = one
        def later(value) = nil
      end
      APP = App.new
    RUBY
      use Later::Thing as Soon
      interface _Melts
        def melt: (untyped) -> void
      end
      class App
        type size = :small | :large | 3
        type json = Integer | Array[json] | Hash[String, json]
        def order: ({ size: size, ?note: String }) -> void
        def store: (json) -> void
        def melt: (_Melts) -> void
        def pick: (Array[untyped]) -> nil | (String, Integer) -> Integer
        def self.max: [T < Numeric] (T) -> T
        def later: (Soon?) -> void
      end
    RBS
    expect_outcomes(files, {
                      "APP.label(:a, 3)" => "nil", "APP.label(1, 3)" => "Parameter 'name'",
                      "APP.label(:a, :huge)" => "Parameter 'size': Expected type :small | :large | 3, got",
                      "APP.order({ size: :small })" => "nil", "APP.order({ size: 3, note: 1 })" => "Parameter 'order'",
                      "APP.store([1, { 'a' => [2] }].tap { _1 << _1 })" => "nil",
                      "APP.store([1, { 'a' => [:b] }])" => "Parameter 'json'",
                      "APP.melt(APP)" => "nil", "APP.melt(1)" => "Parameter 'thing': Expected type _Melts",
                      "APP.pick('a', 1)" => "1", "APP.pick(1)" => "Parameter 'from'",
                      "App.max('a')" => "Parameter 'one': Expected type Numeric",
                      "APP.later(1)" => "Parameter 'value': Expected type T.nilable(Soon (which is not defined))",
                      "module ::Later; Thing = Class.new; end; APP.later(Later::Thing.new)" => "nil"
                    }, setup: "Granita.configure { |c| c.deep_checks = true }")
  end

  it "checks ts annotations, wherever they stand" do
    expect_outcomes({ "lib/app.rb" => <<~RUBY }, {
      ts 'type Scale[T]'
      module Scale
        ts '#weigh / [T] -> Showable -> Integer'
        abstract(:weigh)
      end
      ts 'Kitchen.sum / Integer... -> Pair[Integer][Boolean]'
      class Kitchen
        include Scale
        def weigh(item, unit) = cast(item, 'Integer')
        def self.sum(*all) = [all.sum, all.empty?]
        def late(value) = value
        ts '#late / String -> unit'
      end
    RUBY
                      "Kitchen.(Integer).new.weigh(1, :g)" => "1", "Kitchen.new.weigh(nil, nil)" => "nil",
                      "Kitchen.new.weigh(1, 2)" => "Parameter 'unit': Expected type Showable",
                      "Kitchen.new.weigh('a', :g)" => "Return value: Expected type Integer",
                      "Kitchen.sum(1, 2)" => "[3, false]", "Kitchen.sum(1, :a)" => "Parameter 'all'",
                      "Kitchen.new.late('a')" => '"a"', "Kitchen.new.late(1)" => "Parameter 'value'",
                      "Object.new.extend(Scale).weigh(1, :g)" => "The abstract method `weigh` was called"
                    }, setup: 'require "granita/ts"')
  end

  it "leaves alone other files, and follows a file that is loaded again" do
    source = "class App\n  #: (Integer) -> Integer\n  def NAME(value) = value\nend\n"
    files = { "lib/app.rb" => source.sub("NAME", "own"), "other.rb" => source.sub("NAME", "other") }

    expect_outcomes(files, {
                      "load './other.rb'; App.new.other(:a)" => ":a", "App.new.own(:a)" => "Parameter 'value'",
                      "File.write(f = './lib/app.rb', File.read(f).gsub('Integer', 'Symbol')); load f" => "true",
                      "App.new.own(:b)" => ":b",
                      "App.new.own(1)" => "Parameter 'value': Expected type Symbol"
                    })
  end

  it "names the file and line of a malformed annotation" do
    {
      { "lib/app.rb" => "\n#: (Integer,\n#|  String -> void\ndef a(b, c); end" } =>
        "lib/app.rb:3: Failed to parse RBS (expected `,` or `)`)",
      { "lib/app.rb" => "#: (Integer, String) -> void\ndef a(b); end" } =>
        "lib/app.rb:1: `a` does not take the 2 arguments that its signature declares",
      { "lib/app.rb" => "\nts '#a / Integer'" } => "lib/app.rb:2: Failed to parse the annotation (expected `->`)",
      { "sig/app.rbs" => "class A\n  def a: (\n    Integer) ->\nend" } => "sig/app.rbs:4: Failed to parse RBS"
    }.each do |files, message|
      expect(outcomes(files, setup: 'require "granita/ts"')).to match([start_with(message)])
    end
  end
end
