import pytest
from editor import Editor, write_files

SHOP = {
    "sorbet/config": "--dir=.\n--ignore=/vendor\n",
    "lib/priced.rb": """\
# typed: strict

# Anything with a price.
module Priced
  extend T::Sig
  extend T::Helpers
  interface!

  sig { abstract.returns(Integer) }
  def price; end
end
""",
    "lib/cone.rb": """\
# typed: strict

# A wafer, with ice cream.
class Cone
  extend T::Sig
  include Priced

  MOST = 3

  sig { returns(String) }
  attr_accessor :flavour

  sig { params(flavour: String).void }
  def initialize(flavour)
    @flavour = flavour
  end

  # What it costs.
  #
  # In cents.
  sig { override.returns(Integer) }
  def price = 300

  sig { params(count: Integer, sauce: T.nilable(String), nuts: T::Boolean).returns(Cone) }
  def scoop(count, sauce: nil, nuts: false)
    count.times { wrap(sauce) } if nuts
    self
  end

  private

  sig { params(sauce: T.nilable(String)).void }
  def wrap(sauce); end
end
""",
    "lib/till.rb": """\
# typed: true

class Till
  extend T::Sig

  sig { params(cone: Cone, spare: T.nilable(Cone)).returns(Integer) }
  def sell(cone, spare)
    bigger = cone.scoop(Cone::MOST, sauce: "fudge")
    label = bigger.flavour.upcase
    Freezer.chill(label)
    return spare.price if spare

    bigger.price
  end
end
""",
    "sorbet/rbi/freezer.rbi": """\
# typed: true

module Freezer
  # Makes it cold.
  sig { params(what: String).void }
  def self.chill(what); end
end
""",
}


@pytest.fixture
def start(tmp_path):
    """Starts a server on the shop, with further files or other versions of its own."""
    editors = []

    def start(files=None, base=SHOP, **options):
        root = tmp_path / "a shop é"
        write_files(root, base | (files or {}))
        editors.append(Editor(root, **options))
        return editors[-1]

    yield start
    for editor in editors:
        editor.quit()


@pytest.fixture
def editor(start):
    return start()
