# typed: true

class Class < Module
  has_attached_class!(:out)

  #: [U] (Class[top] & U) ?{ (?) [self: untyped] -> untyped } -> U
  #: ?{ (?) [self: untyped] -> untyped } -> Class[untyped]
  def self.new(superclass = nil, &block); end

  sig { params(args: T.untyped, block: T.untyped).returns(T.attached_class) }
  def new(*args, &block); end

  sig { returns(T.attached_class) }
  def allocate; end

  # Since Ruby 3.2.
  #: -> BasicObject
  def attached_object; end

  #: (Class[top]) -> untyped
  def inherited(subclass); end

  #: -> String?
  def name; end

  #: -> Array[Class[top]]
  def subclasses; end

  #: -> Class[top]?
  def superclass; end
end
