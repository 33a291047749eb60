# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # The signed methods of one module. The module holds it in a hidden variable, so it dies with the module.
      class Table
        ALL = ObjectSpace::WeakMap.new
        private_constant :ALL

        #: (Module[top]) -> Table
        def self.for(mod)
          table = Granita::Native.signed_methods(mod)
          return table if table && table.owner.equal?(mod)

          table = Granita::Native.set_signed_methods(mod, new(mod, table))
          ALL[table] = table
        end

        # Those of every live module.
        #: -> Array[SignedMethod]
        def self.signed_methods = ALL.keys.flat_map(&:current)

        #: Module[top]
        attr_reader :owner

        # `Module#dup` copies the variable with the methods, so a copy starts with its source's table.
        #: (Module[top], Table?) -> void
        def initialize(owner, copied)
          @owner = owner
          @copied = copied
          @methods = {}
          @workshop = nil
        end

        #: (Symbol) -> SignedMethod?
        def find(name)
          signed = @methods[name]
          signed ? (signed unless signed.dropped?) : @copied&.find(name)
        end

        #: -> Array[SignedMethod]
        def current = @methods.values.reject(&:dropped?)

        #: (Symbol) -> UnboundMethod?
        def original(name) = @methods[name]&.original

        #: -> Set[Symbol]
        def final_names = @final_names ||= ::Set.new

        # Wraps the method `name`, which has just been defined.
        #: (Symbol, DeclarationBlock) -> SignedMethod
        def sign(name, declaration_block)
          # Leaving the old workshop behind lets a reloaded file's old stubs be collected.
          @workshop = Workshop.new if @workshop.nil? || @workshop.kept(name)
          signed = SignedMethod.new(@owner, name, declaration_block, reserve_name(@methods[name]))
          @workshop.keep(name, signed.guard)
          signed.install(@workshop)
          @methods[name] = signed
        end

        # Notes that `mod` defined `name` with no `sig`.
        #: (Module[top], Symbol) -> void
        def redefined(mod, name)
          @methods[name]&.redefined if mod.equal?(@owner)
        end

        private

        # A redefined method keeps its hidden name for as long as a copy of it can be called. Reusing the name
        # afterwards frees the old original.
        #: (SignedMethod?) -> Granita::Native::HiddenName
        def reserve_name(redefined)
          return Granita::Native::HiddenName.reserve unless redefined

          retired = (@retired ||= {})[redefined.name] ||= []
          retired << redefined.reservation
          (@users ||= ObjectSpace::WeakMap.new)[redefined.reservation] = redefined
          free = retired.index { |reservation| !@users.key?(reservation) }
          free ? retired.delete_at(free) : Granita::Native::HiddenName.reserve
        end
      end
    end
  end
end
