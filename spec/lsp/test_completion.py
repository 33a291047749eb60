import pytest

TILL, CONE = "lib/till.rb", "lib/cone.rb"


def ask_while_typing(editor, method, typed, name=TILL, before="    Freezer", is_checked_first=False):
    """Types a line, in which `^` is the cursor if that is not at its end."""
    editor.open(name)
    start = editor.text(name).index(before)
    editor.splice(name, start, start, typed.replace("^", "") + "\n")
    if is_checked_first:
        editor.settle()
    return editor.ask_at(method, name, start + (typed + "^").index("^"))


def labels(completion):
    return [item.label for item in sorted(completion.items, key=lambda item: item.sort_text)]


@pytest.mark.parametrize("is_checked_first", [False, True])
@pytest.mark.parametrize(
    "typed, first",
    [
        ("cone.", ["flavour", "flavour=", "price", "scoop"]),
        ("spare&.sc", ["scoop"]),
        ("cone.sc^ramble(1)", ["scoop"]),
        ("if cone.pri", ["price"]),
        ('puts("#{[cone.fla', ["flavour"]),
        ("[cone].each do |one| one.pri", ["price"]),
        ("[cone].map(&:fla", ["flavour"]),
        ("cone.flavour.empt", ["empty?"]),
        ("Freezer.", ["chill"]),
        ("Cone::", ["MOST"]),
        ("Fre", ["Freezer"]),
        ("Shellw", ["Shellwords"]),
        ("big", ["bigger"]),
        ("sel", ["sell"]),
        ("cone.scoop(1, ", ["sauce:", "nuts:"]),
        ("cone.scoop(1, sauce: '', ^)", ["nuts:", "bigger"]),
        ("cone.scoop 1, nu", ["nuts:"]),
    ],
)
def test_completes(editor, typed, first, is_checked_first):
    completion = ask_while_typing(editor, "completion", typed, is_checked_first=is_checked_first)
    assert labels(completion)[: len(first)] == first


def test_keeps_private_methods_and_fields_to_their_class(editor):
    assert "wrap" not in labels(ask_while_typing(editor, "completion", "cone.wra"))
    assert labels(ask_while_typing(editor, "completion", "wra", CONE, "    self"))[0] == "wrap"
    assert labels(ask_while_typing(editor, "completion", "@", CONE, "    self")) == ["@flavour"]


@pytest.mark.parametrize("typed", ["# cone.", '"cone.^"', "cone.scoop(1, sauce:"])
def test_offers_nothing_where_no_name_can_stand(editor, typed):
    completion = ask_while_typing(editor, "completion", typed)
    assert completion is None or labels(completion) == []


def test_describes_a_candidate_and_replaces_what_was_typed(editor):
    item = ask_while_typing(editor, "completion", "cone.pri").items[0]
    assert (item.detail, item.documentation.value) == ("() -> Integer", "What it costs.")
    assert (editor.covered(TILL, item.text_edit.range), item.text_edit.new_text) == ("pri", "price")


def test_completes_types_in_a_sig(editor):
    assert labels(ask_while_typing(editor, "completion", "  sig { returns(Pri", CONE, "  private"))[0] == "Priced"


def test_writes_the_sig_of_the_next_method(editor):
    editor.replace(TILL, "  sig {", "  def label(cone) = Cone.new(cone).flavour\n\n  sig {")
    item = ask_while_typing(editor, "completion", "  si", before="  def label").items[0]
    assert (item.label, item.text_edit.new_text) == ("sig", "sig { params(cone: String).returns(String) }")


@pytest.mark.parametrize(
    "typed, active",
    [
        ("cone.scoop(", "Integer count"),
        ("cone.scoop(1, ^)", "?sauce: T.nilable(String)"),
        ("cone.scoop(1, nuts: ", "?nuts: T::Boolean"),
        ("cone.scoop 1, sauce: '', ", "?nuts: T::Boolean"),
        ("cone.scoop(cone.price^)", "Integer count"),
    ],
)
def test_signature_help(editor, typed, active):
    answer = ask_while_typing(editor, "signatureHelp", typed)
    signature = answer.signatures[answer.active_signature]
    assert signature.label == "scoop(Integer count, ?sauce: T.nilable(String), ?nuts: T::Boolean) -> Cone"
    assert signature.parameters[answer.active_parameter].label == active


def test_signature_help_for_new_and_after_a_call(editor):
    assert ask_while_typing(editor, "signatureHelp", "Cone.new(").signatures[0].label.startswith("new(String flavour)")
    assert ask_while_typing(editor, "signatureHelp", "cone.scoop(1)", before="    bigger =") is None
