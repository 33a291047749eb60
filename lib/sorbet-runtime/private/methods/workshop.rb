# typed: true
# frozen_string_literal: true

# A module in which generated methods are compiled, before they are copied to their owner.
#
# A method keeps its workshop alive wherever it is copied to, and the workshop keeps alive what the method
# needs: above all the guard, which generated code knows only by number.
#
# Generated methods inherit this file's nesting, which must stay shallow. `Module#clone` copies a method's scopes with
# no write barrier, so a collection meanwhile could free part of a longer chain.
class T::Private::Methods::Workshop < Module # rubocop:disable Style/ClassAndModuleChildren
  # Generated code sees these.
  Calls = Granita::Native::Calls
  VOID = T::Private::Types::Void::VOID

  METHOD_NAME = %r{\A(?:(?!_[1-9]\z)[a-zA-Z_[:^ascii:]][\w[:^ascii:]]*[?!=]?|\[\]=?|[+-]@?|\*\*|<=>|===?|[=!]~|
                   <<|>>|[<>!]=|[*/%&|^<>~!`])\z}x
  NOWHERE = ["(sig)", 1].freeze
  private_constant :METHOD_NAME, :NOWHERE

  # Whether `def` can spell this name.
  #: (Symbol) -> bool
  def self.definable?(name)
    Granita::Native.plain_name?(name) || METHOD_NAME.match?(name)
  rescue EncodingError, ArgumentError
    false
  end

  #: -> void
  def initialize
    super
    @kept = {}
  end

  #: (Symbol, untyped) -> void
  def keep(name, object)
    @kept[name] = object
  end

  #: (Symbol) -> untyped
  def kept(name) = @kept[name]

  # Runs source in this module, with the nesting of this file and not of the caller's.
  #: (String, String, Integer) -> void
  def compile(source, file, line) = module_eval(source, file, line)

  # Compiles a method that seems to stand where `original` does.
  #: (Symbol, UnboundMethod, String, String) -> UnboundMethod
  def imitate(name, original, declaration, body)
    name = spelling(name)
    file, line = original.source_location || NOWHERE
    compile("def #{name}(#{declaration});#{body};end", file, line)
    instance_method(name)
  end

  # What `imitate` gave for this name.
  #: (Symbol) -> UnboundMethod
  def imitation(name) = instance_method(spelling(name))

  private

  #: (Symbol) -> Symbol
  def spelling(name) = self.class.definable?(name) ? name : :"method_#{name.name.unpack1("H*")}"

  # Hooks on Module itself must not hear of generated methods.
  #: (Symbol) -> void
  def method_added(name); end # rubocop:disable Lint/MissingSuper
end
