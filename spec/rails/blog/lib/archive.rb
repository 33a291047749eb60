# typed: strict
# frozen_string_literal: true

# Required once, and so never reloaded.
class Archive
  extend T::Sig

  sig do
    params(post: Post, editor: T.nilable(Author), kind: T.class_of(Post), others: Post::RelationType).returns(String)
  end
  def self.label(post, editor, kind, others) = "#{post.title} #{editor&.name} #{kind.name} #{others.count}"
end
