# typed: true
# frozen_string_literal: true

module T
  module Types
    # What `type_member` declares.
    class TypeMember < TypeVariable
      native_kind :variable
    end
  end
end
