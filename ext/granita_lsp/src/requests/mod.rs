//! The answers to requests.

mod completion;
mod fixes;
mod mending;
mod navigation;
mod references;
mod symbols;
mod types;

use granita_check::Program;
use granita_check::editor::{Home, Occurrence, find_word, stem};
use granita_syntax::{FileId, Location, Span};
use lsp_server::{ErrorCode, Request};
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::client::Client;
use crate::diagnostics::{self, Published};
use crate::inbox::Inbox;
use crate::protocol::{Answer, Range, failure, parameter, refusal};
use crate::workspace::Workspace;
use crate::{comments, text::Text};

pub struct Context<'a> {
    pub workspace: &'a mut Workspace,
    pub client: &'a Client,
    pub inbox: &'a Inbox,
    pub published: &'a mut Published,
    pub request: &'a Request,
}

pub fn answer(context: &mut Context<'_>) -> Answer {
    let (in_file, is_typing): (fn(&mut Context<'_>, FileId) -> Answer, _) = match context.request.method.as_str() {
        "textDocument/completion" => (completion::complete, true),
        "textDocument/signatureHelp" => (completion::help_with_call, true),
        "textDocument/hover" => (types::hover, false),
        "textDocument/inlayHint" => (types::hints, false),
        "textDocument/definition" => (navigation::definition, false),
        "textDocument/typeDefinition" => (navigation::type_definition, false),
        "textDocument/implementation" => (navigation::implementation, false),
        "textDocument/references" => (references::references, false),
        "textDocument/documentHighlight" => (references::highlights, false),
        "textDocument/prepareRename" => (references::prepare_rename, false),
        "textDocument/rename" => (references::rename, false),
        "textDocument/documentSymbol" => (symbols::in_document, false),
        "textDocument/codeAction" => (fixes::quick_fixes, false),
        "sorbet/showSymbol" => (symbols::at_cursor, false),
        "workspace/symbol" => return context.catch_up().and_then(|()| symbols::in_workspace(context)),
        other => return Err(refusal(ErrorCode::MethodNotFound, format!("There is no method `{other}`"))),
    };
    let uri: String = context.parameter("/textDocument/uri")?;
    let (workspace, key) = (&*context.workspace, context.workspace.key_at(&uri));
    let document = workspace.document(&key).filter(|_| is_typing && workspace.program.is_some());
    let cursor = document.map(|document| context.cursor_in(&document.text)).transpose()?;
    // A half-typed line could only take declarations away from the program.
    if !cursor.is_some_and(|cursor| workspace.lacks_only_typing(&key, cursor)) {
        context.catch_up()?;
    }
    match (context.workspace.id_of(&key), context.workspace.document(&key)) {
        (Some(file), _) => in_file(context, file),
        // An editor asks about whatever is open, and would show its user each error.
        (None, Some(_)) => Ok(Value::Null),
        (None, None) => Err(refusal(ErrorCode::InvalidParams, format!("`{uri}` is neither open nor in the project"))),
    }
}

impl Context<'_> {
    fn catch_up(&mut self) -> Answer<()> {
        self.workspace.catch_up().map_err(failure)?;
        self.workspace.program.as_ref().map(drop).ok_or_else(|| failure("The project could not be loaded"))
    }

    fn program(&self) -> &Program {
        self.workspace.program.as_ref().expect("no request is answered without one")
    }

    fn parameter<T: DeserializeOwned>(&self, path: &str) -> Answer<T> {
        parameter(&self.request.params, path)
    }

    fn cursor_in(&self, text: &Text) -> Answer<u32> {
        Ok(text.offset(self.parameter("/position")?, self.client.encoding))
    }

    fn source(&self, file: FileId) -> &[u8] {
        &self.workspace.text(file).bytes
    }

    fn occurrences_at_cursor(&self, file: FileId) -> Answer<Vec<Occurrence>> {
        Ok(self.program().occurrences_at(file, self.source(file), self.cursor_in(self.workspace.text(file))?))
    }

    fn range(&self, file: FileId, span: Span) -> Range {
        self.workspace.text(file).range(span, self.client.encoding)
    }

    /// Without repeats.
    fn locations(&self, locations: impl IntoIterator<Item = Location>) -> Value {
        let mut seen = rustc_hash::FxHashSet::default();
        let locations = locations.into_iter().filter(|&location| seen.insert(location));
        locations.map(|location| diagnostics::location(self.workspace, self.client, location)).collect()
    }

    /// The name in a definition's header, or else all of that.
    fn name_in(&self, Home { header, name, .. }: Home) -> Location {
        let (source, name) = (self.source(header.file), name.as_str());
        let word = find_word(source, header.span, name).or_else(|| find_word(source, header.span, stem(name)));
        header.file.at(word.unwrap_or(header.span))
    }

    fn comment_on(&self, home: Home) -> String {
        comments::above(self.source(home.header.file), home.start)
    }
}
