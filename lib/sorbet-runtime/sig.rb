# typed: true
# frozen_string_literal: true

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

    #: (Module[top]) -> void
    def self.included(other)
      if other.equal?(::Module)
        # Tapioca does this just before it starts turning RBS comments into sigs, in every file that is loaded.
        Private::Preload.all
        # Module's own `method_added` would otherwise come before ours for every class.
        other.prepend(Private::Methods::MethodHooks)
      end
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
