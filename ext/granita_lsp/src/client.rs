//! What the editor can do, and what its user has chosen.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::text::Encoding;
use crate::uri;

const INFORMATION: u64 = 3;

pub struct Client {
    pub root: Option<PathBuf>,
    pub encoding: Encoding,
    capabilities: Value,
    /// Whether it wants `sorbet/showOperation`.
    pub shows_operations: bool,
    untyped: Untyped,
    pub untyped_severity: u64,
}

/// Where untyped code is marked.
#[derive(Clone, Copy)]
enum Untyped {
    Nowhere,
    OutsideTests,
    Everywhere,
}

impl Client {
    /// From the parameters of `initialize`.
    pub fn new(parameters: &Value) -> Self {
        let roots = ["/rootUri", "/workspaceFolders/0/uri"].into_iter();
        let root = roots.filter_map(|path| parameters.pointer(path)?.as_str()).find_map(uri::to_path);
        let mut client = Self {
            root,
            encoding: Encoding::Utf16,
            capabilities: parameters["capabilities"].clone(),
            shows_operations: false,
            untyped: Untyped::Nowhere,
            untyped_severity: INFORMATION,
        };
        if client.lists("/general/positionEncodings", "utf-8") {
            client.encoding = Encoding::Utf8;
        }
        client.configure(&parameters["initializationOptions"]);
        client
    }

    /// The settings have Sorbet's names. Those that are left out stay as they are.
    pub fn configure(&mut self, settings: &Value) {
        self.shows_operations = settings["supportsOperationNotifications"].as_bool().unwrap_or(self.shows_operations);
        let wanted = &settings["highlightUntyped"];
        self.untyped = match (wanted.as_bool(), wanted.as_str()) {
            (Some(false), _) | (_, Some("nowhere")) => Untyped::Nowhere,
            (Some(true), _) | (_, Some("everywhere")) => Untyped::Everywhere,
            (_, Some("everywhere-but-tests")) => Untyped::OutsideTests,
            _ => self.untyped,
        };
        let severity = settings["highlightUntypedDiagnosticSeverity"].as_u64().filter(|it| (1..=4).contains(it));
        self.untyped_severity = severity.unwrap_or(self.untyped_severity);
    }

    /// `path` is from the project's folder.
    pub fn marks_untyped_in(&self, path: &Path) -> bool {
        let is_test =
            |part: &str| matches!(part, "test" | "spec") || part.ends_with("_test.rb") || part.ends_with("_spec.rb");
        match self.untyped {
            Untyped::Nowhere => false,
            Untyped::OutsideTests => !path.iter().any(|part| is_test(&part.to_string_lossy())),
            Untyped::Everywhere => true,
        }
    }

    /// Whether the capability at a path such as `/workspace/applyEdit` is there.
    pub fn can(&self, path: &str) -> bool {
        self.capabilities.pointer(path).is_some_and(|it| it.is_object() || *it == true)
    }

    /// Markdown, or else `plain`, by the formats that the capability at `path` lists.
    pub fn markup(&self, path: &str, markdown: &str, plain: &str) -> Value {
        match self.lists(path, "markdown") {
            true => json!({ "kind": "markdown", "value": markdown }),
            false => json!({ "kind": "plaintext", "value": plain }),
        }
    }

    fn lists(&self, path: &str, item: &str) -> bool {
        self.capabilities.pointer(path).and_then(Value::as_array).is_some_and(|list| list.iter().any(|it| it == item))
    }
}
