# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # A method's parameters, as source code. Only names that Ruby itself reported are written.
      class ParameterList
        # The default of every optional parameter, so that the real defaults run only in the original.
        OMITTED = Granita::Native::Calls::OMITTED.inspect.freeze

        # The block of a method that has no block parameter. Outside the main Ractor, only whether there is one.
        IMPLICIT_BLOCK = "defined?(yield)&&(Calls.in_ractor?||$granita_block)"

        RESERVED_WORDS = %i[
          __ENCODING__ __FILE__ __LINE__ alias and begin break case class def do else elsif end ensure false for if in
          module next nil not or redo rescue retry return self super then true undef unless until when while yield
        ].freeze
        # The names that cannot be read as a local variable, and why.
        AWKWARD_NAMES = {
          **RESERVED_WORDS.to_h { |word| [word, :reserved] },
          **[nil, :*, :**, :&, :"...", *(:_1..:_9)].to_h { |name| [name, :unusable] }
        }.compare_by_identity.freeze
        # How an anonymous parameter is read. Ruby 3.1 can read only a block.
        ANONYMOUS = (RUBY_VERSION < "3.2" ? { "&": "" } : { "*": "[*]", "**": "{**}", "&": "" }).freeze
        RECENT = ::Array.new(256)
        private_constant :RESERVED_WORDS, :AWKWARD_NAMES, :ANONYMOUS, :RECENT

        #: Array[Array[Symbol]]
        attr_reader :parameters

        # What stands between the parentheses of the `def`.
        #: String
        attr_reader :declaration

        # An expression for each parameter but the block, each after a comma.
        #: String
        attr_reader :values

        # The name of the block parameter, which is empty if it is anonymous.
        #: String?
        attr_reader :block

        # The arguments of `Calls.call_checked` and `Calls.call_unchecked`, after the guard's number.
        #: String
        attr_reader :general

        # Neighbouring methods often have the same parameters.
        #: (Array[Array[Symbol]]) -> ParameterList
        def self.for(parameters)
          slot = parameters.dig(-1, -1).hash % RECENT.size
          known = RECENT[slot]
          Granita::Native.same_tree?(known&.parameters, parameters) ? known : RECENT[slot] = new(parameters)
        end

        #: (Array[Array[Symbol]]) -> void
        def initialize(parameters)
          @parameters = parameters
          @declaration = +""
          @values = +""
          @block = nil #: String?
          each do |kind, name, value|
            @declaration << declare(kind, name) << ","
            if kind == :block then @block = value
            elsif kind != :nokey then @values << "," << value
            end
          end
          @declaration.chop!
          @general = @block ? "self,nil#{@values},&#{@block}" : "self,#{IMPLICIT_BLOCK}#{@values}"
        end

        # The arguments that repeat a call of the given shape, but for an implicit block. `usage.rs` defines shapes.
        #: (Integer) -> Array[String]
        def arguments(shape)
          list = []
          ordinal = 0
          each do |kind, name, value|
            omitted = %i[opt key].include?(kind) && shape[ordinal += 1] == 1
            list << pass(kind, name, value) unless omitted || kind == :nokey
          end
          list
        end

        private

        # Yields each parameter's kind, the name to declare it by, and the expression that reads it.
        #: { (Symbol, String, String) -> void } -> void
        def each(&)
          index = -1
          parameters = @parameters #: as Array[[Symbol, Symbol]]
          parameters.each do |kind, name|
            index += 1
            case AWKWARD_NAMES[name] || (repeated(name, index) if index != 0)
            when nil then yield kind, (text = name.name), text
            when :reserved then yield kind, name.name, "{#{name}:}[:#{name}]"
            else (value = anonymous(name)) ? yield(kind, "", value) : yield(kind, "arg#{index}_", "arg#{index}_")
            end
          end
        end

        # Ruby lets names that start with an underscore repeat.
        #: (Symbol, Integer) -> Symbol?
        def repeated(name, index)
          :unusable if name.start_with?("_") && @parameters.index { _1[1] == name } != index
        end

        # On Ruby 3.1, the parts of `...` all need names.
        #: (Symbol?) -> String?
        def anonymous(name) = (ANONYMOUS[name] unless ANONYMOUS.size == 1 && @parameters.include?(%i[rest *]))

        #: (Symbol, String) -> String
        def declare(kind, name)
          case kind
          when :req then name
          when :opt then "#{name}=#{OMITTED}"
          when :keyreq then "#{name}:"
          when :key then "#{name}: #{OMITTED}"
          when :rest then "*#{name}"
          when :keyrest then "**#{name}"
          when :nokey then "**nil"
          else "&#{name}"
          end
        end

        #: (Symbol, String, String) -> String
        def pass(kind, name, value)
          case kind
          when :rest then "*#{value}"
          when :keyrest then "**#{value}"
          when :key, :keyreq then "#{name}:"
          when :block then "&#{value}"
          else value
          end
        end
      end
    end
  end
end
