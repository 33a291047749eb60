# frozen_string_literal: true

RSpec.describe "checking a Rails application" do
  mistakes = {
    "a misspelt column" => ["post.titel", 7003],
    "a column's wrong type" => ["post.title = 1", 7002],
    "nil in a required column" => ["post.title = nil", 7002],
    "a column that may be NULL" => ["post.views + 1", 7003],
    "a misspelt scope" => ["Post.published.populr", 7003],
    "a scope without its argument" => ["author.posts.by", 7004],
    "a subclass's scope on its parent" => ["Post.glowing", 7003],
    "a misspelt route" => ["pots_path(post)", 7003],
    "a misspelt call among the routes" => ["Rails.application.routes.draw { resorces :posts }", 7003],
    "a path in a mailer" => ["PostMailer.new.post_path(post)", 7003],
    "a nil association" => ["post.author.name", 7003],
    "a record of the wrong model" => ["post.comments << author", 7002],
    "a finder that may find nothing" => ["Post.find_by(title: \"A\").title", 7003],
    "several records taken for one" => ["Post.find([1, 2]).title", 7003],
    "a relation taken for a record" => ["Post.where(id: 1).title", 7003],
    "a misspelt column in a block" => ["author.posts.order(:id).map { |one| one.titel }", 7003],
    "counts by group taken for a number" => ["Post.group(:status).count.zero?", 7003],
    "another model's relation" => ["Archive.label(post, nil, Post, Author.all)", 7002],
    "a misspelt enum value" => ["post.publishd?", 7003],
    "another enum's value" => ["post.typed_status = Author::Status::Active", 7002],
    "the string of a typed_enum" => ["author.status", 7003],
    "a wrong job argument" => ["PublishJob.perform_later(author)", 7002],
    "a wrong argument of a delayed job" => ["PublishJob.set(wait: 1).perform_later(post, notify: 1)", 7002],
    "a wrong argument by an RBS comment" => ["DigestJob.perform_later([\"draft\"])", 7002],
    "a missing mailer argument" => ["PostMailer.announce", 7004],
    "a wrong helper argument" => ["PostsController.new.helpers.byline(author)", 7002],
    "a misspelt parameter" => ["TypedParams[PostsController::Draft].new.extract!({}).titel", 7003],
    "a misspelt plucked field" => ["Post.pluck_to_tstruct(TA[Tour::Line].new).map(&:titel)", 7003],
    "a misspelt store accessor" => ["author.them", 7003],
    "a password that may be wrong" => ["author.authenticate(\"x\").name", 7003],
    "a misspelt attachment" => ["author.portriat", 7003],
    "an Active Model attribute's wrong type" => ["Subscription.new.months = \"3\"", 7002],
    "a misspelt current attribute" => ["Current.autor", 7003],
    "a misspelt method in a callback" => ["Post.before_save { titel }", 7003],
    "a wrong Sidekiq argument" => ["CountWorker.perform_async(post)", 7002],
    "a wrong page size" => ["Post.page(1).per(post)", 7002],
    "friendly on a model without it" => ["Post.friendly", 7003],
    "a misspelt event" => ["post.clsoe!", 7003],
    "a Protobuf field's wrong type" => ["Protos::Card.new(views: \"2\")", 7002]
  }

  it "finds nothing wrong with correct code at typed: strict" do
    report = Blog.checkable.granita("tc").stderr
    expect(report).to match(/^(?:No errors|Errors: 1$)/)
    # FriendlyId mixes itself in as class methods, which the checker refuses in that gem's own file.
    expect(report.lines.grep(/^\S+:\d+: /).grep_v(%r{\Asorbet/rbi/gems/friendly_id@.*/5020$})).to eq([])
  end

  it "gives that code the types that its values have when it runs" do
    steps = Blog.booted.read("app/models/tour.rb").scan(/^  def (\w+)/).flatten - ["initialize"]
    expect(steps.size).to eq(8)
    steps.each { |step| Blog.booted.evaluate("Tour.new.#{step}; nil") }
  end

  describe "a typical mistake" do
    before(:context) do
      methods = mistakes.values.map.with_index do |(code, _), index|
        "  sig { params(post: Post, author: Author).void }; def m#{index}(post, author); #{code}; end\n"
      end
      source = "# typed: strict\nclass Mistakes; extend T::Sig; include GeneratedUrlHelpers\n#{methods.join}end\n"
      Blog.checkable.write("tmp/mistakes.rb", source)
      @errors = Blog.checkable.granita("tc", "tmp/mistakes.rb").stderr.scan(%r{^tmp/mistakes\.rb:(\d+): .*/(\d+)$})
    end

    mistakes.each_with_index do |(mistake, (_, code)), index|
      it "is reported: #{mistake}" do
        expect(@errors.select { |line, _| line.to_i == index + 3 }.map(&:last)).to eq([code.to_s])
      end
    end
  end

  describe "the generated methods" do
    def check(text)
      Blog.generated.evaluate(<<~RUBY)
        require #{"#{__dir__}/scripts/witnesses".dump}
        Rails.application.eager_load!
        Witnesses.check(#{text.dump})
      RUBY
    end

    it "all exist at run time" do
      counts, missing = Blog.generated.rbis.values.map { |text| check(text) }.transpose
      expect(missing.flatten.join("\n")).to eq("")
      expect(counts.sum).to eq(Blog.generated.rbis.values.join.scan(/^ *def /).size).and be > 3000
    end

    it "would be missed if they did not" do
      text = Blog.generated.read("sorbet/rbi/dsl/post.rbi").gsub(/def (title|popular|statuses)\b(?=[;(])/, 'def \1_x')
      expect(check(text).last).to include(
        "Post::GeneratedAttributeMethods#title_x", "Post::GeneratedRelationMethods#popular_x", "Post.statuses_x"
      )
    end
  end
end
