# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Writes the Ruby that stands between a caller and a signed method, for one parameter list.
      #
      # The wrapper of `def m(a, b = 1, &blk)`, with guard 7, is this, on the original's own line:
      #
      #   def m(a, b = (_omitted1 = Calls), &blk)
      #     Calls.leave(7, (_route = Calls.enter(7, self, defined?(yield), a, b)) ? _route.call(self, a, b, &blk) :
      #       _omitted1 ? __granita_7(a, &blk) : __granita_7(a, b, &blk))
      #   end
      #
      # `Calls` doubles as the value of an omitted argument, so that defaults run only in the original.
      # Only names that Ruby itself reported, and numbers, are written into the source.
      class WrapperSource
        Calls = Granita::Native::Calls

        # `local` is the expression that reads the parameter.
        Parameter = ::Struct.new(:kind, :name, :local)

        METHOD_NAME = %r{\A(?:(?!_[1-9]\z)[a-zA-Z_[:^ascii:]][\w[:^ascii:]]*[?!=]?|\[\]=?|[+-]@?|\*\*|<=>|===?|[=!]~|<<|>>|
                         [<>!]=|[*/%&|^<>~!`])\z}x
        RESERVED_WORDS = %i[
          __ENCODING__ __FILE__ __LINE__ alias and begin break case class def do else elsif end ensure false for if in
          module next nil not or redo rescue retry return self super then true undef unless until when while yield
        ].freeze
        UNUSABLE_NAME = /\A(?:_[1-9]|[*&]+|\.\.\.)\z/
        # How Ruby 3.2 and later read an anonymous parameter.
        ANONYMOUS = RUBY_VERSION < "3.2" ? { "&": "" }.freeze : { "*": "[*]", "**": "{**}", "&": "" }.freeze
        # A wrapper spells out the calls for this many optional parameters. Each one doubles its length.
        MAX_SPELT_OUT = 2
        CACHE = {} # rubocop:disable Style/MutableConstant
        private_constant :Parameter, :METHOD_NAME, :RESERVED_WORDS, :UNUSABLE_NAME, :ANONYMOUS, :MAX_SPELT_OUT, :CACHE

        #: (Array[Array[Symbol]]) -> WrapperSource
        def self.for(parameters) = CACHE[parameters] ||= new(parameters)

        # Whether `def` can spell this name.
        #: (Symbol) -> bool
        def self.definable?(name)
          METHOD_NAME.match?(name)
        rescue EncodingError, ArgumentError
          false
        end

        # The kind of each parameter, for the guard.
        #: Array[Symbol]
        attr_reader :kinds

        #: (Array[Array[Symbol]]) -> void
        def initialize(parameters)
          @refuses_keywords = parameters.any? { |kind, _| kind == :nokey }
          @parameters = name_each(parameters.reject { |kind, _| kind == :nokey })
          @kinds = @parameters.map(&:kind).freeze
          @block = @parameters.pop if @kinds.last == :block
          @optional = @parameters.select { |parameter| parameter.kind == :opt || parameter.kind == :key }
          @template = template.freeze
        end

        # Whether `ruby2_keywords` applies to such a method.
        #: -> bool
        def may_carry_keywords? = @kinds.include?(:rest) && !@kinds.intersect?(%i[key keyreq keyrest])

        #: (Module[top], Symbol, Integer, Symbol, [String, Integer]) -> UnboundMethod
        def wrapper(workshop, name, number, hidden_name, location)
          name = :"wrapper#{number}" unless WrapperSource.definable?(name)
          workshop.module_eval(format(@template, name, number, hidden_name), location[0], location[1])
          workshop.instance_method(name)
        end

        # A lambda that calls the hidden original without the optional parameters whose bits are set.
        #: (Symbol, Integer, [String, Integer]) -> Proc
        def exact_route(hidden_name, omitted, location)
          left_out = @optional.select.with_index { |_, bit| omitted[bit] == 1 }
          arguments = route_parameters.reject.with_index { |_, index| left_out.include?(@parameters[index]) }
          route("receiver.__send__(#{[":#{hidden_name}", *arguments.map { pass(_1) }].join(", ")}, &block)", nil, location)
        end

        # A lambda that hands any call to `target.bind_call`.
        #: (untyped, [String, Integer]) -> Proc
        def general_route(target, location)
          arguments = route_parameters.map do |parameter|
            case parameter.kind
            when :opt then "*(Calls.equal?(#{parameter.local}) ? [] : [#{parameter.local}])"
            when :key then "**(Calls.equal?(#{parameter.local}) ? {} : { #{pass(parameter)} })"
            else pass(parameter)
            end
          end
          # The empty keywords keep a hash that `ruby2_keywords` has marked from being spread here.
          route("target.bind_call(#{["receiver", *arguments].join(", ")}, **{}.freeze, &block)", target, location)
        end

        private

        #: (Array[Array[Symbol]]) -> Array[Parameter]
        def name_each(parameters)
          forwards_all = parameters.last(3).map(&:last) == %i[* ** &] && RUBY_VERSION < "3.2"
          parameters.each_with_index.with_object([]) do |((kind, name), index), named|
            named <<
              if ANONYMOUS.key?(name) && !forwards_all then Parameter.new(kind, nil, ANONYMOUS[name])
              elsif name.nil? || UNUSABLE_NAME.match?(name) || named.any? { |other| other.name == name }
                Parameter.new(kind, "arg#{index}_", "arg#{index}_")
              elsif RESERVED_WORDS.include?(name) then Parameter.new(kind, name, "{ #{name}: }[:#{name}]")
              else Parameter.new(kind, name, name.name)
              end
          end
        end

        # A format for the method's name, the guard's number and the hidden name.
        #: -> String
        def template
          values = @parameters.map { |parameter| ", #{parameter.local}" }.join
          # With no block parameter to pass on, the block comes from the extension.
          block = @block ? @block.local : "(Calls.main_ractor? ? $granita_block : Calls.relay_block)"
          enter = "Calls.enter(%2$d, self, defined?(yield)#{values})"
          routed = "_granita_route.call(self#{values}, &#{block})"
          call =
            if @optional.size > MAX_SPELT_OUT then routed.sub("_granita_route", enter.sub("enter", "route"))
            else "(_granita_route = #{enter}) ? #{routed} : #{direct_calls(@optional, [])}"
            end
          "def %1$s(#{declarations.join(", ")}); Calls.leave(%2$d, #{call}); end"
        end

        #: -> Array[String]
        def declarations
          list = @parameters.map do |parameter|
            default = @optional.size > MAX_SPELT_OUT ? "Calls" : "(#{flag(parameter)} = Calls)"
            case parameter.kind
            when :req then parameter.name.to_s
            when :opt then "#{parameter.name} = #{default}"
            when :rest then "*#{parameter.name}"
            when :keyreq then "#{parameter.name}:"
            when :key then "#{parameter.name}: #{default}"
            else "**#{parameter.name}"
            end
          end
          [*list, *("**nil" if @refuses_keywords), *("&#{@block.name}" if @block)]
        end

        #: (Parameter) -> String
        def flag(parameter) = "_granita_omitted#{@parameters.index(parameter)}"

        # Calls to the hidden original, one for each way of leaving out the `undecided` parameters.
        #: (Array[Parameter], Array[Parameter]) -> String
        def direct_calls(undecided, left_out)
          first, *others = undecided
          unless first
            arguments = (@parameters - left_out).map { |parameter| pass(parameter) }
            return "%3$s(#{[*arguments, *("&#{@block.local}" if @block)].join(", ")})"
          end
          # Leaving out a positional argument leaves out those after it.
          also = first.kind == :opt ? others.select { |other| other.kind == :opt } : []
          without = direct_calls(others - also, [*left_out, first, *also])
          "(#{flag(first)} ? #{without} : #{direct_calls(others, left_out)})"
        end

        #: (Parameter) -> String
        def pass(parameter)
          case parameter.kind
          when :rest then "*#{parameter.local}"
          when :keyrest then "**#{parameter.local}"
          when :key, :keyreq then "#{parameter.name}: #{parameter.local}"
          else parameter.local
          end
        end

        # A route takes every parameter by position.
        #: -> Array[Parameter]
        def route_parameters
          @parameters.map.with_index { |parameter, index| Parameter.new(parameter.kind, parameter.name, "value#{index}") }
        end

        #: (String, untyped, [String, Integer]) -> Proc
        def route(body, target, location)
          list = ["receiver", *route_parameters.map(&:local), "&block"].join(", ")
          WrapperSource.scope_with(target).eval("->(#{list}) { #{body} }", location[0], location[1])
        end

        # A binding that holds nothing else, for a route to close over.
        #: (untyped) -> Binding
        def self.scope_with(target) = binding # rubocop:disable Lint/IneffectiveAccessModifier, Lint/UnusedMethodArgument
      end
    end
  end
end
