# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Checks that a method can stand in for the one it overrides. Each check raises if it cannot.
      class OverrideCheck
        OPENNESS = { private: 0, protected: 1, public: 2 }.freeze
        private_constant :OPENNESS

        #: (Signature, Signature) -> void
        def initialize(child, base)
          @child = child
          @base = base
        end

        #: -> void
        def all
          mode
          shape
          types
          visibility
        end

        #: -> void
        def mode
          return unless @child.mode == Modes.standard || @child.mode == Modes.overridable
          return if @base.mode == Modes.standard || @base.mode == Modes.untyped

          if implements?
            raise "You must use `.override` when overriding the abstract method `#{name}`.\n  " \
                  "Abstract definition: #{@base.method_desc}\n  Implementation definition: #{@child.method_desc}\n"
          end
          raise "You must use `.override` when overriding the existing method `#{name}`.\n  " \
                "Parent definition: #{@base.method_desc}\n  Child definition:  #{@child.method_desc}\n"
        end

        #: -> void
        def shape
          return if exempt?

          fault = positional_fault || keyword_fault || block_fault
          return unless fault

          raise "Your definition of `#{name}` #{fault}: \n * Base definition: in #{@base.method_desc}\n " \
                "* #{noun.capitalize}: in #{@child.method_desc}"
        end

        #: -> void
        def types
          return if exempt? || @child.mode == Modes.untyped || !(@child.checked? && @base.checked?)

          @base.arg_types.each_with_index do |(_, base_type), index|
            parameter, type = @child.arg_types[index] || [@child.rest_name, @child.rest_type]
            require_wider(type, base_type) { "arg ##{index + 1} (`#{parameter}`)" }
          end
          @base.kwarg_types.each do |parameter, base_type|
            require_wider(@child.kwarg_types[parameter] || @child.keyrest_type, base_type) { "arg `#{parameter}`" }
          end
          return_type
        end

        #: -> void
        def visibility
          return unless Modes::OVERRIDE_MODES.include?(@child.mode) && @base.mode != Modes.untyped
          return if @child.override_allow_incompatible

          base, child = [@base, @child].map { |side| ClassUtils.visibility_method_name(side.owner, side.method_name) }
          return if OPENNESS.fetch(child) >= OPENNESS.fetch(base)

          raise "Incompatible visibility for #{noun} of method #{name}\n" \
                "#{comparison(base, child)}(The override must be at least as permissive as the supermethod)"
        end

        private

        #: -> Symbol
        def name = @child.method_name

        #: -> bool
        def exempt? = @child.override_allow_incompatible == true || @base.mode == Modes.untyped

        #: -> bool
        def implements? = @base.mode == Modes.abstract

        #: -> String
        def noun = implements? ? "implementation" : "override"

        #: -> String
        def base_method = "the method it #{implements? ? "implements" : "overrides"}"

        #: -> String?
        def positional_fault
          if !@child.rest_type && @child.arg_count < @base.arg_count
            "must accept at least #{@base.arg_count} positional arguments to be compatible with #{base_method}"
          elsif !@child.rest_type && @base.rest_type
            "must have `*#{@base.rest_name}` to be compatible with #{base_method}"
          elsif @child.req_arg_count > @base.req_arg_count
            "must have no more than #{@base.req_arg_count} required argument(s) to be compatible with #{base_method}"
          end
        end

        #: -> String?
        def keyword_fault
          if !@child.keyrest_type && (missing = @base.kwarg_names - @child.kwarg_names).any?
            "is missing these keyword arg(s): #{missing} which are defined in #{base_method}"
          elsif !@child.keyrest_type && @base.keyrest_type
            "must have `**#{@base.keyrest_name}` to be compatible with #{base_method}"
          elsif (extra = @child.req_kwarg_names - @base.req_kwarg_names).any?
            "has extra required keyword arg(s) #{extra} relative to #{base_method}, making it incompatible"
          end
        end

        #: -> String?
        def block_fault
          "must accept a block parameter to be compatible with #{base_method}" if @base.block_name && !@child.block_name
        end

        #: (T::Types::Base?, T::Types::Base) { -> String } -> void
        def require_wider(type, base_type, &)
          return if type.nil? || base_type.subtype_of?(type)

          raise "Incompatible type for #{yield} in signature for #{noun} of method `#{name}`:\n" \
                "#{comparison("`#{base_type}`", "`#{type}`")}(The types must be contravariant.)"
        end

        #: -> void
        def return_type
          base = @base.effective_return_type
          child = @child.effective_return_type
          return if Types::Void === base || child.subtype_of?(base)

          raise "Incompatible return type in signature for #{noun} of method `#{name}`:\n" \
                "#{comparison("`#{base}`", "`#{child}`")}(The types must be covariant.)"
        end

        #: (top, top) -> String
        def comparison(base, child)
          "* Base: #{base} (in #{@base.method_desc})\n* #{noun.capitalize}: #{child} (in #{@child.method_desc})\n"
        end
      end
    end
  end
end
