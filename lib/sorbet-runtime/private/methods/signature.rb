# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # A method's parameters, each with its type, and the rest of what its `sig` said.
      class Signature
        ATTR_WRITER_PARAMETERS = [[:req].freeze].freeze
        private_constant :ATTR_WRITER_PARAMETERS

        #: UnboundMethod
        attr_reader :method

        #: Symbol
        attr_accessor :method_name
        protected :method_name=

        #: Array[Array[Symbol]]
        attr_reader :parameters

        # The kind, the name and the type of each parameter, in one flat list. Calls need nothing else.
        #: Array[untyped]
        attr_reader :typed_parameters

        #: T::Types::Base?
        attr_reader :bind

        # The effective type is the one that calls are held to.
        #: T::Types::Base
        attr_reader :return_type, :effective_return_type

        #: String
        attr_reader :mode

        #: Symbol
        attr_reader :check_level

        #: untyped
        attr_reader :on_failure, :override_allow_incompatible, :defined_raw

        # `new` would gather its keywords into a hash, which is a tenth of the cost of a first call.
        #: (UnboundMethod, Symbol, Declaration) -> Signature
        def self.declared(method, method_name, declaration)
          allocate.__send__(:declare, method, method_name, declaration, method.parameters)
        end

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
          declaration = Declaration.new(nil, raw_arg_types, raw_return_type, bind, mode, check_level, true, on_failure,
                                        override_allow_incompatible, nil, defined_raw)
          declare(method, method_name, declaration, parameters)
        end

        #: -> Module[top]
        def owner = @method.owner

        #: -> Array[[Symbol, T::Types::Base]]
        def arg_types = @arg_types ||= of_kind(:req, :opt)

        #: -> Hash[Symbol, T::Types::Base]
        def kwarg_types = @kwarg_types ||= of_kind(:keyreq, :key).to_h

        #: -> Integer
        def arg_count = arg_types.size

        #: -> Integer
        def req_arg_count = @req_arg_count ||= of_kind(:req).size

        #: -> Array[Symbol]
        def req_kwarg_names = @req_kwarg_names ||= of_kind(:keyreq).map(&:first)

        #: -> Symbol?
        def rest_name = sole(:rest, 1)

        #: -> T::Types::Base?
        def rest_type = sole(:rest, 2)

        #: -> Symbol?
        def keyrest_name = sole(:keyrest, 1)

        #: -> T::Types::Base?
        def keyrest_type = sole(:keyrest, 2)

        #: -> Symbol?
        def block_name = sole(:block, 1)

        #: -> T::Types::Base?
        def block_type = sole(:block, 2)

        #: -> Array[Symbol]
        def kwarg_names = kwarg_types.keys

        #: -> String
        def method_desc = Signature.method_desc(@method, @method_name, @method.source_location)

        #: (Symbol) -> Signature
        def as_alias(alias_name) = clone.tap { |copy| copy.method_name = alias_name }

        # Whether the sig's level asks for checks in this process.
        #: -> bool
        def checked? = RuntimeLevels.checks_at?(@check_level)

        # What is wrong with a value that stands in one part of a call, or nil.
        #: (Symbol, Symbol?, T::Types::Base, untyped) -> String?
        def objection(part, name, type, value)
          root = part == :return ? :result : (name unless name == rest_name)
          Types::Description.objection(type, value, root || :value)
        end

        # Builds every type now, rather than on first use.
        #: -> void
        def force_type_init
          each_parameter { |_kind, _name, type| type.build_type }
          @return_type.build_type
          nil
        end

        #: { (Symbol, Symbol, T::Types::Base) -> void } -> void
        def each_parameter(&)
          0.step(@typed_parameters.size - 1, 3) do |index|
            yield @typed_parameters[index], @typed_parameters[index + 1], @typed_parameters[index + 2]
          end
        end

        # Yields the name, value and type of each argument. Keywords are a trailing hash.
        #: (Array[untyped]) { (Symbol?, untyped, untyped) -> void } -> void
        def each_args_value_type(args, &)
          takes_keywords = keyrest_type || !kwarg_types.empty?
          count = args.size
          keywords = args[count -= 1] if takes_keywords && count > req_arg_count && ::Hash === args.last
          check_argument_count(count)
          count.times do |index|
            name, type = arg_types[index] || [rest_name, rest_type]
            yield name, args[index], type
          end
          keywords&.each do |name, value|
            type = kwarg_types[name] || keyrest_type
            yield name, value, type if type
          end
        end

        private

        #: (UnboundMethod, Symbol, Declaration, Array[Array[Symbol]]) -> self
        def declare(method, method_name, declaration, parameters)
          @method = method
          @method_name = method_name
          @mode = declaration.mode
          @check_level = declaration.checked || RuntimeLevels.default_checked_level
          @on_failure = declaration.on_failure
          @override_allow_incompatible = declaration.override_allow_incompatible
          @defined_raw = declaration.raw
          @bind = declaration.bind && Utils.coerce(declaration.bind)
          @effective_return_type = @return_type = Utils.coerce(declaration.returns)
          # Replacing the value in tests alone would let them pass on behaviour that production lacks.
          @effective_return_type = T.anything if @check_level == :tests && Types::Void === @return_type
          @parameters = parameters
          types = declaration.params
          @typed_parameters = Granita::Native.typed_parameters(parameters, types, Utils) || read_parameters(types)
          self
        end

        #: (*Symbol) -> Array[[Symbol, T::Types::Base]]
        def of_kind(*kinds)
          found = []
          each_parameter { |kind, name, type| found << [name, type] if kinds.include?(kind) }
          found
        end

        # A part of the one parameter of that kind.
        #: (Symbol, Integer) -> untyped
        def sole(kind, offset)
          index = 0
          index += 3 until index == @typed_parameters.size || kind.equal?(@typed_parameters[index])
          @typed_parameters[index + offset]
        end

        #: (Integer) -> void
        def check_argument_count(count)
          return if rest_type || count.between?(req_arg_count, arg_count)

          expected = [req_arg_count, arg_count].uniq.join("..")
          raise ArgumentError, "wrong number of arguments (given #{count}, expected #{expected})"
        end

        #: (Hash[Symbol, untyped]) -> Array[untyped]
        def read_parameters(raw_types)
          if @method_name.end_with?("=") && @parameters == ATTR_WRITER_PARAMETERS
            @parameters = [[:req, @method_name.name.chop.to_sym]]
          end
          declared = raw_types.keys
          typed = []
          after_optional = false #: bool
          @parameters.each do |kind, name|
            next if kind == :nokey

            refuse_names(declared) unless name && declared.index(name) == typed.size / 3
            refuse_late_requirement if after_optional && kind == :req && @mode != Modes.untyped
            after_optional ||= kind == :opt
            typed << kind << name << Utils.coerce(raw_types[name])
          end
          typed.size == declared.size * 3 ? typed : refuse_names(declared)
        end

        #: -> bot
        def refuse_late_requirement
          raise "Required params after optional params are not supported in method declarations. Method: #{method_desc}"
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
          if @parameters.dig(index, 0) == :keyreq && @parameters.dig(position, 0) == :key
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
