"""An editor for the tests. pytest-lsp speaks the protocol, and holds each message to its types and capabilities."""

import asyncio
import os
import re
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcMethodNotFound

PROGRAM = os.environ.get("GRANITA", str(Path(__file__).parents[2] / "libexec/granita"))
PATIENCE = 60


def write_files(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(text.encode())


class Editor:
    """A place in a file is given as some of its text, with `^` for the cursor."""

    def __init__(self, root, arguments=("lsp",), client="neovim@v0.11.0", encoding="utf-16", settings=None, cwd=None):
        self.root, self.encoding = root, encoding
        self.texts, self.version, self.is_busy, self.registered = {}, 0, False, []
        self.loop = asyncio.new_event_loop()
        self.client = pytest_lsp.make_test_lsp_client()

        @self.client.feature("sorbet/showOperation")
        def show_operation(params):
            self.is_busy = params.status == "start"

        @self.client.feature(types.CLIENT_REGISTER_CAPABILITY)
        def register(params):
            self.registered += [registration.method for registration in params.registrations]

        capabilities = pytest_lsp.client_capabilities(client)
        capabilities.general = types.GeneralClientCapabilities(position_encodings=[encoding])
        options = {"supportsOperationNotifications": True} | (settings or {})
        params = types.InitializeParams(capabilities, root_uri=root.as_uri(), initialization_options=options)
        self.wait(self.client.start_io(PROGRAM, *arguments, cwd=cwd or root))
        self.capabilities = self.wait(self.client.initialize_session(params)).capabilities

    def wait(self, coroutine):
        return self.loop.run_until_complete(asyncio.wait_for(coroutine, PATIENCE))

    def until(self, condition):
        async def poll():
            while not condition():
                await asyncio.sleep(0.002)

        self.wait(poll())

    def quit(self):
        self.wait(self.client.shutdown_session())
        assert self.client._server.returncode == 0
        self.wait(self.client.stop())
        self.loop.close()

    def request(self, method, params):
        return self.wait(self.client.protocol.send_request_async(method, params))

    def settle(self):
        """Waits until the server has read all that was sent, and has published what follows from it."""
        try:
            self.request("$/nothing", None)
        except JsonRpcMethodNotFound:
            self.until(lambda: not self.is_busy)

    def uri(self, name):
        return (self.root / name).as_uri()

    def name(self, uri):
        path = Path(unquote(urlparse(uri).path))
        return str(path.relative_to(self.root) if path.is_relative_to(self.root) else path)

    def document(self, name):
        return types.TextDocumentIdentifier(self.uri(name))

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.root / name).read_bytes().decode()

    def open(self, name, text=None):
        self.texts[name] = self.text(name) if text is None else text
        item = types.TextDocumentItem(self.uri(name), "ruby", self.version, self.texts[name])
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.document(name)))

    def replace(self, name, old, new):
        start = self.text(name).index(old)
        self.splice(name, start, start + len(old), new)

    def splice(self, name, start, end, new):
        if name not in self.texts:
            self.open(name)
        text, self.version = self.texts[name], self.version + 1
        where = types.Range(self.position(text, start), self.position(text, end))
        self.texts[name] = text[:start] + new + text[end:]
        document = types.VersionedTextDocumentIdentifier(self.version, self.uri(name))
        change = types.TextDocumentContentChangePartial(where, new)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def tell_of_change(self, name):
        event = types.FileEvent(self.uri(name), types.FileChangeType.Changed)
        self.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))

    def width(self, text):
        return len(text.encode()) if self.encoding == "utf-8" else len(text.encode("utf-16-le")) // 2

    def position(self, text, index):
        return types.Position(text.count("\n", 0, index), self.width(text[text.rfind("\n", 0, index) + 1 : index]))

    def index(self, text, position):
        lines = text.split("\n")
        line = lines[position.line]
        column = next(end for end in range(len(line) + 1) if self.width(line[:end]) == position.character)
        return sum(len(line) + 1 for line in lines[: position.line]) + column

    def ask(self, method, name, place, **params):
        text = self.text(name)
        return self.ask_at(method, name, text.index(place.replace("^", "")) + place.index("^"), **params)

    def ask_at(self, method, name, index, **params):
        method = method if "/" in method else f"textDocument/{method}"
        position = self.position(self.text(name), index)
        make = types.METHOD_TO_TYPES.get(method, (None, None, types.TextDocumentPositionParams))[2]
        return self.request(method, make(text_document=self.document(name), position=position, **params))

    def covered(self, name, where):
        text = self.text(name)
        return text[self.index(text, where.start) : self.index(text, where.end)]

    def show(self, location):
        """Such as `lib/cone.rb:4 Cone`."""
        name = self.name(location.uri)
        return f"{name}:{location.range.start.line + 1} {self.covered(name, location.range)}"

    def diagnostics(self):
        self.settle()
        return {self.name(uri): list(found) for uri, found in self.client.diagnostics.items() if found}

    def errors(self):
        """Each as `lib/till.rb:9 7003`."""
        found = self.diagnostics().items()
        return sorted(f"{name}:{it.range.start.line + 1} {it.code}" for name, errors in found for it in errors)

    def apply(self, edit):
        for uri, edits in edit.changes.items():
            name = self.name(uri)
            text = self.text(name)
            splices = [(self.index(text, it.range.start), self.index(text, it.range.end), it.new_text) for it in edits]
            for splice in reversed(sorted(splices, key=lambda splice: splice[0])):
                self.splice(name, *splice)

    def lines_with(self, word):
        names = sorted(str(path.relative_to(self.root)) for path in self.root.rglob("*.rb*"))
        return [line.strip() for name in names for line in self.text(name).splitlines() if re.search(word, line)]
