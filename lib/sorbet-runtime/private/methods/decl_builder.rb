# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # The `self` of a `sig` block, and the value of `T.proc`.
      class DeclBuilder
        class BuilderError < StandardError; end

        UNSET = ARG_NOT_PROVIDED
        FROZEN_HASH = {}.freeze
        FROZEN_ARRAY = [].freeze
        private_constant :UNSET

        #: Declaration
        attr_reader :decl

        # The arguments after `mod` are the modifiers that stood before the `def`.
        #: (untyped, ?bool?, ?Hash[Symbol, untyped]?, ?bool?) -> void
        def initialize(mod, is_abstract = nil, override_options = nil, is_overridable = nil)
          @decl = Declaration.new(mod, UNSET, UNSET, UNSET, "standard", nil, false, UNSET, false, UNSET)
          abstract if is_abstract
          override(**override_options) if override_options
          overridable if is_overridable
        end

        #: (*untyped, **untyped) -> self
        def params(*unused_positional_params, **params)
          refuse("You can't call .params twice") unless UNSET.equal?(open_decl.params)
          refuse_params(unused_positional_params, params) if params.empty? || !unused_positional_params.empty?
          @decl.params = params
          self
        end

        #: (untyped) -> self
        def returns(type)
          unless UNSET.equal?(open_decl.returns)
            refuse("You can't call .returns after calling .void.") if Types::Void === @decl.returns
            refuse("You can't call .returns multiple times in a signature.")
          end
          @decl.returns = type
          self
        end

        #: -> self
        def void
          refuse("You can't call .void after calling .returns.") unless UNSET.equal?(open_decl.returns)
          @decl.returns = Types::Void::Private::INSTANCE
          self
        end

        #: (untyped) -> self
        def bind(type)
          refuse("You can't call .bind multiple times in a signature.") unless UNSET.equal?(open_decl.bind)
          @decl.bind = type
          self
        end

        #: (Symbol) -> self
        def checked(level)
          refuse("You can't call .checked multiple times in a signature.") if open_decl.checked
          if level == :never && !UNSET.equal?(@decl.on_failure)
            refuse("You can't use .checked(:never) with .on_failure because .on_failure will have no effect.")
          end
          unless RuntimeLevels::LEVELS.include?(level)
            refuse("Invalid `checked` level '#{level}'. Use one of: #{RuntimeLevels::LEVELS}.")
          end
          @decl.checked = level
          self
        end

        #: (*untyped) -> self
        def on_failure(*args)
          refuse("You can't call .on_failure multiple times in a signature.") unless UNSET.equal?(open_decl.on_failure)
          if @decl.checked == :never
            refuse("You can't use .on_failure with .checked(:never) because .on_failure will have no effect.")
          elsif !@decl.checked && RuntimeLevels.default_checked_level == :never
            refuse("To use .on_failure you must additionally call .checked(:tests) or .checked(:always), " \
                   "otherwise, the .on_failure has no effect.")
          end
          @decl.on_failure = args
          self
        end

        #: -> self
        def abstract
          case open_decl.mode
          when "standard" then @decl.mode = Modes.abstract
          when "abstract" then refuse(".abstract cannot be repeated in a single signature")
          else refuse("`.abstract` cannot be combined with `.override` or `.overridable`.")
          end
          self
        end

        #: (?allow_incompatible: untyped) -> self
        def override(allow_incompatible: false)
          case open_decl.mode
          when "standard" then @decl.mode = Modes.override
          when "overridable" then @decl.mode = Modes.overridable_override
          when "abstract" then refuse("`.override` cannot be combined with `.abstract`.")
          else refuse(".override cannot be repeated in a single signature")
          end
          case allow_incompatible
          when true, false, :visibility then @decl.override_allow_incompatible = allow_incompatible
          else refuse(".override(allow_incompatible: ...) only accepts `true`, `false`, or `:visibility`, " \
                      "got: #{allow_incompatible.inspect}")
          end
          self
        end

        #: -> self
        def overridable
          case open_decl.mode
          when "standard" then @decl.mode = Modes.overridable
          when "override" then @decl.mode = Modes.overridable_override
          when "abstract" then refuse("`.overridable` cannot be combined with `.abstract`")
          else refuse(".overridable cannot be repeated in a single signature")
          end
          self
        end

        #: -> bot
        def final
          refuse("The syntax for declaring a method final is `sig(:final) {...}`, not `sig {final. ...}`")
        end

        #: (*untyped) -> self
        def type_parameters(*names)
          names.each { |name| refuse("not a symbol: #{name}") unless Symbol === name }
          unless UNSET.equal?(open_decl.type_parameters)
            refuse("You can't call .type_parameters multiple times in a signature.")
          end
          @decl.type_parameters = names
          self
        end

        # Fills in what was left unsaid, and refuses further changes.
        #: -> self
        def finalize!
          decl = open_decl
          if UNSET.equal?(decl.returns)
            refuse("You must provide a return type; use the `.returns` or `.void` builder methods.")
          end
          decl.params = FROZEN_HASH if UNSET.equal?(decl.params)
          decl.bind = nil if UNSET.equal?(decl.bind)
          decl.on_failure = nil if UNSET.equal?(decl.on_failure)
          decl.type_parameters = FROZEN_ARRAY if UNSET.equal?(decl.type_parameters)
          decl.finalized = true
          self
        end

        private

        #: -> Declaration
        def open_decl
          @decl.finalized ? refuse("You can't modify a signature declaration after it has been used.") : @decl
        end

        #: (String) -> bot
        def refuse(message) = raise(BuilderError, message)

        #: (Array[untyped], Hash[Symbol, untyped]) -> bot
        def refuse_params(positional, keywords)
          share = keywords.empty? ? "only" : "some"
          given = positional.empty? ? "without any" : "with #{share} positional"
          message = "'params' was called #{given} arguments, but it needs to be called with keyword arguments.\n" \
                    "The keyword arguments' keys must match the name and order of the method's parameters.\n"
          refuse(positional.empty? ? "#{message}\nOmit 'params' entirely for methods with no parameters.\n" : message)
        end
      end
    end
  end
end
