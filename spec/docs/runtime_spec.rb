# frozen_string_literal: true

require "English"

RSpec.describe "The runtime's manual" do
  # Turns a line that states its outcome into one that prints "ok", or else what happened.
  def with_check(line)
    case line
    when /\A(?<code>.+?) +# => (?<value>.+)/
      "(#{$LAST_MATCH_INFO[:code]}).then { |it| puts it == (#{$LAST_MATCH_INFO[:value]}) ? 'ok' : it.inspect }\n"
    when /\A(?<code>.+?) +# raises (?<error>.+)/
      "begin; #{$LAST_MATCH_INFO[:code]}; puts 'no error'; rescue Exception => e; seen = [e.class, e].join(': '); " \
      "puts seen.start_with?(#{$LAST_MATCH_INFO[:error].dump}) ? 'ok' : seen; end\n"
    else line
    end
  end

  %w[runtime.md structs.md deeper-checks.md].each do |page|
    it "has examples in #{page} that do what they say" do
      lines = File.read("#{__dir__}/../../docs/#{page}").scan(/^```ruby\n(.*?)^```/m).join.lines
      results = ruby_output(lines.map { |line| with_check(line) }.join).lines(chomp: true)

      expect(results).to eq(["ok"] * lines.grep(/# (=>|raises) /).size).and include("ok")
    end
  end
end
