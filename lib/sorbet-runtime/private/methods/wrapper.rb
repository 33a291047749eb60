# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Takes the place of the stub once a method is busy. It does only the checks that the signature needs, and
      # calls the original by its hidden name, which allocates nothing and which a JIT sees through.
      #
      # For `def m(a, b = 1, &blk)`, called so far with and without `b`, it is:
      #
      #   def m(a, b = :__granita_omitted, &blk)
      #     Calls.leave(7,
      #       (shape = Calls.enter(7, defined?(yield), a, b)) == 0 ? __granita_3(a, b, &blk) :
      #       shape == 2 ? __granita_3(a, &blk) : Calls.call_unchecked(7, self, nil, a, b, &blk))
      #   end
      class Wrapper
        # The shapes of call that it spells out.
        #: Array[Integer]
        attr_reader :shapes

        # `signature` is nil if nothing is checked.
        #: (SignedMethod, Signature?, Array[Integer]) -> void
        def initialize(signed, signature, shapes)
          @signed = signed
          @signature = signature
          @number = signed.guard.number
          @list = ParameterList.for(signed.original.parameters)
          @heeds_block = @list.block ? needs_block? : signed.may_yield?
          @shapes = @heeds_block ? shapes : shapes.map { |shape| shape & ~1 }.uniq
        end

        # For a module's method, a receiver that lacks the module lacks the hidden original too.
        #: (mixin: bool, carries_keywords: bool) -> UnboundMethod
        def compile(mixin:, carries_keywords:)
          workshop = Workshop.new
          workshop.keep(@signed.name, @signed.guard)
          method = workshop.imitate(@signed.name, @signed.original, @list.declaration, body(mixin))
          workshop.send(:ruby2_keywords, method.name) if carries_keywords
          method
        end

        private

        #: (bool) -> String
        def body(mixin)
          return leave("Calls", dispatch(mixin)) if mixin || varies?

          # `check` gives its receiver back, which saves looking the constant up again.
          leave(checks_arguments? ? "Calls.check(#{@number},#{entry_arguments})" : "Calls", direct_call(0))
        end

        #: (bool) -> String
        def dispatch(mixin)
          enter = "Calls.#{mixin ? "enter_mixin(#{@number},self" : "enter(#{@number}"},#{entry_arguments})"
          first = @shapes.size == 1 ? enter : "(_granita_shape=#{enter})"
          tests = @shapes.each_with_index.map do |shape, index|
            "#{index.zero? ? first : "_granita_shape"}==#{shape} ? #{direct_call(shape)} : "
          end
          "#{tests.join}Calls.call_unchecked(#{@number},#{@list.general})"
        end

        #: -> String
        def entry_arguments = "#{@heeds_block ? "defined?(yield)" : "nil"}#{@list.values}"

        #: (Integer) -> String
        def direct_call(shape)
          arguments = @list.arguments(shape)
          arguments << "&$granita_block" if shape.odd? && !relay
          "#{@signed.hidden_name}(#{arguments.join(",")})#{relay if shape.odd?}"
        end

        # A block that yields to the implicit one, which saves making a Proc of that. Nil if the method could tell.
        #: -> String?
        def relay
          return @relay if defined?(@relay)

          size = @signed.yield_size
          names = size && ::Array.new(size) { |index| "_granita_#{index}" }.join(",")
          @relay = names && "{|#{names}|yield(#{names})}"
        end

        # `calls` is an expression for the module `Calls`, which may check the arguments on the way.
        #: (String, String) -> String
        def leave(calls, call)
          type = @signature&.effective_return_type
          checks_result = !(type.nil? || Types::Void === type || accepts_anything?(type))
          return "#{calls}.leave(#{@number},#{call})" if checks_result

          [*(calls unless calls == "Calls"), call, *("VOID" if Types::Void === type)].join(";")
        end

        # Whether there is more than one way to pass the arguments on.
        #: -> bool
        def varies?
          (@heeds_block && !@list.block) ||
            @signed.original.parameters.any? { |kind, _| %i[opt key rest].include?(kind) }
        end

        #: -> bool
        def checks_arguments?
          @signature&.each_parameter { |_kind, _name, type| return true unless accepts_anything?(type) }
          false
        end

        #: -> bool
        def needs_block? = !@signature.nil? && !accepts_anything?(@signature.block_type)

        #: (T::Types::Base?) -> bool
        def accepts_anything?(type) = type.equal?(T.untyped) || type.equal?(T.anything)
      end
    end
  end
end
