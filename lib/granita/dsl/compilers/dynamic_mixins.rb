# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # Modules that a hook, a macro or an initializer mixes in, as `base.extend(ClassMethods)` and `acts_as_list` do.
      class DynamicMixins < Compiler
        # Gems add to these while the application boots, which generating their RBI files does not make happen.
        BASES = %w[
          ActiveRecord::Base ActionController::Base ActionController::API ActionView::Base
          ActionMailer::Base ActiveJob::Base
        ].freeze
        # What these mix in is known from their gems' RBI files, or from another compiler.
        KNOWN = %w[
          AbstractController ActionController ActionDispatch ActionMailer ActionView ActiveJob ActiveModel ActiveRecord
          ActiveSupport Granita T
        ].freeze
        private_constant :BASES, :KNOWN

        #: -> Array[untyped]
        def self.gather_constants = Recorder.subjects(:includes) | Recorder.subjects(:extends)

        #: -> void
        def decorate
          return if name_of(constant)&.end_with?("::HelperMethods")

          { includes: :add_include, extends: :add_extend }.each do |kind, call|
            Recorder.notes(kind, constant).select { |mixin| wanted?(mixin) }.each do |mixin|
              body.public_send(call, type_of(mixin))
              # A module that only booting loads may be in no gem's RBI file.
              body_of(mixin) unless in_project?(mixin)
            end
          end
        end

        private

        # One that no `module` keyword opened is in no file that the checker reads.
        #: (Module[top]) -> bool
        def wanted?(mixin)
          return false unless Introspection.reachable?(mixin) && Recorder.files.key?(mixin)
          return true if in_project?(mixin)

          (in_project?(constant) || BASES.include?(name_of(constant))) && !KNOWN.include?(name_of(mixin).to_s[/\w+/])
        end
      end
    end
  end
end
