# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # A method's parameters, each with its type, and the rest of what its `sig` said.
      class Signature
        NONE = [].freeze
        NO_KEYWORDS = {}.freeze
        ATTR_WRITER_PARAMETERS = [[:req].freeze].freeze
        private_constant :NONE, :NO_KEYWORDS, :ATTR_WRITER_PARAMETERS

        #: UnboundMethod
        attr_reader :method

        #: Symbol
        attr_accessor :method_name
        protected :method_name=

        #: Array[Array[Symbol]]
        attr_reader :parameters

        #: Array[[Symbol, T::Types::Base]]
        attr_reader :arg_types

        #: Hash[Symbol, T::Types::Base]
        attr_reader :kwarg_types

        #: T::Types::Base?
        attr_reader :rest_type, :keyrest_type, :block_type, :bind

        #: Symbol?
        attr_reader :rest_name, :keyrest_name, :block_name

        # The effective type is the one that calls are held to.
        #: T::Types::Base
        attr_reader :return_type, :effective_return_type

        #: Integer
        attr_reader :req_arg_count

        #: Array[Symbol]
        attr_reader :req_kwarg_names

        #: String
        attr_reader :mode

        #: Symbol
        attr_reader :check_level

        #: untyped
        attr_reader :on_failure, :override_allow_incompatible, :defined_raw

        # The signature of a method that has no usable `sig`.
        #: (method: UnboundMethod, ?mode: String, ?parameters: Array[Array[Symbol]]) -> Signature
        def self.new_untyped(method:, mode: Modes.untyped, parameters: method.parameters)
          not_typed = Types::NotTyped::INSTANCE
          taken = {}
          named = parameters.reject { |kind, _| kind == :nokey }.map.with_index do |(kind, name), index|
            name = :"arg#{index}" if name.nil? || taken[name]
            taken[name] = not_typed
            [kind, name]
          end
          new(method:, method_name: method.name, raw_arg_types: taken, raw_return_type: not_typed, bind: nil, mode:,
              check_level: :never, on_failure: nil, parameters: named)
        end

        #: (UnboundMethod, Symbol, [String, Integer]?) -> String
        def self.method_desc(method, method_name, source_loc)
          "#{method.owner}##{method_name} at #{source_loc ? source_loc.first(2).join(":") : "<unknown location>"}"
        end

        #: (method: UnboundMethod, method_name: Symbol, raw_arg_types: Hash[Symbol, untyped], raw_return_type: untyped,
        #|  bind: untyped, mode: String, check_level: Symbol?, on_failure: untyped, ?parameters: Array[Array[Symbol]],
        #|  ?override_allow_incompatible: untyped, ?defined_raw: untyped) -> void
        def initialize(method:, method_name:, raw_arg_types:, raw_return_type:, bind:, mode:, check_level:, on_failure:,
                       parameters: method.parameters, override_allow_incompatible: false, defined_raw: false)
          @method = method
          @method_name = method_name
          @mode = mode
          @check_level = check_level || RuntimeLevels.default_checked_level
          @on_failure = on_failure
          @override_allow_incompatible = override_allow_incompatible
          @defined_raw = defined_raw
          @bind = bind && Utils.coerce(bind)
          @effective_return_type = @return_type = Utils.coerce(raw_return_type)
          # Replacing the value in tests alone would let them pass on behaviour that production lacks.
          @effective_return_type = T.anything if @check_level == :tests && Types::Void === @return_type
          @parameters = parameters
          @arg_types = @req_kwarg_names = NONE
          @kwarg_types = NO_KEYWORDS
          @req_arg_count = 0
          read_parameters(raw_arg_types) unless parameters.empty? && raw_arg_types.empty?
        end

        #: -> Module[top]
        def owner = @method.owner

        #: -> Integer
        def arg_count = @arg_types.size

        #: -> Array[Symbol]
        def kwarg_names = @kwarg_types.keys

        #: -> String
        def method_desc = Signature.method_desc(@method, @method_name, @method.source_location)

        #: (Symbol) -> Signature
        def as_alias(alias_name) = clone.tap { |copy| copy.method_name = alias_name }

        # Whether the sig's level asks for checks in this process.
        #: -> bool
        def checked? = @check_level == :always || (@check_level == :tests && RuntimeLevels.check_tests?)

        # Builds every type now, rather than on first use.
        #: -> void
        def force_type_init
          [*@arg_types.map(&:last), *@kwarg_types.values, @rest_type, @keyrest_type, @block_type, @return_type]
            .each { |type| type&.build_type }
          nil
        end

        # Yields the kind, name and type of each parameter.
        #: { (Symbol, Symbol, T::Types::Base) -> void } -> void
        def each_parameter
          position = -1
          @parameters.each do |kind, name|
            case kind
            when :req, :opt then yield kind, name, @arg_types[position += 1][1]
            when :key, :keyreq then yield kind, name, @kwarg_types[name]
            when :rest then yield kind, name, @rest_type
            when :keyrest then yield kind, name, @keyrest_type
            when :block then yield kind, name, @block_type
            end
          end
        end

        # Yields the name, value and type of each argument. Keywords are a trailing hash.
        #: (Array[untyped]) { (Symbol?, untyped, T::Types::Base) -> void } -> void
        def each_args_value_type(args)
          takes_keywords = @keyrest_type || !@kwarg_types.empty?
          count = args.size
          keywords = takes_keywords && count > @req_arg_count && ::Hash === args.last ? args[count -= 1] : NO_KEYWORDS
          check_argument_count(count)
          count.times do |index|
            name, type = @arg_types[index] || [@rest_name, @rest_type]
            yield name, args[index], type
          end
          keywords.each do |name, value|
            type = @kwarg_types[name] || @keyrest_type
            yield name, value, type if type
          end
        end

        private

        #: (Integer) -> void
        def check_argument_count(count)
          return if @rest_type || count.between?(@req_arg_count, arg_count)

          expected = [@req_arg_count, arg_count].uniq.join("..")
          raise ArgumentError, "wrong number of arguments (given #{count}, expected #{expected})"
        end

        #: (Hash[Symbol, untyped]) -> void
        def read_parameters(raw_types)
          if @parameters == ATTR_WRITER_PARAMETERS && @method_name.end_with?("=")
            @parameters = [[:req, @method_name.name.chop.to_sym]]
          end
          declared = raw_types.keys
          index = 0
          @parameters.each do |kind, name|
            next if kind == :nokey

            refuse_names(declared) unless declared[index].equal?(name) && name
            add_parameter(kind, name, Utils.coerce(raw_types[name]))
            index += 1
          end
          refuse_names(declared) if index != declared.size
        end

        #: (Symbol, Symbol, T::Types::Base) -> void
        def add_parameter(kind, name, type)
          case kind
          when :req, :opt
            count_required_argument if kind == :req
            @arg_types += [[name, type]]
          when :key, :keyreq
            @kwarg_types = {} if @kwarg_types.frozen?
            @kwarg_types[name] = type
            @req_kwarg_names += [name] if kind == :keyreq
          when :rest then (@rest_name = name) && (@rest_type = type)
          when :keyrest then (@keyrest_name = name) && (@keyrest_type = type)
          when :block then (@block_name = name) && (@block_type = type)
          end
        end

        #: -> void
        def count_required_argument
          if @arg_types.size > @req_arg_count && @mode != Modes.untyped
            raise "Required params after optional params are not supported in method declarations. " \
                  "Method: #{method_desc}"
          end
          @req_arg_count += 1
        end

        # Explains why the declared names are not the method's own.
        #: (Array[Symbol]) -> bot
        def refuse_names(declared)
          names = @parameters.reject { |kind, _| kind == :nokey }.map { |_, name| name }
          subject = "The declaration for `#{@method.name}`"
          raise "#{subject} is missing parameter(s): #{(names - declared).join(", ")}" unless (names - declared).empty?
          raise "#{subject} has extra parameter(s): #{(declared - names).join(", ")}" unless (declared - names).empty?
          raise "#{subject} has arguments with duplicate names" if names.size != declared.size

          refuse_order(declared, names)
        end

        #: (Array[Symbol], Array[Symbol?]) -> bot
        def refuse_order(declared, names)
          index = declared.each_index.find { |position| declared[position] != names[position] } || 0
          position = names.index(declared[index]) || 0
          if @parameters[index].first == :keyreq && @parameters[position].first == :key
            hint = "\n\nNote: Ruby lists required keywords first, so required keyword arguments must precede any " \
                   "optional keyword arguments, in the `sig` and in the `def`."
          end
          raise "Parameter `#{declared[index]}` is declared out of order (declared as arg number #{index + 1}, " \
                "defined in the method as arg number #{position + 1}).#{hint}\nMethod: #{method_desc}"
        end
      end
    end
  end
end
