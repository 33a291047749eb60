//! Everything that is known about a program.

use granita_syntax::{Diagnostic, FileId, ParsedFile};

use crate::symbols::{ClassId, MethodId, Symbols};
use crate::types::TypeStore;

/// The switches that change a verdict.
#[derive(Clone, Debug)]
pub struct CheckOptions {
    pub requires_ancestor: bool,
    pub typed_super: bool,
    pub ruby3_keyword_arguments: bool,
    pub out_of_order_constants: bool,
    pub uniquely_defined_behavior: bool,
    /// Core classes that the project may give another superclass.
    pub redefinable_superclasses: Vec<String>,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            requires_ancestor: false,
            typed_super: true,
            ruby3_keyword_arguments: false,
            out_of_order_constants: false,
            uniquely_defined_behavior: false,
            redefinable_superclasses: Vec::new(),
        }
    }
}

pub struct Program {
    pub options: CheckOptions,
    pub symbols: Symbols,
    pub(crate) types: TypeStore,
    pub(crate) files: Vec<File>,
}

/// A parsed file, with the symbols that its outline declares.
pub(crate) struct File {
    pub parsed: ParsedFile,
    /// For each scope of the outline, the class that it opens: the root for the top level, and a singleton
    /// class for `class << self`.
    pub scopes: Vec<ClassId>,
    /// For each method of the outline.
    pub methods: Vec<MethodId>,
}

impl Program {
    /// A file's [`FileId`] is its index. Core files are declared first, wherever they stand.
    pub fn new(_files: Vec<ParsedFile>, _options: CheckOptions) -> Self {
        todo!()
    }

    pub fn parsed(&self, file: FileId) -> &ParsedFile {
        &self.files[file.index()].parsed
    }

    /// All of a file's errors, from every pass, in the order of the source.
    pub fn check_file(&self, _file: FileId) -> Vec<Diagnostic> {
        todo!()
    }
}
