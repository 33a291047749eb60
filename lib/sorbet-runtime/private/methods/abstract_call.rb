# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # What an abstract method does when called: defers to an ancestor's implementation, or raises.
      class AbstractCall
        METHOD = Kernel.instance_method(:method)
        private_constant :METHOD

        #: (Module[top], Symbol) -> bot
        def self.refuse(owner, name)
          raise NotImplementedError,
                "The method `#{name}` on #{owner} is declared as `abstract`. It does not have an implementation."
        end

        #: (Module[top], Symbol) -> void
        def initialize(owner, name)
          @owner = owner
          @name = name
        end

        #: (untyped, *untyped, **untyped) ?{ (?) -> untyped } -> untyped
        def bind_call(receiver, *args, **keywords, &)
          method = METHOD.bind_call(receiver, @name) if @owner === receiver
          method = method.super_method until method.nil? || method.owner.equal?(@owner)
          (method&.super_method || AbstractCall.refuse(@owner, @name)).call(*args, **keywords, &)
        end

        # The same as a method, to stand as the hidden original. `super` follows the name that a method was first
        # given, so it is defined under the real name, in a module of its own.
        #: -> UnboundMethod
        def body
          scope = Workshop.new
          scope.keep(:owner, @owner)
          DeclState.current.without_on_method_added do
            scope.compile(<<~RUBY, __FILE__, __LINE__ + 1)
              def #{@name}(...)
                return super if defined?(super)

                ::T::Private::Methods::AbstractCall.refuse(::Module.nesting.first.kept(:owner), #{@name.inspect})
              end
            RUBY
          end
          scope.instance_method(@name)
        end
      end
    end
  end
end
