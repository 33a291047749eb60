# frozen_string_literal: true

# Reloads the application in the current folder many times, and prints what its sigs then do and what is left over.
require "./config/environment"

def refused?
  yield
  false
rescue TypeError
  true
end

def use_sigs
  post = Post.new(title: "Hi", author: Author.new(name: "Ada"), tone: :calm)
  100.times { post.author.signature }
  TypedParams[PostsController::Draft].new.extract!({ title: "Hi" })
  Post.front_page.pluck_to_tstruct(TA[PostsController::Draft].new)
  {
    label: Archive.label(post, post.author, Review, Review.none), tone: post.typed_tone.serialize,
    reloaded_refuses: refused? { Post.mentioning(1) },
    kept_refuses: [[post.author, nil, Post, Post.none], [post, post, Post, Post.none], [post, nil, Author, Post.none],
                   [post, nil, Post, Author.none]].all? { |arguments| refused? { Archive.label(*arguments) } }
  }
end

# Ruby's own cache of calls from C holds about a thousand classes, until other calls take their places.
def collect
  Array.new(20_000) { Class.new.new }.clear
  3.times { GC.start }
end

def copies(name)
  ObjectSpace.each_object(Module).count { |mod| Module.instance_method(:name).bind_call(mod) == name }
end

# Each round has a thread of its own, whose stack cannot keep a class alive afterwards.
results = Array.new(12) do
  Thread.new { Rails.application.executor.wrap { use_sigs }.tap { Rails.application.reloader.reload! } }.value
end
collect
names = %w[Post Author Post::Status Post::PrivateRelation PostsController::Draft]
puts JSON.generate(results: results.uniq, copies: names.to_h { |name| [name, copies(name)] })
