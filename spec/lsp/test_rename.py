import pytest
from pygls.exceptions import JsonRpcException

TILL, CONE = "lib/till.rb", "lib/cone.rb"


@pytest.mark.parametrize(
    "name, place, new, old, left",
    [
        (TILL, "bigger.pr^ice", "cost", r"\bprice\b", ["# Anything with a price."]),
        (CONE, "class C^one", "Cornet", "Cone", []),
        (TILL, "MO^ST", "LIMIT", "MOST", []),
        (TILL, "big^ger =", "larger", "bigger", []),
        (TILL, "if sp^are", "extra", "spare", []),
        (CONE, "if nu^ts", "seeds", "nuts", []),
        (TILL, "sa^uce", "syrup", "sauce", ["sig { params(sauce: T.nilable(String)).void }", "def wrap(sauce); end"]),
    ],
)
def test_renames_every_use_and_nothing_else(editor, name, place, new, old, left):
    editor.apply(editor.ask("rename", name, place, new_name=new))
    assert (editor.lines_with(old), editor.errors()) == (left, [])


def test_renames_an_attribute_with_its_writer_and_its_field(editor):
    editor.replace(TILL, "    Freezer", "    cone.flavour += label\n    Freezer")
    editor.apply(editor.ask("rename", TILL, "bigger.fl^avour", new_name="taste"))
    renamed = ["attr_accessor :taste", "@taste = flavour", "label = bigger.taste.upcase", "cone.taste += label"]
    assert (editor.lines_with("taste"), editor.errors()) == (renamed, [])


def test_spells_a_shorthand_out_and_reaches_unchecked_code(start):
    editor = start({"a.rb": '# typed: true\nsauce = ""\nCone.new("").scoop(1, sauce:) if defined?(sauce)\n'})
    editor.apply(editor.ask("rename", "a.rb", "^sauce =", new_name="dip"))
    assert editor.lines_with("dip") == ['dip = ""', 'Cone.new("").scoop(1, sauce: dip) if defined?(dip)']


def test_warns_of_uses_that_it_cannot_be_sure_of(start):
    editor = start({"a.rb": "def a(thing) = thing.scoop\n"})
    edit = editor.ask("rename", CONE, "sc^oop", new_name="add")
    assert editor.uri("a.rb") not in edit.changes
    assert editor.client.messages[0].message.endswith("a.rb:1")


def test_prepares(editor):
    prepared = editor.ask("prepareRename", CONE, "@fla^vour")
    assert (editor.covered(CONE, prepared.range), prepared.placeholder) == ("flavour", "flavour")


@pytest.mark.parametrize(
    "place, new, reason",
    [
        ("up^case", "shout", "defined in Ruby itself"),
        ("ch^ill", "cool", "defined in an RBI file"),
        ("sc^oop", "price", "already a `Cone#price`"),
        ("^label", "cone", "already a `cone`"),
        ("^label", "end", "cannot be the name of a variable"),
        ("MO^ST", "most", "cannot be the name of a constant"),
        ("sc^oop", "a; b", "cannot be the name of a method"),
    ],
)
def test_refuses(editor, place, new, reason):
    with pytest.raises(JsonRpcException, match=reason):
        editor.ask("rename", TILL, place, new_name=new)


def test_refuses_while_a_use_may_be_hidden(start):
    editor = start({"a.rb": "Cone.new('').scoop(\n"})
    with pytest.raises(JsonRpcException, match="`a.rb` has a syntax error"):
        editor.ask("rename", CONE, "sc^oop", new_name="add")
