# typed: true
# frozen_string_literal: true

module T
  module CompatibilityPatches
    # Programs mix this into `Method` to see through a wrapper. Ours reflect as the original does, so it is empty.
    module MethodExtensions; end
  end
end
