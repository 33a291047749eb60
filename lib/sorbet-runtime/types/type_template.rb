# typed: true
# frozen_string_literal: true

module T
  module Types
    # What `type_template` declares.
    class TypeTemplate < TypeVariable
      native_kind :variable
    end
  end
end
