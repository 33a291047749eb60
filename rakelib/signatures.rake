# frozen_string_literal: true

namespace :signatures do
  desc "Add this Ruby's constants and methods to the index of untyped names"
  task :index do
    # Bundler would hide the bundled gems, and add to what there is to see.
    ruby_only = { "RUBYOPT" => nil, "RUBYLIB" => nil, "BUNDLER_SETUP" => nil }
    sh ruby_only, RbConfig.ruby, "-W0", "--disable-gems", File.join(__dir__, "signatures/update_index.rb")
  end
end
