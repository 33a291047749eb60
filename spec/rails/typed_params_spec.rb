# frozen_string_literal: true

RSpec.describe "TypedParams" do
  # What the prop `value` becomes, inspected, or else the message of the refusal.
  def extract(type, given, options = "**{}")
    Blog.booted.evaluate(<<~RUBY)
      struct = Class.new(T::Struct) { const :value, #{type}, #{options} }
      begin
        TypedParams[struct].new.extract!(ActionController::Parameters.new(#{given})).value.inspect
      rescue ActionController::BadRequest => e
        e.message
      end
    RUBY
  end

  draft = "PostsController::Draft"
  {
    ["Integer", '" 010"'] => "10", %w[Integer 3.0] => "3", ["Float", '"1e2"'] => "100.0",
    ["BigDecimal", '"1.50"'] => "0.15e1", ["Numeric", '"2"'] => "2", %w[String 12] => '"12"',
    ["Symbol", '"a"'] => ":a", ["T::Boolean", '"0"'] => "false", ["T::Boolean", '"ON"'] => "true",
    %w[T::Boolean false] => "false", ["T.nilable(T::Boolean)", '"false"'] => "false",
    ["Date", '"2024-01-31"'] => "Wed, 31 Jan 2024", ["Date", '"31 Jan 2024"'] => "Wed, 31 Jan 2024",
    ["Time", '"2024-01-31T09:30"'] => "2024-01-31 09:30:00 +0100",
    ["DateTime", '"2024-01-31T08:30:00Z"'] => "Wed, 31 Jan 2024 09:30:00 +0100",
    ["T.nilable(Integer)", '""'] => "nil", ["T.nilable(String)", '""'] => '""', ["T.nilable(Date)", "nil"] => "nil",
    ["T.any(Integer, Date)", '"2024-01-31"'] => "Wed, 31 Jan 2024", ["T.any(Integer, String)", '"1"'] => '"1"',
    ["Post::Status", '"draft"'] => "#<Post::Status::Draft>", ["T.untyped", '["1"]'] => '["1"]',
    ["T::Array[Integer]", '["", "1", "2"]'] => "[1, 2]", ["T::Array[Integer]", "nil"] => "[]",
    ["T.nilable(T::Array[Integer])", '["1"]'] => "[1]", ["T.nilable(T::Array[Integer])", "nil"] => "nil",
    ["T::Set[Symbol]", '["a", "a"]'] => "#<Set: {:a}>",
    ["T::Hash[Integer, Float]", '{ "1" => "2" }'] => { 1 => 2.0 }.inspect,
    ["[Integer, String]", '["1", "2"]'] => '[1, "2"]', ["{ a: Integer }", '{ a: "1", b: 2 }'] => { a: 1 }.inspect,
    ["T.type_alias { Integer }", '"1"'] => "1",
    ["T::Array[#{draft}]", '{ "0" => { title: "A", admin: true } }'] => %([<#{draft} title="A" views=0>])
  }.each do |(type, value), expected|
    it("reads #{value} as #{type}") { expect(extract(type, "value: #{value}")).to eq(expected) }
  end

  {
    ["Integer", '"12abc"'] => "value must be an integer", ["Integer", '"0x1f"'] => "value must be an integer",
    %w[Integer 1.5] => "value must be an integer", ["Integer", '""'] => "value must be an integer",
    ["Integer", '"1\n2"'] => "value must be an integer", ["Integer", '"\xff"'] => "value must be an integer",
    ["Float", '"1e999"'] => "value must be a number", ["BigDecimal", '"1e999999999"'] => "value must be a number",
    ["Float", '"NaN"'] => "value must be a number", %w[String nil] => "value is missing",
    ["String", '["a"]'] => "value must be text", ["T.nilable(String)", "{ a: 1 }"] => "value must be text",
    ["T::Boolean", '"maybe"'] => "value must be true or false",
    ["Date", '"01/02/2024"'] => "value must be a date such as 2024-01-31",
    ["Date", '"may"'] => "value must be a date such as 2024-01-31",
    ["Time", '"2024-02-30 10:00"'] => "value must be a time such as 2024-01-31T09:30:00Z",
    ["Post::Status", '"gone"'] => "value must be one of draft, published",
    ["File", '"/etc/hosts"'] => "value must be of type File", ["T::Array[String]", '"a"'] => "value must be a list",
    ["[Integer, String]", '["1"]'] => "value must be a list of 2 values",
    [draft, '"a"'] => "value must be a group of named fields",
    ["T::Array[#{draft}]", '[{ title: "A" }, { title: "B", views: "x" }]'] => "value[1][views] must be an integer"
  }.each do |(type, value), problem|
    it("refuses #{value} as #{type}") { expect(extract(type, "value: #{value}")).to eq("Parameter #{problem}") }
  end

  it "uses a default for a field that is absent or left blank" do
    expect(["{}", 'value: ""', 'value: "2"'].map { extract("Integer", _1, "default: 1") }).to eq(%w[1 1 2])
  end

  it "follows a prop's name:, enum: and setter_validate:" do
    expect(extract("Integer", 'pageSize: "2"', 'name: "pageSize"')).to eq("2")
    expect(extract("String", 'value: "c"', "enum: %w[a b]")).to eq("Parameter value must be one of a, b")
    expect(extract("Integer", 'value: "-1"', "setter_validate: ->(_, n) { raise ArgumentError if n < 0 }"))
      .to eq("Parameter value is not valid")
  end

  it "needs a struct, and can be written in a sig" do
    expect { Blog.booted.evaluate("TypedParams[String].new") }.to raise_error(/ArgumentError.*T::Struct.*String/)
    expect(Blog.booted.evaluate("T.let(TA[Integer].new, TA[Integer]).assert(1)")).to eq(1)
    expect { Blog.booted.evaluate("TA[Integer].new.assert(nil)") }.to raise_error(/TypeError.*Integer/)
  end

  describe "in a request" do
    def request(call)
      Blog.booted.evaluate("Rack::MockRequest.new(Rails.application).#{call}.then { [_1.status, _1.body] }")
    end

    it "passes good parameters on" do
      expect(request('post("/posts", params: { title: "A", views: "2" })').first).to eq(302)
    end

    it "answers 400, naming the field and not its value" do
      expect(request('post("/posts", params: { title: "A", views: "secret" })'))
        .to eq([400, "Parameter views must be an integer"])
    end

    it "answers JSON with JSON, in an API controller too" do
      expect(request('get("/api/search.json?ids[]=1&ids[]=x")'))
        .to eq([400, '{"error":"Parameter ids[1] must be an integer","field":"ids[1]"}'])
    end

    it "leaves the answer to an application that rescues BadRequest" do
      expect(Blog.booted.evaluate(<<~RUBY)).to eq(422)
        controller = Class.new(ActionController::API) do
          rescue_from(ActionController::BadRequest) { head 422 }
          def show = TypedParams[PostsController::Draft].new.extract!(params)
        end
        Rack::MockRequest.new(controller.action(:show)).get("/").status
      RUBY
    end
  end
end
