# typed: true
# frozen_string_literal: true

module Granita
  # Writes RBI files: the declarations that tell the checker about code it does not read.
  module RBI
    # A fault that the user can mend. The command prints its message, and fails.
    class Error < StandardError; end

    autoload :CLI, "#{__dir__}/rbi/cli.rb"
    autoload :Check, "#{__dir__}/rbi/check.rb"
    autoload :Command, "#{__dir__}/rbi/command.rb"
    autoload :Config, "#{__dir__}/rbi/config.rb"
    autoload :Definition, "#{__dir__}/rbi/definition.rb"
    autoload :Option, "#{__dir__}/rbi/option.rb"
    autoload :OutputFolder, "#{__dir__}/rbi/output_folder.rb"
    autoload :Parameter, "#{__dir__}/rbi/parameter.rb"
    autoload :Printer, "#{__dir__}/rbi/printer.rb"
    autoload :Progress, "#{__dir__}/rbi/progress.rb"
    autoload :Reader, "#{__dir__}/rbi/reader.rb"
    autoload :Reflection, "#{__dir__}/rbi/reflection.rb"
    autoload :RuntimeSig, "#{__dir__}/rbi/runtime_sig.rb"
    autoload :RuntimeType, "#{__dir__}/rbi/runtime_type.rb"
    autoload :Scope, "#{__dir__}/rbi/scope.rb"
    autoload :Sig, "#{__dir__}/rbi/sig.rb"
    autoload :Syntax, "#{__dir__}/rbi/syntax.rb"
    autoload :Tree, "#{__dir__}/rbi/tree.rb"
  end
end
