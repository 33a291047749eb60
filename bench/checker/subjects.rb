# frozen_string_literal: true

module Bench
  # Generated programs, all free of errors. Each generator takes a size, and returns the text of files by name.
  module Subjects
    Subject = Struct.new(:name, :full_size, :generator)

    ALL = [
      Subject.new("project, lines", 3_000_000, :project),
      Subject.new("method, lines", 20_000, :long_method),
      Subject.new("case, branches", 5_000, :long_case),
      Subject.new("enum, values", 5_000, :enum),
      Subject.new("union, members", 5_000, :union),
      Subject.new("hash literal, pairs", 100_000, :hash_literal),
      Subject.new("class chain, depth", 1_000, :class_chain)
    ].freeze

    HEADER = "# typed: strict\n"

    class << self
      def project(lines)
        count = lines / unit(0).count("\n")
        Array.new(count) { |number| ["lib/#{number / 100}/shop#{number}.rb", unit(number)] }.to_h
      end

      def long_method(lines)
        steps = repeat(lines / 5) do |n|
          "v#{n + 1} = v#{n} + 1\nname = names[v#{n}]\nif name\ntotal += name.size\nend"
        end
        one_method("names: T::Array[String]", "names", "total = v0 = 0\n#{steps}\ntotal")
      end

      def long_case(branches)
        one_method("key: Symbol", "key", "case key\n#{repeat(branches) { "when :k#{_1} then #{_1}" }}\nelse 0\nend")
      end

      def enum(values)
        declaration = "class Code < T::Enum\nenums do\n#{repeat(values) { "C#{_1} = new" }}\nend\nend"
        one_method("code: Code", "code", exhaustive_case(values) { "Code::C#{_1}" }, declaration)
      end

      def union(members)
        classes = repeat(members) { "class C#{_1}; end" }
        declaration = "#{classes}\nCode = T.type_alias { T.any(#{repeat(members, ",\n") { "C#{_1}" }}) }"
        one_method("code: Code", "code", "code.hash\n#{exhaustive_case(members) { "C#{_1}" }}", declaration)
      end

      def hash_literal(pairs)
        literal = "{\n#{repeat(pairs, ",\n") { %("k#{_1}" => #{_1}) }}\n}"
        one_method("key: String", "key", "T.let(#{literal}, T::Hash[String, Integer]).fetch(key)")
      end

      def class_chain(depth)
        classes = repeat(depth) do |n|
          "class C#{n + 1} < C#{n}\nsig { returns(C0) }\ndef m#{n + 1} = [m#{n}, m0, self].first\nend"
        end
        { "a.rb" => "#{HEADER}class C0\nextend T::Sig\nsig { returns(C0) }\ndef m0 = self\nend\n#{classes}\n" }
      end

      private

      def repeat(count, separator = "\n", &) = Array.new(count, &).join(separator)

      def exhaustive_case(count)
        "case code\n#{repeat(count) { |n| "when #{yield n} then #{n}" }}\nelse T.absurd(code)\nend"
      end

      def one_method(params, parameter, body, declarations = "")
        signed = "sig { params(#{params}).returns(Integer) }\ndef run(#{parameter})\n#{body}\nend"
        { "a.rb" => "#{HEADER}#{declarations}\nclass Subject\nextend T::Sig\n#{signed}\nend\n" }
      end

      # Each shop calls on an earlier one.
      def unit(number)
        @template ||= File.read(File.join(__dir__, "shop.rb.txt"))
        @template.gsub("%N", number.to_s).gsub("%M", (number / 2).to_s)
      end
    end
  end
end
