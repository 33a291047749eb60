# frozen_string_literal: true

RSpec.describe "granita rbi dsl, in a Rails application" do
  def sig_of(text, name) = text[/^ *(sig .*)\n *def #{Regexp.escape(name)}[;(]/, 1]

  it "gives the same files again, in any number of processes and with no path of this machine" do
    expect(Blog.generated.granita("rbi", "dsl", "--verify", "--workers=3")).to be_success
    expect(Blog.generated.rbis.values.join).not_to include(Blog.generated.root, "#<")
  end

  it "types columns as in a saved record, and associations as nilable" do
    text = Blog.generated.read("sorbet/rbi/dsl/comment.rbi")
    expect(%w[text post].map { sig_of(text, _1) })
      .to eq(["sig { returns(::String) }", "sig { returns(T.nilable(::Post)) }"])
  end

  it "takes options for both, and leaves the relations of a skipped model unnamed" do
    Blog.booted.granita!(*%w[rbi dsl Comment Post --outdir tmp/options --skip-constant Tag --compiler-options
                             ActiveRecordColumnTypes:nilable ActiveRecordAssociationTypes:persisted])
    comment, post = Blog.booted.rbis("tmp/options").values_at("comment.rbi", "post.rbi")
    expect([sig_of(comment, "text"), sig_of(comment, "post"), sig_of(post, "author"), sig_of(post, "tags")]).to eq(
      ["sig { returns(T.nilable(::String)) }", "sig { returns(::Post) }", "sig { returns(T.nilable(::Author)) }",
       "sig { returns(::ActiveRecord::Associations::CollectionProxy) }"]
    )
  end

  it "keeps the files when migrations are pending" do
    blog = Blog.generated.copy
    blog.write("db/migrate/20240202000000_later.rb", "class Later < ActiveRecord::Migration[6.1]; end")
    result = blog.granita("rbi", "dsl")
    expect(result).to have_attributes(success?: false, stderr: include("pending migrations", "bin/rails db:migrate"))
    expect(blog.rbis).to eq(Blog.generated.rbis)
  end

  it "keeps the files when the application does not boot" do
    blog = Blog.generated.copy
    blog.write("config/environment.rb", "\nENV.fetch('NO_SUCH_SECRET')")
    expect(blog.granita("rbi", "dsl")).to have_attributes(success?: false, stderr: include(
      "does not boot in the development environment", "NO_SUCH_SECRET", "at config/environment.rb:2"
    ))
    expect(blog.rbis).to eq(Blog.generated.rbis)
  end

  describe "from Rake" do
    def rake(blog, *arguments) = blog.ruby("-rbundler/setup", "-rrake", "-e", "Rake.application.run", "--", *arguments)

    it "has sorbet-rails's tasks" do
      expect(Blog.booted.evaluate(<<~RUBY)).to match_array(%w[all models routes helpers mailers jobs custom])
        require "rake"
        Rails.application.load_tasks
        Rake::Task.tasks.filter_map { |task| task.name[/\\Arails_rbi:(.*)/, 1] }
      RUBY
    end

    it "writes whole files for a model and its subclasses" do
      blog = Blog.generated.copy
      FileUtils.rm_r(blog.path("sorbet/rbi/dsl"))
      expect(rake(blog, "rails_rbi:models[Post]")).to be_success
      expect(blog.rbis).to eq(Blog.generated.rbis.slice("post.rbi", "review.rbi"))
    end
  end
end
