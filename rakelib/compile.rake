# frozen_string_literal: true

desc "Build the extension into lib/granita"
task :compile do
  profile = ENV.fetch("GRANITA_PROFILE", "release")
  sh({ "RUBY" => RbConfig.ruby }, "cargo", "build", "--profile", profile, "-p", "granita")
  rm_f "lib/granita/granita.so"
  cp "target/#{profile}/libgranita.so", "lib/granita/granita.so"
end
