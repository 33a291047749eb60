# frozen_string_literal: true

desc "Time each kind of check (SORBET_RUNTIME=its lib folder, YJIT=1, ONLY=pattern)"
task bench: :compile do
  ruby "bench/run.rb"
end
