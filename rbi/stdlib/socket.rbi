# typed: true

class BasicSocket < IO
  Elem = type_member(:out) { { fixed: String } }

  #: (Integer) -> instance
  def self.for_fd(descriptor); end
end
