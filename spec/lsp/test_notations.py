import pytest
from editor import write_files

CUP, SIGNATURES, SHOP = "lib/cup.rb", "sig/cup.rbs", "lib/shop.rb"
DESCRIBED = {
    "sorbet/config": "lib\n--rbs=sig\n--ts\n",
    SIGNATURES: "class Cup\n  def size: -> Integer\nend\n",
    CUP: "# typed: true\nclass Cup\n  def size = 3\n\n  ts '#label / -> String'\n  def label = 'cup'\nend\n",
    SHOP: "# typed: true\nCup.new.size.even?\nCup.new.label.upcase\n",
}


@pytest.fixture
def editor(start):
    return start(base=DESCRIBED)


def test_a_body_is_held_to_its_rbs_file(editor):
    assert editor.errors() == []
    editor.replace(CUP, "3", "'three'")
    assert editor.errors() == ["lib/cup.rb:3 7005"]


def test_an_edit_of_an_rbs_file_reaches_the_body_and_its_callers(editor):
    editor.replace(SIGNATURES, "Integer", "String")
    assert editor.errors() == ["lib/cup.rb:3 7005", "lib/shop.rb:2 7003"]
    editor.close(SIGNATURES)
    assert editor.errors() == []


def test_an_edit_of_a_ts_annotation_reaches_the_body_and_its_callers(editor):
    editor.replace(CUP, "String", "Integer")
    assert editor.errors() == ["lib/cup.rb:6 7005", "lib/shop.rb:3 7003"]


def test_a_malformed_rbs_file_is_reported_until_it_is_mended(editor):
    editor.replace(SIGNATURES, "->", "(->")
    assert editor.errors() == ["sig/cup.rbs:2 3550"]
    editor.replace(SIGNATURES, "(->", "->")
    assert editor.errors() == []


def test_notices_a_new_rbs_file_on_disk(editor):
    editor.settle()
    write_files(editor.root, {"sig/more.rbs": "class Cup\n  def lid: -> Missing\nend\n"})
    editor.until(lambda: any(editor.client.diagnostics.values()))
    assert editor.errors() == ["sig/more.rbs:2 5002"]


def test_hover_shows_a_described_type(editor):
    assert "Integer" in editor.ask("hover", SHOP, "si^ze").contents.value
