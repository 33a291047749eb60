# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A method of a scope.
    class Definition
      #: String
      attr_reader :name

      #: Array[Parameter]
      attr_reader :parameters

      # More than one makes an overloaded method.
      #: Array[Sig]
      attr_reader :sigs

      #: Symbol
      attr_reader :visibility

      #: Array[String]
      attr_reader :comments

      #: (String, parameters: Array[Parameter], sigs: Array[Sig], visibility: Symbol, comments: Array[String]) -> void
      def initialize(name, parameters:, sigs:, visibility:, comments:)
        @name = name
        @parameters = parameters
        @sigs = sigs
        @visibility = visibility
        @comments = comments
      end

      #: -> bool
      def valid?
        Syntax.method?(name) && parameters.all?(&:valid?) && parameters.map(&:name).uniq.size == parameters.size
      end

      #: -> String
      def to_s = parameters.empty? ? "def #{name}; end" : "def #{name}(#{parameters.join(", ")}); end"
    end
  end
end
