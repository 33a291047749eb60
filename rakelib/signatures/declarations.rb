# frozen_string_literal: true

module Signatures
  # What the RBI files of Ruby's core and standard library declare. It relies on their regular layout.
  class Declarations
    ROOT = File.expand_path("../../rbi", __dir__)

    # `name` begins with "self." for a singleton method. `remark` is the prose comment above it or its class.
    Method = Struct.new(:owner, :name, :remark)
    Scope = Struct.new(:name, :remark)

    attr_reader :all_methods

    def initialize
      @all_methods = []
      @constants = {}
      Dir.glob("#{ROOT}/{core,stdlib}/*.rbi") { read(_1) }
      @by_name = @all_methods.to_h { [[_1.owner, _1.name], _1] }
    end

    def method?(owner, name) = @by_name.key?([owner, name])

    # Classes and modules count.
    def constant?(path) = @constants.key?(path)

    private

    def read(path)
      scopes = []
      remark = nil
      File.foreach(path) do |line|
        next if line.match?(/^\s*#[:|]|^\s*# @|^\s*sig |^# typed:/)

        scopes = scopes.first(line[/^ */].size / 2) unless line.strip.empty?
        declare(line.strip, scopes, remark || scopes.last&.remark)
        remark = line[/^\s*# (.*)/, 1]
      end
    end

    def declare(line, scopes, remark)
      path = ->(name) { [scopes.last&.name, name].compact.join("::") }
      case line
      when /^(?:class|module) ([\w:]+)/
        scopes << Scope.new(path.call(Regexp.last_match(1)), remark)
        @constants[scopes.last.name] = true
      when /^def ([^(;]+)/ then @all_methods << Method.new(scopes.last.name, Regexp.last_match(1), remark)
      when /^(\w+) = / then @constants[path.call(Regexp.last_match(1))] = true
      end
    end
  end
end
