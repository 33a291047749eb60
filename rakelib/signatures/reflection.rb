# frozen_string_literal: true

module Signatures
  # Lists what the running Ruby defines.
  class Reflection
    NAME = Module.instance_method(:name)
    METHOD_LISTS = %i[instance_methods private_instance_methods].map { Module.instance_method(_1) }.freeze
    DEFINABLE = %r{\A(?:[A-Za-z_]\w*[?!=]?|\[\]=?|[-+]@?|\*\*?|[/%&|^~`!]|<<|>>|[<>]=?|<=>|===?|[=!]~|!=)\z}
    # This program, and the internals of commands.
    SKIPPED = /\A(?:Signatures\z|Bundler::(?:CLI|Thor|Molinillo)::|RDoc::(?:Markdown|RD)::|RSS::\w+::\w+::)/
    # What Rake adds to the core classes, and the `y` that exists only under IRB.
    FOREIGN_SOURCE = %r{/rake/|/psych/y\.rb}

    # The keys of `built_in` are the modules that exist before any library is loaded.
    def initialize(built_in:, declarations:)
      @built_in = built_in
      @declarations = declarations
      @constants = {}.compare_by_identity
      explore(Object)
    end

    def add_to(index)
      @constants.each do |mod, constants|
        lists = index.entry(header(mod)).lists
        add_constants(lists, constants)
        lists["generic"] = type_members(mod)
        add_side(lists, mod, mixins: "include", methods: "def")
        # Calls on Kernel itself find its instance methods, which have signatures.
        add_side(lists, mod.singleton_class, mixins: "extend", methods: "self") unless mod == Kernel
      end
    end

    private

    def name(mod) = NAME.bind_call(mod)

    def path(owner, constant) = owner == Object ? constant.to_s : "#{name(owner)}::#{constant}"

    def explore(mod)
      constants = @constants[mod] = {}
      mod.constants(false).grep(/\A[A-Z]\w*\z/).sort.each do |constant|
        next if path(mod, constant).match?(SKIPPED)

        value = mod.const_get(constant, false)
        next if mod.equal?(value)

        Module === value && name(value) == path(mod, constant) ? explore(value) : constants[constant] = value
      rescue LoadError, NameError, RuntimeError
        next # An autoload of something that is not installed.
      end
    end

    def listed?(mod) = @constants.key?(mod)

    def header(mod)
      return "module #{name(mod)}" unless mod.is_a?(Class)

      parent = mod.superclass
      parent = parent.superclass until parent.nil? || listed?(parent)
      ["class #{name(mod)}", parent && name(parent)].compact.join(" < ")
    end

    # Sorbet's type members are declared again in each descendant.
    def type_members(mod)
      return [] if declared?(mod) || !mod.ancestors.include?(Enumerable)

      mod <= Hash ? %w[K V Elem] : %w[Elem]
    end

    def add_constants(lists, constants)
      constants.each do |constant, value|
        if Module === value && listed?(value)
          lists["alias"] |= ["#{constant}=#{name(value)}"]
        else
          lists["const"] |= [constant.to_s]
        end
      end
    end

    # The methods of an ancestor that cannot be named are listed as the module's own. So are those that a library
    # mixes into a built-in class, which every program would otherwise have to load the library for.
    def add_side(lists, mod, mixins:, methods:)
      named, folded = (own_ancestors(mod) - [mod]).partition do |ancestor|
        listed?(ancestor) && (!@built_in.key?(attached(mod)) || @built_in.key?(ancestor))
      end
      lists[mixins] |= outermost(named).map { name(_1) } unless declared?(mod) && @built_in.key?(attached(mod))
      names = [mod, *folded].flat_map { method_names(_1) }.select { adds?(mod, _1) }.map(&:to_s)
      # `new` is left to the checker, which knows what it returns.
      lists["def"] |= ["initialize"] if mod.singleton_class? && names.delete("new") && !declared?(mod)
      lists[methods] |= names
    end

    def outermost(mixins) = mixins.reject { |mixin| mixins.any? { _1 < mixin } }.reverse

    def declared?(mod) = @declarations.constant?(name(attached(mod)))

    def own_ancestors(mod)
      return mod.ancestors unless mod.is_a?(Class)

      parent = mod.superclass
      parent = parent.superclass until parent.nil? || listed?(attached(parent)) || declared?(mod)
      mod.ancestors - (parent&.ancestors || [])
    end

    def attached(mod)
      @attached ||= @constants.keys.to_h { [_1.singleton_class, _1] }.compare_by_identity
      @attached.fetch(mod, mod)
    end

    def method_names(mod) = METHOD_LISTS.flat_map { _1.bind_call(mod, false) }.grep(DEFINABLE)

    def adds?(mod, method)
      return false unless callable?(mod, method)
      return false if mod.instance_method(method).source_location&.first&.match?(FOREIGN_SOURCE)

      signed = (mod.ancestors | Object.ancestors).find { signed?(_1, method) }
      signed.nil? || ((!declared?(mod) || signed == Kernel) && replaces?(mod, signed, method))
    end

    # Private methods are for subclasses, which the classes that have signatures seldom get.
    def callable?(mod, method)
      mod.method_defined?(method) ||
        (mod.private_method_defined?(method) && (!declared?(mod) || [Kernel, Object].include?(mod)))
    end

    # An untyped override hides the signature that it would inherit, which is right only if it is another method
    # altogether, as `UDPSocket#send` is.
    def replaces?(mod, signed, method)
      return true if %i[initialize new open send].include?(method) || !signed.method_defined?(method)

      signed.instance_method(method).arity != mod.instance_method(method).arity
    end

    def signed?(mod, method)
      owner = attached(mod)
      @declarations.method?(name(owner), owner.equal?(mod) ? method.to_s : "self.#{method}")
    end
  end
end
