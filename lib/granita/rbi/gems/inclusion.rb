# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Finds out what a module's `included` hook does, by including the module in an empty class.
      class Inclusion
        # Puts up with calls that are meant for the classes that the module is written for.
        class Host
          class << self
            #: (*untyped) -> nil
            def method_missing(*) = nil # rubocop:disable Style/MissingRespondToMissing
          end
        end
        private_constant :Host

        #: (Module) -> bool
        def self.hooked?(mod)
          singleton = Reflection.singleton_class_of(mod)
          !(Class === mod) && %i[included append_features].any? do |hook|
            !Reflection.same?(Reflection.ask(singleton, :instance_method, hook).owner, Module)
          end
        rescue NameError
          false
        end

        # The class that it was included in, as far as the hook got.
        #: Class
        attr_reader :host

        #: (Module) -> void
        def initialize(mod)
          @mod = mod
          @host = Class.new(Host)
          Gems.failure_of { @host.include(mod) }
        end

        # In the order in which they were mixed in.
        #: -> Array[Module]
        def included_modules
          own = Reflection.ancestors_of(@mod)
          Members.added_ancestors(host, Host).reject { |mixin| Members.among?(own, mixin) }.reverse
        end

        #: -> Array[Module]
        def extended_modules = Members.added_ancestors(Reflection.singleton_class_of(host),
                                                       Host.singleton_class).reverse
      end
    end
  end
end
