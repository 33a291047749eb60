# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `has_rich_text`.
      class ActionText < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("GeneratedRichTextMethods")
          constant.reflect_on_all_associations(:has_one).each do |reflection|
            name = reflection.name[/\Arich_text_(.+)/, 1]
            next unless name && reflection.class_name.start_with?("ActionText::")

            type = "::#{reflection.class_name}"
            declare_generated(scope, name, returns: type)
            declare_generated(scope, "#{name}?", returns: BOOLEAN)
            declare_generated(scope, "#{name}=",
                              req("value", "T.nilable(T.any(#{type}, ::ActionText::Content, ::String))"))
          end
        end
      end
    end
  end
end
