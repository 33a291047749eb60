# typed: true

class Sorbet
  sig { params(modifier: T.nilable(Symbol), block: T.proc.bind(T::Private::Methods::DeclBuilder).void).void }
  def self.sig(modifier = nil, &block); end
end

module Sorbet::Private::Static
  IOLike = T.type_alias { T.any(IO, StringIO, Tempfile) }

  module Void; end
  class ImplicitModuleSuperclass < BasicObject; end
end
