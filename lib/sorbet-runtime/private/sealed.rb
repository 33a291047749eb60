# typed: true
# frozen_string_literal: true

module T
  module Private
    # What `sealed!` does.
    module Sealed
      # Extends a sealed class.
      module NoInherit
        #: (Class[top]) -> void
        def inherited(child)
          #: self as Module[top]
          super
          Sealed.admit(self, child, "inherited")
        end

        # The direct subclasses.
        #: -> Set[untyped]
        def sealed_subclasses
          #: self as Module[top]
          Sealed.children_of(self)
        end
      end

      # Extends a sealed module.
      module NoIncludeExtend
        #: (Module[top]) -> void
        def included(child)
          #: self as Module[top]
          super
          Sealed.admit(self, child, "included")
        end

        #: (untyped) -> void
        def extended(child)
          #: self as Module[top]
          super
          Sealed.admit(self, child, "extended")
        end

        # Whatever directly includes or extends this module.
        #: -> Set[untyped]
        def sealed_subclasses
          #: self as Module[top]
          Sealed.children_of(self)
        end
      end

      FILE = :@sorbet_sealed_module_decl_file
      CHILDREN = :@sorbet_sealed_module_all_subclasses
      CHILDREN_AS_SET = :@sorbet_sealed_module_all_subclasses_set
      # These stand between a signed method's stub and its original.
      SIG_FRAMES = %w[call_checked call_unchecked bind_call].freeze
      private_constant :FILE, :CHILDREN, :CHILDREN_AS_SET, :SIG_FRAMES

      class << self
        #: (untyped, String?) -> void
        def declare(mod, decl_file)
          raise "#{mod} is not a class or module and cannot be declared `sealed!`" unless ::Module === mod
          raise "#{mod} was already declared `sealed!` and cannot be re-declared `sealed!`" if sealed_module?(mod)
          raise "#{mod} was already declared `final!` and cannot be declared `sealed!`" if Final.final_module?(mod)
          raise "Couldn't determine declaration file for sealed class." unless decl_file

          mod.extend(::Class === mod ? NoInherit : NoIncludeExtend)
          mod.instance_variable_set(FILE, decl_file)
          mod.instance_variable_set(CHILDREN, [])
        end

        #: (Module[top]) -> bool
        def sealed_module?(mod) = mod.instance_variable_defined?(FILE)

        # Records `child`, or raises if the code that set off the hook named `verb` is in the wrong file.
        #: (Module[top], untyped, String) -> void
        def admit(parent, child, verb)
          validate_inheritance(CallerUtils.find_caller { |frame| !part_of_hook?(frame, verb) }, parent, child, verb)
          parent.instance_variable_get(CHILDREN) << child
          parent.remove_instance_variable(CHILDREN_AS_SET) if parent.instance_variable_defined?(CHILDREN_AS_SET)
        end

        #: (Module[top]) -> Set[untyped]
        def children_of(parent)
          parent.instance_variable_get(CHILDREN_AS_SET) || begin
            require "set"
            children = ::Set.new(parent.instance_variable_get(CHILDREN)).freeze
            parent.frozen? ? children : parent.instance_variable_set(CHILDREN_AS_SET, children)
          end
        end

        #: (Thread::Backtrace::Location?, Module[top], untyped, String) -> void
        def validate_inheritance(caller_loc, parent, child, verb)
          file = caller_loc&.path or raise "Could not use backtrace to determine file for #{verb} child #{child}"
          home = parent.instance_variable_get(FILE)
          raise "#{parent} does not seem to be a sealed module (#{verb} by #{child})" unless home
          return if file.start_with?(home)
          return if Configuration.sealed_violation_whitelist&.any? { |pattern| pattern.match?(file) }

          raise "#{parent} was declared sealed and can only be #{verb} in #{home}, not #{file}"
        end

        private

        # Other definitions of the hook may lie between ours and the code that set it off, and they may have sigs.
        #: (Thread::Backtrace::Location, String) -> bool
        def part_of_hook?(frame, hook)
          frame.base_label == hook || SIG_FRAMES.include?(frame.base_label) || CallerUtils.in_library?(frame)
        end
      end
    end
  end
end
