# frozen_string_literal: true

# Boots and migrates the application in the current folder, then evaluates each piece of code that Blog sends.
replies = $stdout.dup.binmode
replies.sync = true
$stdout.reopen(File::NULL)
require "./config/environment"
ActiveRecord::Tasks::DatabaseTasks.migrate
ActiveRecord::Base.descendants.each(&:reset_column_information)

until $stdin.binmode.eof?
  code = Marshal.load($stdin) # rubocop:disable Security/MarshalLoad
  ActiveRecord::Base.transaction do
    reply = begin
      [:value, Module.new.module_eval(code)]
    rescue StandardError, ScriptError => e
      [:raised, "#{e.class}: #{e.message}"]
    end
    Marshal.dump(reply, replies)
    raise ActiveRecord::Rollback
  end
end
