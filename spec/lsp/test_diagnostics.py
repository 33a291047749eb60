import shutil
import subprocess

import pytest
from editor import PROGRAM, write_files
from lsprotocol import types

TILL, CONE = "lib/till.rb", "lib/cone.rb"
FAULTY = "# typed: true\n1.melt\n"


@pytest.mark.parametrize("arguments", [["lsp"], ["tc", "--lsp"], ["typecheck", "--lsp", "--disable-watchman"]])
def test_reports_on_files_that_are_not_open(start, arguments):
    assert start({"lib/bad.rb": FAULTY}, arguments=arguments).errors() == ["lib/bad.rb:2 7003"]


def test_follows_typing(editor):
    editor.replace(TILL, "upcase", "upcas")
    [error] = editor.diagnostics()[TILL]
    assert (editor.covered(TILL, error.range), error.severity) == ("upcas", types.DiagnosticSeverity.Error)
    assert error.message.startswith("Method `upcas` does not exist on `String`")
    editor.replace(TILL, "upcas", "upcase")
    assert editor.errors() == []


def test_a_changed_sig_reaches_callers(editor):
    editor.replace(CONE, "count: Integer", "count: T::Array[Integer]")
    assert editor.errors() == ["lib/cone.rb:26 7003", "lib/till.rb:8 7002"]


def test_notes_follow_the_code_that_they_point_at(start):
    editor = start({"lib/bad.rb": "# typed: true\nCone.new(1)\n"}, client="visual-studio-code")
    places = lambda: [editor.show(it.location) for it in editor.diagnostics()["lib/bad.rb"][0].related_information]
    assert "lib/cone.rb:13 flavour:" in places()
    editor.replace(CONE, "  MOST", "\n\n  MOST")
    assert "lib/cone.rb:15 flavour:" in places()


def test_closing_goes_back_to_the_disk(editor):
    editor.replace(CONE, "MOST", "LEAST")
    assert editor.errors() == ["lib/till.rb:8 5002"]
    editor.close(CONE)
    assert editor.errors() == []


def test_checks_a_new_file_before_it_is_saved(editor):
    editor.open("lib/new.rb", FAULTY)
    editor.open("vendor/ignored.rb", FAULTY)
    assert editor.errors() == ["lib/new.rb:2 7003"]
    editor.close("lib/new.rb")
    assert editor.errors() == []


def test_notices_the_disk_by_itself(editor):
    editor.settle()
    write_files(editor.root, {"new/deep/bad.rb": FAULTY, CONE: editor.text(CONE).replace("MOST", "MAST")})
    editor.until(lambda: sum(map(len, editor.client.diagnostics.values())) == 2)
    assert editor.errors() == ["lib/till.rb:8 5002", "new/deep/bad.rb:2 7003"]
    shutil.rmtree(editor.root / "new")
    editor.until(lambda: not editor.client.diagnostics[editor.uri("new/deep/bad.rb")])


def test_asks_the_editor_to_watch_too(start):
    editor = start(client="visual-studio-code")
    editor.settle()
    assert editor.registered == ["workspace/didChangeWatchedFiles"]


def test_an_open_file_hides_the_one_on_disk(editor):
    editor.open(TILL)
    write_files(editor.root, {TILL: FAULTY})
    editor.tell_of_change(TILL)
    assert editor.errors() == []


def test_reads_a_changed_config_and_outlives_a_broken_one(start):
    editor = start({"lib/bad.rb": FAULTY, "vendor/bad.rb": FAULTY})
    for config, errors in [(".\n--ignore=bad.rb\n", []), (".\n--nonsense\n", []), ("vendor\n", ["vendor/bad.rb:2 7003"])]:
        write_files(editor.root, {"sorbet/config": config})
        editor.tell_of_change("sorbet/config")
        assert editor.errors() == errors
    assert ["`--nonsense` does not exist" in it.message for it in editor.client.messages] == [True]


def test_keeps_to_the_options_and_the_baseline(start):
    editor = start({"lib/bad.rb": FAULTY + "Missing\n"}, arguments=["lsp", "--suppress-error-code=5002"])
    assert editor.errors() == ["lib/bad.rb:2 7003"]
    subprocess.run([PROGRAM, "tc", "--write-baseline=known.json"], cwd=editor.root, check=True)
    editor = start({"lib/bad.rb": FAULTY + "2.melt\n"}, arguments=["lsp", "--baseline=known.json"])
    assert editor.errors() == ["lib/bad.rb:3 7003"]


def test_loads_and_drops_a_library_with_its_mention(start):
    editor = start({"lib/a.rb": "# typed: true\ndef a\n  nil\nend\n", "lib/b.rb": "# typed: true\n1.to_json\n"})
    without = editor.errors()
    editor.replace("lib/a.rb", "nil", "T.reveal_type(Base64.encode64(''))")
    assert editor.diagnostics()["lib/a.rb"][0].message.startswith("Revealed type: `String`")
    editor.replace("lib/a.rb", "T.reveal_type(Base64.encode64(''))", "JSON")
    assert editor.errors() == []
    editor.replace("lib/a.rb", "JSON", "nil")
    assert editor.errors() == without


def test_finds_the_project_from_another_folder_and_through_a_link(start, tmp_path):
    (tmp_path / "real").mkdir()
    (tmp_path / "a shop é").symlink_to(tmp_path / "real")
    editor = start({"lib/bad.rb": FAULTY}, cwd=tmp_path)
    editor.replace(TILL, "upcase", "upcas")
    assert editor.errors() == ["lib/bad.rb:2 7003", "lib/till.rb:9 7003"]


def test_marks_untyped_code_on_request(start):
    untyped = "# typed: true\nT.unsafe(1).melt\n"
    editor = start({"lib/a.rb": untyped, "spec/a_spec.rb": untyped}, settings={"highlightUntyped": True})
    editor.open("lib/a.rb")
    editor.open("spec/a_spec.rb")
    assert editor.errors() == ["lib/a.rb:2 7018", "spec/a_spec.rb:2 7018"]
    assert editor.diagnostics()["lib/a.rb"][0].severity == types.DiagnosticSeverity.Information
    for wanted, errors in [("everywhere-but-tests", ["lib/a.rb:2 7018"]), ("nowhere", [])]:
        settings = types.DidChangeConfigurationParams({"highlightUntyped": wanted})
        editor.client.workspace_did_change_configuration(settings)
        assert editor.errors() == errors


def quick_fixes(editor, name):
    [error] = editor.diagnostics()[name]
    params = types.CodeActionParams(editor.document(name), error.range, types.CodeActionContext([error]))
    return editor.request("textDocument/codeAction", params)


@pytest.mark.parametrize(
    "old, new, title, mended",
    [
        ("flavour.", "flavuor.", "Replace with `flavour`", "bigger.flavour.upcase"),
        (" if spare", " if cone.price > 1", "Wrap in `T.must`", "T.must(spare).price"),
    ],
)
def test_offers_autocorrects_as_quick_fixes(editor, old, new, title, mended):
    editor.replace(TILL, old, new)
    [fix] = quick_fixes(editor, TILL)
    editor.apply(fix.edit)
    assert (fix.title, editor.errors()) == (title, [])
    assert mended in editor.text(TILL)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_counts_positions_as_the_editor_does(start, encoding, ending):
    text = '# typed: true\n# 🍧\nglacé = "🍧👩‍🍳é"; glacé.upcase; "🍧".size\n'.replace("\n", ending)
    editor = start({"a.rb": text}, encoding=encoding)
    assert editor.capabilities.position_encoding == encoding
    editor.replace("a.rb", "size", "sizee")
    assert editor.covered("a.rb", editor.diagnostics()["a.rb"][0].range) == "sizee"
    assert editor.covered("a.rb", editor.ask("hover", "a.rb", "up^case").range) == "upcase"
    editor.apply(quick_fixes(editor, "a.rb")[0].edit)
    editor.apply(editor.ask("rename", "a.rb", "^glacé.", new_name="ice"))
    assert (editor.text("a.rb"), editor.errors()) == (text.replace("glacé", "ice"), [])
