# typed: strict
# frozen_string_literal: true

# Uses each kind of generated method as an application would. The specs both check it and run it.
class Tour
  extend T::Sig
  include GeneratedUrlHelpers

  class Line < T::Struct
    const :title, String
    const :author_name, String
  end

  sig { void }
  def initialize
    @author = T.let(Author.create!(name: "Ada", email: "ada@blog.example", password: "secret"), Author)
    @post = T.let(@author.posts.create!(title: "Hello", price: 2, created_at: Time.now), Post)
  end

  sig { void }
  def columns
    T.let(@post.id, Integer)
    T.let(@post.headline, String)
    T.let(@post.price, T.nilable(BigDecimal))
    T.let(@post.created_at, ActiveSupport::TimeWithZone)
    T.let(@post.fee, T.nilable(Rational))
    @post.due_on = Date.current
    T.let(@post.due_on_change, T.nilable([T.nilable(Date), T.nilable(Date)]))
    T.let(@post.title_changed?(to: "Bye"), T::Boolean)
    T.let(Subscription.new(months: "3").months, T.nilable(Integer))
    T.let(Subscription.yearly, Subscription)
  end

  sig { void }
  def associations
    @post.comments << Comment.new(text: "Nice", subject: @author)
    @post.tags = [Tag.new(id: "ruby")]
    T.let(@post.tag_ids, T::Array[String])
    T.let(@post.comments.window + @post.comments.size, Integer)
    T.let(@author.comments.first!.author, T.nilable(Author))
    T.let(@author.build_profile, Profile)
    T.let(@author.posts.build([{ title: "A" }]), T::Array[Post])
    T.let(@author.posts.draft.popular(5), Post::PrivateAssociationRelation)
    T.let(@author.posts, Post::ActiveRecord_Associations_CollectionProxy)
  end

  sig { void }
  def finders
    T.let(Post.find(@post.id), Post)
    T.let(Post.find([@post.id]), T::Array[Post])
    T.let(Post.first(2) + Post.last_n(1), T::Array[Post])
    T.let(Post.find_by_title("Hello"), T.nilable(Post))
    T.let(Post.all.select(&:draft?), T::Array[Post])
    T.let(Post.find_each.to_a, T::Array[Post])
    Post.find_each(batch_size: 5) { |post| T.let(post, Post) }
    T.let(Post.unscoped { 1 }, Integer)
    lines = Post.joins(:author).pluck_to_tstruct(TA[Line].new, associations: { author_name: "authors.name" })
    T.let(lines.map(&:author_name), T::Array[String])
  end

  sig { void }
  def relations
    T.let(Post.where.not(title: "").by(@author).due.newest_first, Post::PrivateRelation)
    T.let(Post.where, Post::PrivateRelationWhereChain)
    T.let(Post.group(:status).order(:status).draft.count, T::Hash[String, Integer])
    T.let(Post.select(:id).where_missing(:comments).map(&:id), T::Array[Integer])
    T.let(Post.draft.mentioning("Hello"), Integer)
    T.let(Review.glowing.published.first, T.nilable(Review))
    [Review.front_page, @author.posts.front_page].each(&:load)
    T.let(Archive.label(@post, nil, Review, @author.posts), String)
  end

  sig { void }
  def enums
    @post.status = :published
    @post.typed_tone = Post::Tone::Value1stRate
    T.let(@post.typed_status, Post::Status)
    T.let(@post.tone_calm? || @author.active?, T::Boolean)
    T.let(Post.statuses.fetch(:draft), Integer)
    @author.typed_status = Author::Status::OnLeave
  end

  sig { void }
  def secrets_and_files
    T.let(@author.authenticate("secret"), T.any(Author, FalseClass))
    @author.theme = @author.email_confirmation
    @author.regenerate_api_token
    @author.portrait.attach(io: StringIO.new("face"), filename: "face.txt")
    T.let(@author.portrait.filename, ActiveStorage::Filename)
    @post.pictures.each(&:purge)
    @post.pictures_attachments.purge_later
    @post.content = "<b>Hi</b>"
  end

  sig { void }
  def frameworks
    T.let(post_path(@post) + root_url(host: "blog.example"), String)
    T.let(PublishJob.perform_now(@post, notify: false), Integer)
    PublishJob.set(wait: 1.minute).perform_later(@post)
    T.let(DigestJob.perform_now([Post::Status::Draft]), T::Hash[String, Integer])
    PostMailer.with(lang: "it").announce(@post, urgent: true).deliver_now
    Current.author = @author
    T.let(Current.greet("Ciao") + Post.flag_name, String)
    T.let(Subscription.tracked? && Subscription.tracker? && Post.flag_limit? && Rails.env.staging?, T::Boolean)
  end

  sig { void }
  def gems
    T.let(Post.page(1).per(2).order(:id).total_pages, Integer)
    T.let(Author.friendly.find("ada"), Author)
    T.let(@post.can_close? && @post.close! && Gate.new.open_gate, T::Boolean)
    T.let(Post.with_state(:closed).first, T.nilable(Post))
    T.let(CountWorker.perform_in(1.hour, @post.id), String)
    card = Protos::Card.new(title: "A", tags: ["b"], votes: { "c" => 1 }, size: :LARGE, parent: { views: 2 })
    T.let(Protos::Card.decode(Protos::Card.encode(card)).parent&.views, T.nilable(Integer))
    T.let(Protos::Size.lookup(Protos::Size::LARGE), T.nilable(Symbol))
  end
end
