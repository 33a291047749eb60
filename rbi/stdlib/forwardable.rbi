# typed: true

module Forwardable
  #: (String | Symbol, String | Symbol, ?(String | Symbol)) -> untyped
  def def_delegator(accessor, name, as = nil); end

  #: (String | Symbol, String | Symbol, ?(String | Symbol)) -> untyped
  def def_instance_delegator(accessor, name, as = nil); end

  #: (String | Symbol, *(String | Symbol)) -> untyped
  def def_delegators(accessor, *names); end

  #: (String | Symbol, *(String | Symbol)) -> untyped
  def def_instance_delegators(accessor, *names); end

  #: (Hash[untyped, untyped]) -> untyped
  def delegate(methods); end

  #: (Hash[untyped, untyped]) -> untyped
  def instance_delegate(methods); end
end

module SingleForwardable
  #: (String | Symbol, String | Symbol, ?(String | Symbol)) -> untyped
  def def_delegator(accessor, name, as = nil); end

  #: (String | Symbol, String | Symbol, ?(String | Symbol)) -> untyped
  def def_single_delegator(accessor, name, as = nil); end

  #: (String | Symbol, *(String | Symbol)) -> untyped
  def def_delegators(accessor, *names); end

  #: (String | Symbol, *(String | Symbol)) -> untyped
  def def_single_delegators(accessor, *names); end

  #: (Hash[untyped, untyped]) -> untyped
  def delegate(methods); end

  #: (Hash[untyped, untyped]) -> untyped
  def single_delegate(methods); end
end
