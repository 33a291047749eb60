//! `initialize`, and what comes before it.

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

use crate::Loader;
use crate::client::Client;
use crate::inbox::{Event, Inbox};
use crate::protocol::{failure, refusal};
use crate::text::Encoding;
use crate::transport::Outbox;
use crate::workspace::{Places, Workspace};

/// Nothing if the editor leaves first.
pub fn accept(inbox: &Inbox, load: Loader<'_>) -> Result<Option<(Client, Workspace)>, String> {
    let request = loop {
        match inbox.pop(None) {
            Some(Event::Message(Message::Request(request))) if request.method == "initialize" => break request,
            Some(Event::Message(Message::Request(request))) => {
                Outbox.reply(request.id, Err(refusal(ErrorCode::ServerNotInitialized, "`initialize` must come first")));
            }
            Some(Event::Message(Message::Notification(it))) if it.method == "exit" => return Ok(None),
            Some(Event::Malformed(message)) => Outbox.reject(message),
            Some(Event::End) => return Ok(None),
            _ => {}
        }
    };
    let client = Client::new(&request.params);
    let workspace = load(client.root.as_deref()).and_then(|project| {
        let places = Places::new(client.root.as_deref());
        Workspace::new(project, places.map_err(|error| format!("Unable to find the current folder: {error}"))?)
    });
    let server = json!({ "name": "Granita", "version": env!("CARGO_PKG_VERSION") });
    let answer = workspace.as_ref().map(|_| json!({ "capabilities": capabilities(&client), "serverInfo": server }));
    Outbox.reply(request.id, answer.map_err(failure));
    Ok(Some((client, workspace?)))
}

fn capabilities(client: &Client) -> Value {
    const INCREMENTAL: u8 = 2;
    json!({
        "positionEncoding": if client.encoding == Encoding::Utf8 { "utf-8" } else { "utf-16" },
        "textDocumentSync": { "openClose": true, "change": INCREMENTAL },
        "hoverProvider": true,
        "definitionProvider": true,
        "typeDefinitionProvider": true,
        "implementationProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": { "prepareProvider": true },
        "completionProvider": { "triggerCharacters": [".", ":", "@"] },
        "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
        "documentSymbolProvider": true,
        "workspaceSymbolProvider": true,
        "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        "inlayHintProvider": true,
        "sorbetShowSymbolProvider": true,
    })
}
