# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # What a `sig` block or a `T.proc` has said so far.
      Declaration = ::Struct.new(
        :mod, :params, :returns, :bind, :mode, :checked, :finalized, :on_failure, :override_allow_incompatible,
        :type_parameters, :raw
      )
    end
  end
end
