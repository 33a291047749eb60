"""What no client library would send goes down the pipe as bytes."""

import json
import re
import subprocess

import pytest
from conftest import SHOP
from editor import PROGRAM, write_files
from lsprotocol import types
from pygls.exceptions import JsonRpcInternalError, JsonRpcInvalidParams

TILL = "lib/till.rb"


def frame(body):
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def message(method, id=None, /, **params):
    fields = {"jsonrpc": "2.0", "method": method, "params": params} | ({} if id is None else {"id": id})
    return frame(json.dumps(fields).encode())


INITIALIZE = message("initialize", "start", capabilities={})
SEARCH = message("workspace/symbol", "search", query="scoop")


@pytest.fixture
def converse(tmp_path):
    """Sends all at once. Gives the status, and the id and error code of each reply after that to `initialize`."""
    write_files(tmp_path, SHOP)

    def converse(*messages):
        run = subprocess.run([PROGRAM, "lsp"], cwd=tmp_path, input=b"".join(messages), capture_output=True, timeout=60)
        sent = [json.loads(body) for body in re.split(rb"Content-Length: \d+\r\n\r\n", run.stdout)[1:]]
        replies = [(it["id"], it.get("error", {}).get("code")) for it in sent if "method" not in it]
        return run.returncode, [reply for reply in replies if reply != ("start", None)]

    return converse


@pytest.mark.parametrize(
    "bad, reply",
    [
        (frame(b"{oops"), (None, -32700)),
        (frame(b'"\xff"'), (None, -32700)),
        (frame(b"[" * 100_000), (None, -32700)),
        (b"Content-Length: many\r\n\r\n{}", (None, -32700)),
        (b"Content-Length: 99999999999999\r\n\r\n", (None, -32700)),
        (b"Content-Length: 2\r\n\r\n{ too long }", (None, -32700)),
        (frame(b"[]"), (None, -32600)),
        (frame(b'{"id": 7}'), (7, -32600)),
        (message("textDocument/melt", 7), (7, -32601)),
        (message("textDocument/hover", 7, textDocument=3), (7, -32602)),
        (INITIALIZE, ("start", -32600)),
    ],
    ids=lambda value: str(value)[:40],
)
def test_replies_to_a_bad_message_and_goes_on(converse, bad, reply):
    assert converse(INITIALIZE, bad, SEARCH) == (0, [reply, ("search", None)])


def test_passes_over_a_bad_notification(converse):
    change = message("textDocument/didChange", textDocument={"uri": "file:///none.rb"}, contentChanges=[])
    assert converse(INITIALIZE, message("textDocument/didOpen"), change, SEARCH) == (0, [("search", None)])


def test_keeps_to_the_lifecycle(converse):
    replies = [("search", -32002), (1, None), ("search", -32600)]
    assert converse(SEARCH, INITIALIZE, message("shutdown", 1), SEARCH, message("exit")) == (0, replies)
    assert converse(INITIALIZE, message("exit")) == (1, [])


def test_says_why_it_cannot_start(converse, tmp_path):
    write_files(tmp_path, {"sorbet/config": "--dir=missing\n"})
    assert converse(INITIALIZE) == (1, [("start", -32803)])


def test_drops_cancelled_and_stale_requests(converse, tmp_path):
    """The first search loads the project, by when the rest has arrived."""
    document = {"uri": (tmp_path / TILL).as_uri(), "version": 1, "text": SHOP[TILL]}
    references = lambda id: message("textDocument/references", id, textDocument=document, position={"line": 7, "character": 20})
    change = message("textDocument/didChange", textDocument=document, contentChanges=[{"text": SHOP[TILL] + "\n"}])
    sent = [message("textDocument/didOpen", textDocument=document), SEARCH, references(1), references(2)]
    sent += [message("$/cancelRequest", id=1), change, references(3)]
    assert converse(INITIALIZE, *sent) == (0, [("search", None), (1, -32800), (2, -32801), (3, None)])


def test_an_unknown_file_is_an_error_unless_it_is_open(editor):
    params = types.HoverParams(editor.document("vendor/a.rb"), types.Position(0, 0))
    with pytest.raises(JsonRpcInvalidParams, match="neither open nor in the project"):
        editor.request("textDocument/hover", params)
    editor.open("vendor/a.rb", "Cone")
    assert editor.request("textDocument/hover", params) is None


def test_a_position_past_the_end_is_no_fault(editor):
    assert editor.request("textDocument/hover", types.HoverParams(editor.document(TILL), types.Position(999, 999))) is None


def test_outlives_a_panic(start):
    editor = start(arguments=["lsp", "--simulate-crash"])
    with pytest.raises(JsonRpcInternalError, match="simulated crash"):
        editor.ask("completion", TILL, "cone.^scoop")
    assert "Cone#scoop" in editor.ask("hover", TILL, "sc^oop").contents.value
    assert editor.errors() == ["lib/cone.rb:1 1001"]
