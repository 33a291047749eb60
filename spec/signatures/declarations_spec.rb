# frozen_string_literal: true

RSpec.describe "The signatures of Ruby itself", :no_gc_stress do
  def with_libraries(source)
    folder = File.join(Sandbox::CHECKOUT, "rakelib/signatures")
    requires = %w[declarations index libraries].map { File.join(folder, _1) }
    ruby_output("Signatures::Libraries.load_all\n#{source}", flags: ["-W0"], requires:).lines(chomp: true)
  end

  it "declare only methods that exist, or say why this Ruby lacks them" do
    missing = with_libraries(<<~'RUBY')
      Signatures::Declarations.new.all_methods.each do |method|
        next if method.remark&.match?(/\A(Since Ruby|Until Ruby|Only its descendants|Only the checker)/)

        name = method.name.delete_prefix("self.")
        owner = method.owner.end_with?("::ENVClass") ? ENV.singleton_class : Object.const_get(method.owner)
        owner = owner.singleton_class unless name == method.name
        puts "#{method.owner} #{method.name}" unless owner.method_defined?(name) || owner.private_method_defined?(name)
      rescue NameError, LoadError
        # A library that has left the standard library may not be installed.
        puts method.owner unless %w[Base64 BigDecimal BigMath].include?(method.owner)
      end
    RUBY

    expect(missing).to be_empty
  end

  it "leave to the index only the names that have no signature" do
    changed = with_libraries(<<~'RUBY')
      text = File.read(Signatures::Index::REFLECTED)
      index = Signatures::Index.read(Signatures::Index::REFLECTED)
      index.subtract(Signatures::Declarations.new)
      puts text.lines - index.to_s.lines
    RUBY

    expect(changed).to be_empty
  end
end
