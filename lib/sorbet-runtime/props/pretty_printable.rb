# typed: true
# frozen_string_literal: true

module T
  module Props
    # Prints props in order of name, and hides the sensitive ones.
    module PrettyPrintable
      include Plugin

      #: (untyped) -> void
      def pretty_print(pp)
        #: self as untyped
        decorator = self.class.decorator
        pp.group(1, "<#{decorator.inspect_class_with_decoration(self)}", ">") do
          decorator.all_props.sort.each do |name|
            rules = decorator.prop_rules(name)
            pp.breakable
            pp.text("#{name}=")
            PrettyPrintable.print_value(pp, decorator.get(self, name, rules), rules)
          end
          decorator.pretty_print_extra(self, pp)
        end
      end

      #: -> String
      def inspect = PP.singleline_pp(self, +"")

      #: -> String
      def pretty_inspect = PP.pp(self, +"")

      #: (untyped, untyped, Hash[Symbol, untyped]) -> void
      def self.print_value(pp, value, rules)
        if (inspector = rules[:inspect])
          options = T::Utils.arity(inspector) == 1 ? [] : [{ multiline: pp.is_a?(PP) }]
          text = inspector.call(value, *options)
          pp.text(text.nil? ? "nil" : text)
        elsif (labels = rules[:sensitivity]) && !labels.empty? && !value.nil?
          pp.text("<REDACTED #{labels.join(", ")}>")
        else
          value.pretty_print(pp)
        end
      end

      module DecoratorMethods
        #: (Symbol) -> bool
        def valid_rule_key?(key) = key == :inspect || super

        # What stands after the opening `<`.
        #: (PrettyPrintable & Object) -> String
        def inspect_class_with_decoration(instance) = instance.class.to_s

        # A hook for printing more after the props.
        #: (PrettyPrintable, untyped) -> void
        def pretty_print_extra(_instance, _pp) = nil
      end
    end
  end
end
