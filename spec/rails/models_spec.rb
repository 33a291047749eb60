# frozen_string_literal: true

require "json"

RSpec.describe "models, with granita/rails" do
  def evaluate(code)
    Blog.booted.evaluate(<<~RUBY)
      ada = Author.create!(name: "Ada", status: "on leave", staff: true)
      first, second = %w[A B].map { |title| ada.posts.create!(title:) }
      first.comments.create!(text: "Hi")
      struct = ->(&props) { TA[Class.new(T::Struct, &props)].new }
      #{code}
    RUBY
  end

  def titles(lists) = evaluate("[#{lists}].map { _1.map(&:title) }")

  it "finds lists, whatever the number of ids" do
    expect(titles("Post.find_n(first.id), ada.posts.find_n([first.id, second.id]), Post.find_n"))
      .to eq([%w[A], %w[A B], []])
    expect(titles("Post.first_n(1), ada.posts.order(:id).last_n(5)")).to eq([%w[A], %w[A B]])
    expect { evaluate("Post.find_n(first.id, 0)") }.to raise_error(/RecordNotFound/)
  end

  it "selects columns, and records that lack an association" do
    expect(evaluate("Post.select_columns(:id, :title).first.attributes.keys")).to start_with("id", "title")
    expect(evaluate("[ada.posts.where_missing(:comments), Post.where_missing].map { _1.map(&:title) }"))
      .to eq([%w[B], %w[A B]])
  end

  describe "pluck_to_tstruct" do
    it "reads one column or several, with defaults for NULL where nil is not allowed" do
      expect(evaluate("ada.posts.pluck_to_tstruct(struct.call { const :headline, String }).map(&:headline)"))
        .to eq(%w[A B])
      expect(evaluate(<<~RUBY)).to eq([7, nil, "draft"])
        type = struct.call do
          const :views, Integer, default: 7
          const :score, T.nilable(Float), default: 1.0
          const :status, Post::Status
        end
        Post.pluck_to_tstruct(type).first.then { [_1.views, _1.score, _1.status.serialize] }
      RUBY
    end

    it "casts a joined column by its own model, even if the first has one of that name" do
      expect(evaluate(<<~RUBY)).to eq("status" => "draft", "theirs" => "on leave", "staff" => true)
        type = struct.call { const :status, String; const :theirs, String; const :staff, T::Boolean }
        associations = { theirs: "authors.status", staff: "authors.staff" }
        Post.joins(:author).pluck_to_tstruct(type, associations:).first.serialize
      RUBY
    end

    ["authors.name FROM authors --", "(SELECT 1)", "authors.name, 1", "authors.\"name", "authors.name\n",
     ""].each do |text|
      it "refuses #{text.inspect} as a column" do
        expect do
          evaluate("Post.pluck_to_tstruct(struct.call { const :a, String }, associations: { a: #{text.dump} })")
        end
          .to raise_error(/UnexpectedAssociations: a must map to "table.column"/)
      end
    end

    it "names what is wrong with the struct" do
      expect { evaluate("Post.pluck_to_tstruct(TA[String].new)") }.to raise_error(/UnexpectedType.*not String/)
      expect { evaluate("Post.pluck_to_tstruct(struct.call { const :name, String })") }
        .to raise_error(/Post has no column name.*associations: \{ name: "table.name" \}/)
      expect { evaluate("Post.pluck_to_tstruct(struct.call { const :id, Integer }, associations: { b: 'a.b' })") }
        .to raise_error(/has no prop named b/)
    end
  end

  describe "enums" do
    def model(body)
      "m = const_set(:M, Class.new(ApplicationRecord)); m.table_name = 'posts'; m.class_eval { #{body} }"
    end

    it "reads and writes a T::Enum, in step with the string" do
      expect(evaluate("first.typed_tone = Post::Tone::Calm; a = first.tone; first.tone = nil; [a, first.typed_tone]"))
        .to eq(["calm", nil])
      expect(evaluate("[ada.typed_status, Review.new.typed_status].map(&:inspect)"))
        .to eq(%w[#<Author::Status::OnLeave> #<Post::Status::Draft>])
      expect do
        evaluate("first.typed_status = Author::Status::Active")
      end.to raise_error(/TypeError.*takes a Post::Status/)
    end

    it "makes a constant of any label, and hides none that the model can see" do
      expect(evaluate("#{model('enum tone: ["a b", "a-b", "2nd", "è"]')}; m::Tone.constants(false).sort"))
        .to eq(%i[AB AB_ Value2nd È])
      expect(evaluate("#{model("attribute :tag, :integer; enum tag: %i[x]")}; m.new(tag: :x).typed_tag.inspect"))
        .to end_with("::M::TagEnum::X>")
    end

    it "uses the model's own T::Enum if that has the values" do
      own = "const_set(:Tone, Class.new(T::Enum)).then { |e| e.enums { e.const_set(:Loud, e.new) } }"
      own += "; enum tone: %i[loud]"
      expect(evaluate("#{model(own)}; m.new(tone: :loud).typed_tone.equal?(m::Tone::Loud)")).to be(true)
    end
  end

  describe "relation types" do
    it "has every one that the RBI file names" do
      names = Blog.generated.rbis.fetch("post.rbi").scan(/^  (?:class )?(Private\w+|\w*Relation\w*|\w+Proxy) [<=]/)
      values = {
        /WhereChain/ => "Post.where", /Proxy/ => "ada.posts", /AssociationRelation/ => "ada.posts.group(:id)",
        /Relation/ => "Post.group(:id)"
      }
      expect(names.size).to eq(11)
      names.flatten.each do |name|
        _, value = values.find { |pattern, _| pattern.match?(name) }
        signed = "extend T::Sig; sig { params(x: Post::#{name}).returns(Integer) }; def self.m(x) = 1"
        expect(evaluate("#{signed}; m(#{value})")).to eq(1)
        expect { evaluate("#{signed}; m([first])") }.to raise_error(/TypeError/)
      end
    end

    it "takes the relations of a subclass, and of no other model" do
      expect(evaluate("[Review.all, ada.posts, Author.all].map { _1.is_a?(Post::RelationType) }"))
        .to eq([true, true, false])
      expect(evaluate("[Post.all.is_a?(Review::RelationType), Post.all.is_a?(Post::PrivateCollectionProxy)]"))
        .to eq([false, false])
    end

    it "leaves an application's own RelationType in sight" do
      expect(evaluate(<<~RUBY)).to eq(:own)
        module ::Family; RelationType = :own; class Tie < ActiveRecord::Base; FOUND = RelationType; end; end
        Family::Tie::FOUND
      RUBY
    end
  end

  it "keeps sigs working across reloads, and lets the old classes go" do
    result = Blog.booted.ruby("#{__dir__}/scripts/reload.rb")
    expect(result).to be_success, result.stderr
    results, copies = JSON.parse(result.stdout).values_at("results", "copies")
    expect(results).to eq([{ "label" => "Hi Ada Review 0", "tone" => "calm", "reloaded_refuses" => true,
                             "kept_refuses" => true }])
    # Of 12 generations, Archive's sig holds the first, and Rails the last.
    expect(copies.values).to all(be <= 3)
  end

  it "loads without Rails's frameworks, and after them" do
    expect(ruby_output(<<~RUBY, requires: [])).to eq("nil\ntrue\n")
      fork { require "granita/rails"; p defined?(ActiveRecord) }.then { Process.wait(_1) }
      require "logger"
      require "active_record"
      class Early < ActiveRecord::Base; end
      class Earlier < Early; end
      require "granita/rails"
      p Earlier::RelationType < Early::RelationType
    RUBY
  end
end
