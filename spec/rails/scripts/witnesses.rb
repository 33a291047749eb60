# frozen_string_literal: true

# Finds, for each method in a generated RBI file, the live objects that should have it.
module Witnesses
  Declared = Struct.new(:path, :singleton, :name, :mixins)

  # What an object in each kind of nested class or module is, given the class that the file is about.
  NESTED = {
    /\A(?:CommonRelationMethods|GeneratedRelationMethods)\z/ => ->(model) { [model, relation(model)] },
    /\AGeneratedAssociationRelationMethods\z/ => ->(model) { [relation(model, ActiveRecord::AssociationRelation)] },
    /\AGenerated(?:GroupChain|Collection)Methods\z|\APrivateRelation\z/ => ->(model) { [page(model)] },
    /\APrivateCollectionProxy\z/ => ->(_) { [Author.new.posts] },
    /WhereChain\z/ => ->(_) { [Post.where] },
    /\AGeneratedConfiguredJob\z/ => ->(job) { [job.set(wait: 1)] },
    /\AGeneratedParameterizedMailer\z/ => ->(mailer) { [mailer.with({})] },
    /\AHelperMethods\z/ => ->(controller) { [controller.new.helpers] },
    /\AGeneratedMountMethods\z/ => ->(_) { [PostsController.new] },
    /\AGeneratedApplicationMethods\z/ => ->(_) { [Rails.application] },
    /\AGeneratedEnvironmentMethods\z/ => ->(_) { [Rails.env] },
    /\AGeneratedFixtureMethods\z/ => ->(_) { [test_case] },
    /\AGeneratedDelegatedMethods\z/ => ->(kind) { [attached.find { |proxy| kind === proxy }] }
  }.freeze

  class << self
    # How many methods the text declares, and those of them that do not exist.
    def check(text)
      declared = parse(text)
      missing = declared.group_by { |method| [method.path, method.singleton] }.values.flat_map do |methods|
        objects = witnesses(methods.first)
        methods.reject { |method| objects.any? && objects.all? { |object| has?(object, method.name) } }
      end
      [declared.size, missing.map { |method| "#{method.path.join("::")}#{method.singleton ? "." : "#"}#{method.name}" }]
    end

    private

    def parse(text)
      open = []
      text.lines.filter_map do |line|
        depth = line[/\A */].size / 2
        open = [*open.first(depth), Regexp.last_match(1)] if line =~ /\A *(?:class|module) (<<|[\w:]+)/
        name = line[/\A *def ([^(;]+)/, 1] or next
        Declared.new(open.first(depth) - ["<<"], open[depth - 1] == "<<", name, text)
      end
    end

    def witnesses(method)
      top, nested = method.path
      return [PostsController.new] if top.end_with?("HelpersModule")

      return [AnyOf.new([PostsController, PostMailer].map { _1.new.view_context })] if top == "GeneratedViewHelpers"

      constant = Object.const_get(top)
      return [Object.new.extend(constant)] if top.end_with?("AssociationExtension")

      _, finder = NESTED.find { |pattern, _| pattern.match?(nested) }
      return instance_exec(constant, &finder) if finder

      method.singleton ? [constant] : hosts(constant, method.mixins.match?(/^  (?:extend|mixes_in\w+) #{nested}$/))
    end

    def hosts(constant, on_class)
      classes = Class === constant ? [constant] : ObjectSpace.each_object(Class).select { _1.name && _1 < constant }
      on_class ? classes : classes.map { |klass| instance(klass) }
    end

    def instance(klass)
      klass.new
    rescue ArgumentError, NotImplementedError, ActiveRecord::StatementInvalid
      klass.allocate
    end

    # A view denies that it has `cookies`, and CurrentAttributes that it passes calls on.
    def has?(object, name)
      object.class.method_defined?(name) || object.respond_to?(name, true) ||
        (Class === object && object < ActiveSupport::CurrentAttributes && object.instance.respond_to?(name))
    rescue ActiveRecord::ActiveRecordError
      false
    end

    def relation(model, kind = ActiveRecord::Relation)
      model.relation_delegate_class(kind).allocate.tap do |relation|
        %i[@klass @model].each { |name| relation.instance_variable_set(name, model) }
      end
    end

    def page(model)
      extensions = [Kaminari::ActiveRecordRelationMethods, Kaminari::PageScopeMethods]
      extensions << FriendlyId::FinderMethods if model.respond_to?(:friendly)
      relation(model).extend(*extensions)
    end

    def attached
      post = Post.create!(title: "A", author: Author.create!(name: "A"))
      [post.author.portrait, post.pictures].each { |proxy| proxy.attach(io: StringIO.new("a"), filename: "a.txt") }
      [post.author.portrait, Post.find(post.id).pictures]
    end

    def test_case
      Class.new(ActiveSupport::TestCase) do
        include ActiveRecord::TestFixtures
        folder = Rails.root.join("test/fixtures").to_s
        respond_to?(:fixture_paths=) ? self.fixture_paths = [folder] : self.fixture_path = folder
        fixtures :all
      end.new("test")
    end
  end

  # A helper may be used in a controller's views or in a mailer's.
  AnyOf = Struct.new(:objects) do
    def respond_to?(name, *) = objects.any? { |object| Witnesses.send(:has?, object, name) }
  end
end
