//! Everything that is known about a program.

use std::sync::{Arc, OnceLock};

use granita_syntax::{Diagnostic, FileId, FileKind, Name, ParsedFile, Reporter, outline};
use rustc_hash::FxHashSet;

use crate::described::Described;
use crate::suggest::Dictionaries;
use crate::symbols::{ClassId, Definition, FieldId, MethodId, PerClass, Symbol, Symbols};
use crate::types::TypeStore;

/// The switches that change a verdict.
#[derive(Clone, Debug)]
pub struct CheckOptions {
    pub requires_ancestor: bool,
    pub typed_super: bool,
    pub ruby3_keyword_arguments: bool,
    pub out_of_order_constants: bool,
    pub uniquely_defined_behavior: bool,
    /// Whether to type what Sorbet leaves untyped or refuses: see docs/precise.md.
    pub precise: bool,
    /// Core classes that the project may give another superclass.
    pub redefinable_superclasses: Vec<String>,
    /// Whether it is an error to contradict the core files. A project's RBI files agree with the core that they were generated against, and
    /// so may differ from any other.
    pub is_core_binding: bool,
    /// Whether a name that is near a known one gets a fix.
    pub corrects_spelling: bool,
    /// A method such as `T.unsafe`, which fixes then put around any value that does not fit.
    pub unsafe_wrapper: Option<String>,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            requires_ancestor: false,
            typed_super: true,
            ruby3_keyword_arguments: false,
            out_of_order_constants: false,
            uniquely_defined_behavior: false,
            precise: false,
            redefinable_superclasses: Vec::new(),
            is_core_binding: false,
            corrects_spelling: true,
            unsafe_wrapper: None,
        }
    }
}

pub struct Program {
    pub options: CheckOptions,
    pub symbols: Symbols,
    pub(crate) types: TypeStore,
    pub(crate) files: Vec<File>,
    /// By owner and name.
    pub(crate) private_constants: FxHashSet<(ClassId, Name)>,
    pub(crate) allowed_methods: FxHashSet<(ClassId, Name)>,
    pub(crate) described: Described,
    pub(crate) final_method_names: FxHashSet<Name>,
    pub(crate) method_names: OnceLock<FxHashSet<Name>>,
    pub(crate) dictionaries: Dictionaries,
    pub(crate) abstract_methods: PerClass<Box<[MethodId]>>,
    /// Whether checks record their [`Reads`](crate::revise::Reads).
    pub(crate) is_edited: bool,
}

/// A parsed file, with the symbols that its outline declares.
pub(crate) struct File {
    /// Shared with the pass that fills in the rest.
    pub parsed: Arc<ParsedFile>,
    /// For each scope of the outline, the class that it opens: the root for the top level, and a singleton
    /// class for `class << self`.
    pub scopes: Vec<ClassId>,
    /// For each method of the outline.
    pub methods: Vec<MethodId>,
    /// For each constant of the outline, unless its name was taken.
    pub constants: Vec<Option<Symbol>>,
    /// For each field of the outline.
    pub fields: Vec<FieldId>,
    /// What was wrong with its declarations.
    pub diagnostics: Vec<Diagnostic>,
    /// Sorted indices, known once the file's check has begun.
    pub malformed_sigs: OnceLock<Vec<u32>>,
}

impl Program {
    /// A file's [`FileId`] is its index. Core files are declared first, wherever they stand.
    pub fn new(files: Vec<Arc<ParsedFile>>, options: CheckOptions) -> Self {
        let files = files.into_iter().map(File::new).collect();
        let (symbols, types, private_constants) = (Symbols::default(), TypeStore::new(), FxHashSet::default());
        let mut program = Self {
            options,
            symbols,
            types,
            files,
            private_constants,
            allowed_methods: FxHashSet::default(),
            described: Described::default(),
            final_method_names: FxHashSet::default(),
            method_names: OnceLock::new(),
            dictionaries: Dictionaries::default(),
            abstract_methods: PerClass::default(),
            is_edited: false,
        };
        crate::declare::declare(&mut program);
        program
    }

    /// Whether a project may contradict what `file` declares.
    pub(crate) fn gives_way(&self, file: FileId) -> bool {
        !self.options.is_core_binding && self.parsed(file).kind == FileKind::Core
    }

    pub fn parsed(&self, file: FileId) -> &ParsedFile {
        &self.files[file.index()].parsed
    }

    /// The class of each scope of a file's outline.
    pub fn classes_in(&self, file: FileId) -> &[ClassId] {
        &self.files[file.index()].scopes
    }

    /// The symbol of each method of a file's outline.
    pub fn methods_in(&self, file: FileId) -> &[MethodId] {
        &self.files[file.index()].methods
    }

    pub(crate) fn method_definition(&self, definition: Definition) -> &outline::Method {
        &self.parsed(definition.file).outline.methods[definition.index as usize]
    }

    pub(crate) fn constant_definition(&self, definition: Definition) -> &outline::Constant {
        &self.parsed(definition.file).outline.constants[definition.index as usize]
    }
}

impl File {
    pub fn new(parsed: Arc<ParsedFile>) -> Self {
        Self {
            parsed,
            scopes: Vec::new(),
            methods: Vec::new(),
            constants: Vec::new(),
            fields: Vec::new(),
            diagnostics: Vec::new(),
            malformed_sigs: OnceLock::new(),
        }
    }

    pub fn reporter(&self) -> Reporter {
        if self.parsed.kind == FileKind::Core { Reporter::silent() } else { Reporter::new(self.parsed.strictness) }
    }
}
