import pytest
from lsprotocol import types

TILL, CONE, PRICED = "lib/till.rb", "lib/cone.rb", "lib/priced.rb"


@pytest.mark.parametrize(
    "name, place, parts",
    [
        (TILL, "bigger.pr^ice", ["Cone#price", "sig { override.returns(Integer) }", "What it costs.\n\nIn cents."]),
        (TILL, "^label =", ["label: String"]),
        (TILL, "if sp^are", ["spare: T.nilable(Cone)"]),
        (TILL, "sp^are.price", ["spare: Cone\n"]),
        (TILL, "cone: C^one", ["class Cone", "A wafer, with ice cream."]),
        (TILL, "MO^ST", ["Cone::MOST: Integer"]),
        (TILL, "sa^uce:", ["sauce: T.nilable(String)"]),
        (TILL, "ch^ill", ["def self.chill(what)", "Makes it cold."]),
        (TILL, "up^case", ["String#upcase"]),
        (CONE, "@fl^avour", ["@flavour: String"]),
        (CONE, "def wr^ap", ["private def wrap(sauce)"]),
    ],
)
def test_hover(editor, name, place, parts):
    text = editor.ask("hover", name, place).contents.value
    assert [part for part in parts if part not in text] == [], text


def test_hover_has_nothing_for_a_comment(editor):
    assert editor.ask("hover", CONE, "wa^fer") is None


def test_hover_reads_rbs_comments_and_untyped_files(start):
    text = "# typed: false\n# Counts.\n#: (Array[String]) -> Integer\ndef tally(names) = names.first.size\n"
    editor = start({"a.rb": text}, arguments=["lsp", "--enable-experimental-rbs-comments"])
    assert editor.ask("hover", "a.rb", "ta^lly").contents.value.endswith("---\n\nCounts.")
    assert "T.nilable(String)" in editor.ask("hover", "a.rb", "fi^rst").contents.value
    assert "class String" in editor.ask("hover", "a.rb", "Str^ing").contents.value


@pytest.mark.parametrize(
    "method, name, place, found",
    [
        ("definition", TILL, "sc^oop", ["lib/cone.rb:25 scoop"]),
        ("definition", TILL, "fla^vour", ["lib/cone.rb:11 flavour"]),
        ("definition", TILL, "MO^ST", ["lib/cone.rb:8 MOST"]),
        ("definition", TILL, "(la^bel)", ["lib/till.rb:9 label"]),
        ("definition", TILL, "sa^uce", ["lib/cone.rb:25 sauce"]),
        ("definition", TILL, "ch^ill", ["sorbet/rbi/freezer.rbi:6 chill"]),
        ("definition", CONE, "include Pr^iced", ["lib/priced.rb:4 Priced"]),
        ("typeDefinition", TILL, "big^ger.price", ["lib/cone.rb:4 Cone"]),
        ("typeDefinition", TILL, "if sp^are", ["lib/cone.rb:4 Cone"]),
        ("implementation", PRICED, "def pr^ice", ["lib/cone.rb:22 price"]),
        ("implementation", PRICED, "module Pr^iced", ["lib/cone.rb:4 Cone"]),
    ],
)
def test_goes_to(editor, method, name, place, found):
    assert [editor.show(it) for it in editor.ask(method, name, place)] == found


@pytest.mark.parametrize("method, place, word", [("definition", "up^case", "upcase"), ("typeDefinition", "^label", "String")])
def test_goes_into_core_signatures(editor, method, place, word):
    [found] = editor.ask(method, TILL, place)
    assert found.uri.endswith("string.rbi") and editor.show(found).endswith(f" {word}")


def test_goes_to_the_assignment_of_an_undeclared_field(start):
    editor = start({"a.rb": "class A\n  def a = @b\n  def c = @b = 1\nend\n"})
    assert [editor.show(it) for it in editor.ask("definition", "a.rb", "@^b")] == ["a.rb:3 @b"]


def test_references(editor):
    def find(name, place, wants_definitions):
        found = editor.ask("references", name, place, context=types.ReferenceContext(wants_definitions))
        return [editor.show(it) for it in found]

    calls = ["lib/till.rb:11 price", "lib/till.rb:13 price"]
    assert find(CONE, "def pr^ice", False) == calls
    assert find(CONE, "def pr^ice", True) == ["lib/cone.rb:22 price", "lib/priced.rb:10 price", *calls]
    assert find(CONE, "MO^ST", False) == ["lib/till.rb:8 MOST"]
    editor.replace(TILL, "Freezer.chill(label)", "Cone.new(label)")
    assert find(CONE, "init^ialize", False) == ["lib/till.rb:10 new"]


def test_highlights(editor):
    found = editor.ask("documentHighlight", TILL, "big^ger.price")
    write, read = types.DocumentHighlightKind.Write, types.DocumentHighlightKind.Read
    assert [(it.range.start.line + 1, it.kind) for it in found] == [(8, write), (9, read), (13, read)]


def outline(symbols):
    return [(it.name, outline(it.children)) if it.children else it.name for it in symbols]


def test_document_symbols(editor):
    symbols = editor.request("textDocument/documentSymbol", types.DocumentSymbolParams(editor.document(CONE)))
    members = ["MOST", "flavour", "flavour=", "initialize", "@flavour", "price", "scoop", "wrap"]
    assert outline(symbols) == [("Cone", members)]


def test_workspace_symbols(editor):
    def find(query):
        found = editor.request("workspace/symbol", types.WorkspaceSymbolParams(query))
        return [(it.container_name, editor.show(it.location)) for it in found]

    assert find("scp") == [("Cone", "lib/cone.rb:25 scoop")]
    assert find("Priced#price") == [("Priced", "lib/priced.rb:10 price")]
    assert find("price")[-1] == ("", "lib/priced.rb:4 Priced")


def test_full_name_for_sorbets_extension(editor):
    assert editor.ask("sorbet/showSymbol", TILL, "sc^oop").name == "Cone#scoop"


def test_inlay_hints(editor):
    editor.replace(TILL, "    Freezer", "    plain = 1\n    label.chars.each { |char| char }\n    Freezer")
    whole = types.Range(types.Position(0, 0), types.Position(99, 0))
    hints = editor.request("textDocument/inlayHint", types.InlayHintParams(editor.document(TILL), whole))
    text = editor.text(TILL)
    shown = [text[: editor.index(text, it.position)].split()[-1] + it.label for it in hints]
    assert shown == ["bigger: Cone", "label: String", "|char: String"]
