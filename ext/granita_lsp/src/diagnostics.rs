//! Errors as the protocol has them, and which of them the editor has been told.

use std::hash::BuildHasher;
use std::path::PathBuf;

use granita_syntax::{Diagnostic, FileId, Location, Place};
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde_json::{Value, json};

use crate::client::Client;
use crate::protocol::Range;
use crate::transport::Outbox;
use crate::workspace::Workspace;

pub const ERROR: u64 = 1;

/// By the key of each file that the editor shows something for: its URI, and a hash of what it shows.
#[derive(Default)]
pub struct Published(FxHashMap<PathBuf, (String, u64)>);

impl Published {
    /// An open file is always answered for, so that the editor knows which version the errors are about.
    pub fn update(&mut self, workspace: &Workspace, client: &Client, id: FileId) {
        let file = &workspace.files[id.index()];
        let Some(verdict) = &file.verdict else { return };
        let errors = verdict.errors.iter().map(|error| (error, ERROR));
        let all = errors.chain(verdict.untyped.iter().map(|usage| (usage, client.untyped_severity)));
        let list: Vec<_> = all.map(|(it, severity)| to_json(workspace, client, id, it, severity)).collect();

        let version = workspace.document(&file.key).map(|document| document.version);
        let old = self.0.remove(&file.key);
        if list.is_empty() && old.is_none() && version.is_none() {
            return;
        }
        let new = (workspace.uri(id), FxBuildHasher.hash_one(&list));
        if let Some((other, _)) = old.as_ref().filter(|old| old.0 != new.0) {
            publish(other, None, &[]);
        }
        if version.is_some() || old.as_ref() != Some(&new) {
            publish(&new.0, version, &list);
        }
        if !list.is_empty() {
            self.0.insert(file.key.clone(), new);
        }
    }

    /// Takes back the errors of files that are no longer in the project.
    pub fn retract_gone(&mut self, workspace: &Workspace) {
        self.0.extract_if(|key, _| workspace.id_of(key).is_none()).for_each(|(_, (uri, _))| publish(&uri, None, &[]));
    }
}

fn publish(uri: &str, version: Option<i64>, diagnostics: &[Value]) {
    let mut parameters = json!({ "uri": uri, "diagnostics": diagnostics });
    if let Some(version) = version {
        parameters["version"] = version.into();
    }
    Outbox.notify("textDocument/publishDiagnostics", parameters);
}

/// A note that points somewhere is related information, and any other is a further line of the message.
pub fn to_json(workspace: &Workspace, client: &Client, file: FileId, error: &Diagnostic, severity: u64) -> Value {
    let can_relate = client.can("/textDocument/publishDiagnostics/relatedInformation");
    let (mut message, mut related) = (error.message.clone(), Vec::new());
    for note in &error.notes {
        if note.places.is_empty() || !can_relate {
            message.extend(["\n", &note.message]);
            continue;
        }
        for place in &note.places {
            let at = match *place {
                Place::Here(span) => file.at(span),
                Place::Elsewhere(location) => location,
            };
            related.push(json!({ "location": location(workspace, client, at), "message": note.message }));
        }
    }
    let (range, code) = (range_of(workspace, client, file, error), error.code.number);
    let mut value =
        json!({ "range": range, "severity": severity, "code": code, "source": "granita", "message": message });
    if client.can("/textDocument/publishDiagnostics/codeDescriptionSupport") {
        value["codeDescription"] = json!({ "href": workspace.project.link(code) });
    }
    if !related.is_empty() {
        value["relatedInformation"] = related.into();
    }
    value
}

/// An error about the whole file stands at its start.
pub fn range_of(workspace: &Workspace, client: &Client, file: FileId, error: &Diagnostic) -> Range {
    if error.span.start == u32::MAX {
        Range::default()
    } else {
        workspace.text(file).range(error.span, client.encoding)
    }
}

pub fn location(workspace: &Workspace, client: &Client, at: Location) -> Value {
    json!({ "uri": workspace.uri(at.file), "range": workspace.text(at.file).range(at.span, client.encoding) })
}
