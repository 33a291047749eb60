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
      #       shape == 2 ? __granita_3(a, &blk) : Calls.forward(7, self, nil, a, b, &blk))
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
          @shapes = shapes
          @number = signed.guard.number
          @list = ParameterList.new(signed.original.parameters)
        end

        # For a module's method, a receiver that lacks the module lacks the hidden original too.
        #: (mixin: bool, carries_keywords: bool) -> UnboundMethod
        def compile(mixin:, carries_keywords:)
          workshop = Workshop.new
          workshop.keep(@signed.name, @signed.guard)
          method = workshop.imitate(@signed.name, @signed.original, @list.declaration, leave(dispatch(mixin)))
          workshop.send(:ruby2_keywords, method.name) if carries_keywords
          method
        end

        private

        #: (bool) -> String
        def dispatch(mixin)
          forward = "Calls.forward(#{@list.general_arguments(@number)})"
          unless mixin || needs_entry?
            return @list.block ? direct_call(0) : "defined?(yield) ? #{forward} : #{direct_call(0)}"
          end

          enter = "Calls.#{mixin ? "enter_mixin(#{@number},self" : "enter(#{@number}"},defined?(yield)#{@list.values})"
          first = @shapes.size == 1 ? enter : "(_granita_shape=#{enter})"
          tests = @shapes.each_with_index.map do |shape, index|
            "#{index.zero? ? first : "_granita_shape"}==#{shape} ? #{direct_call(shape)} : "
          end
          "#{tests.join}#{forward}"
        end

        #: (Integer) -> String
        def direct_call(shape) = "#{@signed.hidden_name}(#{@list.arguments(shape)})"

        # Whether there is an argument to check, or more than one way to pass the arguments on.
        #: -> bool
        def needs_entry?
          return true if @shapes != [0] || @signed.original.parameters.any? { |kind, _| %i[opt key rest].include?(kind) }

          @signature&.each_parameter { |_kind, _name, type| return true unless accepts_anything?(type) }
          false
        end

        #: (String) -> String
        def leave(call)
          type = @signature&.effective_return_type
          if Types::Void === type then "#{call};VOID"
          elsif type.nil? || accepts_anything?(type) then call
          else "Calls.leave(#{@number},#{call})"
          end
        end

        #: (T::Types::Base) -> bool
        def accepts_anything?(type) = type.equal?(T.untyped) || type.equal?(T.anything)
      end
    end
  end
end
