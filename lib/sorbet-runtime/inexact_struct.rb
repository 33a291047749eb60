# typed: true
# frozen_string_literal: true

module T
  # A record with typed props, which may be subclassed.
  class InexactStruct
    include Props
    include Props::Serializable
    include Props::Constructor
  end
end
