//! What the editor tells the server.

use std::sync::Arc;

use serde_json::{Value, json};

use super::Server;
use crate::protocol::{Answer, Change, Resource, failure, parameter};
use crate::text::Text;
use crate::transport::Outbox;
use crate::workspace::Document;

const WATCHED_FILES: &str = "workspace/didChangeWatchedFiles";

impl Server<'_> {
    pub(super) fn take_notice(&mut self, method: &str, parameters: &Value) -> Answer<()> {
        match method {
            "initialized" => self.ask_to_watch(),
            "textDocument/didOpen" => {
                let text = Text::new(parameter::<String>(parameters, "/textDocument/text")?.into());
                self.set_text(parameters, Arc::new(text))?;
            }
            "textDocument/didChange" => self.change(parameters)?,
            "textDocument/didClose" => {
                let key = self.workspace.key_at(&parameter::<String>(parameters, "/textDocument/uri")?);
                self.workspace.set_document(key, None);
            }
            WATCHED_FILES => {
                for Resource { uri } in parameter::<Vec<_>>(parameters, "/changes")? {
                    self.workspace.touch(&self.workspace.key_at(&uri));
                }
                self.look_at_disk();
            }
            "workspace/didChangeConfiguration" => {
                self.client.configure(&parameters["settings"]);
                self.workspace.forget_open_verdicts();
            }
            _ => {}
        }
        Ok(())
    }

    /// An editor that watches files tells of a change sooner than the server's own looks find it.
    fn ask_to_watch(&self) {
        if self.client.can("/workspace/didChangeWatchedFiles/dynamicRegistration") {
            let watchers = ["**/*.{rb,rbi}", "**/sorbet/config"].map(|pattern| json!({ "globPattern": pattern }));
            let registration =
                json!({ "id": "files", "method": WATCHED_FILES, "registerOptions": { "watchers": watchers } });
            Outbox.request("client/registerCapability", json!({ "registrations": [registration] }));
        }
    }

    fn change(&mut self, parameters: &Value) -> Answer<()> {
        let uri: String = parameter(parameters, "/textDocument/uri")?;
        let document = self.workspace.document(&self.workspace.key_at(&uri));
        let old = Arc::clone(&document.ok_or_else(|| failure(format!("`{uri}` is not open")))?.text);
        let apply = |old: Arc<Text>, Change { range, text }| match range {
            Some(range) => Arc::new(old.replaced(old.span(range, self.client.encoding), text.as_bytes())),
            None => Arc::new(Text::new(text.into())),
        };
        let new = parameter::<Vec<Change>>(parameters, "/contentChanges")?.into_iter().fold(old, apply);
        self.set_text(parameters, new)
    }

    fn set_text(&mut self, parameters: &Value, text: Arc<Text>) -> Answer<()> {
        let uri: String = parameter(parameters, "/textDocument/uri")?;
        let version = parameter::<Option<_>>(parameters, "/textDocument/version")?.unwrap_or_default();
        self.workspace.set_document(self.workspace.key_at(&uri), Some(Document { uri, version, text }));
        Ok(())
    }
}
