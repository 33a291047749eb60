# typed: true
# frozen_string_literal: true

require_relative "private/decl_state"
require_relative "private/methods"

module T
  autoload :CompatibilityPatches, File.join(__dir__, "compatibility_patches")
  autoload :DefMods, File.join(__dir__, "def_mods")
  autoload :Syntax, File.join(__dir__, "syntax")

  # Extend this to give methods signatures, which are checked on every call.
  module Sig
    include Private::Methods::MethodHooks
    include Private::Methods::SingletonMethodHooks

    # For signatures that only the static checker reads.
    module WithoutRuntime
      #: (?Symbol?) { () [self: T::Private::Methods::DeclBuilder] -> void } -> void
      def self.sig(arg0 = nil, &blk); end
    end

    # Module's own `method_added` would otherwise come before ours for every class.
    #: (Module[top]) -> void
    def self.included(other)
      other.prepend(Private::Methods::MethodHooks) if other.equal?(::Module)
      super
    end
    private_class_method :included

    # Declares the signature of the next method. The block runs when that method is first needed.
    #: (?Symbol?) { () [self: T::Private::Methods::DeclBuilder] -> void } -> void
    def sig(arg0 = nil, &blk)
      Private::Methods.declare_sig(self, Kernel.caller_locations(1, 1)&.first, arg0, blk)
    end
  end
end
