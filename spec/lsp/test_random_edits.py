"""After any edits, the server says what a fresh `granita tc` does. docs/development.md has the switches."""

import json
import os
import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import SHOP
from editor import PROGRAM, write_files
from lsprotocol import types

SEEDS = range(*map(int, os.environ.get("SEEDS", "0..4").split("..")))
STEPS = int(os.environ.get("STEPS", "60"))
PROJECT = os.environ.get("PROJECT")
MOST_FILES_EDITED = 12

UNIT = (Path(__file__).parents[2] / "bench/checker/shop.rb.txt").read_text()
FILES = SHOP | {f"lib/shop{n}.rb": UNIT.replace("%N", str(n)).replace("%M", str(1 - n)) for n in range(2)}
FILES["lib/waffle.rb"] = """\
# typed: true
class Waffle < Cone
  alias cost price
  LIMITS = [1, 2].freeze

  sig { override.returns(Integer) }
  def price = super + @flavour.size + MOST

  def to_a = [flavour]
end
"""
FILES["lib/day.rb"] = """\
# typed: true
waffle = Waffle.new("lemon 🍋")
first, = *waffle
T.reveal_type([first, waffle.cost, Waffle::LIMITS, Shop0::Till.new([]).total, Till.new.sell(waffle, nil)])
"""

TYPES = ["String", "Integer", "T.nilable(String)", "T::Array[Integer]", "T.untyped", "Symbol", "Pathname", "Missing"]
LINES = [
    "", "# é 🍧", "private", "end", "if true", "abstract!", "final!", "include Comparable", "extend T::Sig",
    "def price = ''", "def to_a = [1]", "def initialize(a, b); end", "def self.new = 1", "def upcase = 1",
    "sig { returns(String) }", "sig { abstract.void }; def melt; end", "sig(:final) { void }; def scoop; end",
    "alias cost hash", "private :price", "attr_reader :flavour", "@flavour = T.let(1, Integer)", "MOST = ''",
    "Date.today.to_time", "1.to_json", "JSON", "Set.new.melt", "'a'.shellescape", "Shellwords", "Time.now.iso8601",
    "class String; def melt; end; end", "class Cone < Till; end", "T.reveal_type(self)", "melt(",
]  # fmt: skip


def choose_edit(chance, text, texts):
    """Gives a start, an end and the text for them."""
    line = chance.choice(list(re.finditer(r"^.*\n?", text, re.M)))
    pick = lambda pattern, text: chance.choice(list(re.finditer(pattern, text, re.M)) or [line])
    word, other = pick(r"\w+", text), chance.choice(texts)
    return chance.choice(
        [
            (*pick(r"^.*(sig|def|attr_|include|alias| = ).*\n", text).span(), ""),
            (line.start(), line.start(), chance.choice(LINES) + "\n"),
            (line.start(), line.start(), chance.choice(LINES) + "\n"),
            (line.start(), line.start(), pick(r"^.*\n", other)[0]),
            (*word.span(), pick(r"\w+", other)[0]),
            (word.end(), word.end(), chance.choice("s.(, ")),
            (*pick(r"(?:(?<=returns\()|(?<=: )|(?<=, ))[A-Z][\w:]*(?=[,)])", text).span(), chance.choice(TYPES)),
            (*pick(r"(?<=returns\()[A-Z][\w:]*(?=\))", text).span(), chance.choice(TYPES)),
            (*pick(r"(?<=def )\w+", text).span(), pick(r"(?<=def )\w+", other)[0]),
            (*pick(r"(?<=typed: )\w+|(?<= = )\d+", text).span(), chance.choice(["false", "true", "strict", "ignore"])),
        ]
    )


def said_by_server(editor):
    def place(name, where):
        text = editor.text(name)
        index = editor.index(text, where.start)
        return name, where.start.line + 1, index - text.rfind("\n", 0, index)

    def describe(name, it):
        notes = [(editor.name(note.location.uri), note) for note in it.related_information or []]
        notes = [(note.message, place(name, note.location.range)) for name, note in notes if not name.startswith("/")]
        return place(name, it.range), it.code, it.message, notes

    return sorted(describe(name, it) for name, errors in editor.diagnostics().items() for it in errors)


def said_by_tc(folder):
    place = lambda it: (it["path"], it.get("line", 1), it.get("column", 1))

    def describe(it):
        lines = [it["message"], *(note["message"] for note in it["notes"] if not note["places"])]
        places = [(note["message"], place(at)) for note in it["notes"] for at in note["places"]]
        return place(it), it["code"], "\n".join(lines), [note for note in places if note[1][0][0] not in "</"]

    output = subprocess.run([PROGRAM, "tc", "--format=json"], cwd=folder, capture_output=True).stdout
    return sorted(map(describe, json.loads(output)["errors"]))


def ask_anything(chance, editor, name):
    """No answer may be an error, or leave a trace."""
    methods = ["hover", "completion", "signatureHelp", "definition", "typeDefinition", "documentHighlight"]
    editor.ask_at(chance.choice(methods), name, chance.randint(0, len(editor.text(name))))
    editor.request("textDocument/documentSymbol", types.DocumentSymbolParams(editor.document(name)))


@pytest.mark.parametrize("seed", SEEDS)
def test_agrees_with_a_fresh_check(start, tmp_path, seed):
    chance, saved = random.Random(seed), tmp_path / "saved"
    for folder in [tmp_path / "a shop é", saved]:
        shutil.copytree(PROJECT, folder, symlinks=True) if PROJECT else write_files(folder, FILES)
    editor = start(base={}, client="visual-studio-code")
    names = sorted(str(it.relative_to(saved)) for it in saved.rglob("*.rb*") if it.is_file() and b" sig " in it.read_bytes())
    names = chance.sample(names, min(len(names), MOST_FILES_EDITED))
    originals = {name: editor.text(name) for name in names}

    def save(name, text):
        if name in editor.texts:
            editor.close(name)
        (editor.root / name).unlink(missing_ok=True) if text is None else write_files(editor.root, {name: text})
        editor.tell_of_change(name)

    def act(name, dice):
        exists = name in editor.texts or (editor.root / name).exists()
        if not exists:
            save(name, originals[name])
        elif dice < 0.03:
            save(name, None)
        elif dice < 0.06 and name in editor.texts:
            editor.close(name)
        elif dice < 0.35:
            editor.splice(name, 0, len(editor.text(name)), originals[name])
        else:
            text = editor.text(name)
            begin, end, new = choose_edit(chance, text, list(originals.values()))
            save(name, text[:begin] + new + text[end:]) if dice < 0.45 else editor.splice(name, begin, end, new)
            if dice > 0.7:
                ask_anything(chance, editor, name)
        exists = name in editor.texts or (editor.root / name).exists()
        write_files(saved, {name: editor.text(name)}) if exists else (saved / name).unlink()

    for step in range(STEPS):
        for _ in range(chance.choice([1, 1, 1, 3])):
            act(chance.choice(names), chance.random())
        assert said_by_server(editor) == said_by_tc(saved), f"after step {step}"
    assert editor.client.messages == editor.client.log_messages == []
