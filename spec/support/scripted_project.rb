# frozen_string_literal: true

require "tmpdir"

# Writes files to a temporary folder, and runs Ruby or the checker there.
module ScriptedProject
  def in_project(files)
    Dir.mktmpdir do |folder|
      files.each do |name, text|
        FileUtils.mkdir_p(File.dirname(path = File.join(folder, name)))
        File.write(path, text)
      end
      yield File.realpath(folder)
    end
  end

  # What each call gives, or the first line of its error, once `lib/app.rb` has been loaded under `Granita.enforce`.
  def outcomes(files, *calls, setup: "")
    in_project(files) do |folder|
      ruby_output(<<~RUBY).gsub("#{folder}/", "").lines(chomp: true)
        Dir.chdir(#{folder.dump})
        #{setup}
        ['Granita.enforce("lib/**/*.rb"); require "./lib/app"', *#{calls.inspect}].each_with_index do |call, index|
          result = eval(call)
          p result if index > 0
        rescue TypeError, NotImplementedError, Granita::AnnotationError => e
          puts e.message.lines.first
        end
      RUBY
    end
  end
end
