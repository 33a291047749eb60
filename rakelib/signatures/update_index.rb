# frozen_string_literal: true

# Needs a Ruby that has loaded nothing, to tell what is built in from what libraries add.
built_in = ObjectSpace.each_object(Module).to_h { [_1, true] }.compare_by_identity

require_relative "declarations"
require_relative "index"
require_relative "libraries"
require_relative "reflection"

Signatures::Libraries.load_all
index = Signatures::Index.read(Signatures::Index::REFLECTED)
declarations = Signatures::Declarations.new
Signatures::Reflection.new(built_in:, declarations:).add_to(index)
index.subtract(declarations)
File.write(Signatures::Index::REFLECTED, index.to_s)
