# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # `has_one_attached` and `has_many_attached`.
      class ActiveStorage < ModelCompiler
        #: -> void
        def decorate
          scope = included_module("GeneratedAttachmentMethods")
          constant.try(:reflect_on_all_attachments)&.each do |reflection|
            kind = reflection.macro == :has_one_attached ? "One" : "Many"
            declare_generated(scope, reflection.name, returns: "::ActiveStorage::Attached::#{kind}")
            declare_generated(scope, "#{reflection.name}=", req("attachable"))
          end
        end
      end
    end
  end
end
