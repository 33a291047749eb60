# typed: true

# What lib/granita/rspec uses of rspec-mocks.

module RSpec::Mocks
  class AnyInstance::Recorder; end
  class ClassVerifyingDouble; end
  class InstanceVerifyingDouble; end
  class MethodDouble; end
  class ObjectVerifyingDouble; end
  module TestDouble; end

  module VerifyingDouble
    include Kernel
  end

  def self.space; end
end
