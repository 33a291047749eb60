//! A file that is read against the program without being declared in it.

use std::sync::{Arc, OnceLock};

use granita_syntax::outline::Scope;
use granita_syntax::tree::ClassKind;
use granita_syntax::{FileId, ParsedFile, Reporter};

use crate::Program;
use crate::program::File;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Definition, Method, MethodId, Symbol, Visibility};

/// Half-typed code, mended just enough to parse. It is the program's last file until it is dropped, and no look-up
/// finds its methods.
pub struct Draft<'a> {
    pub(super) program: &'a mut Program,
    pub(super) file: FileId,
    declared_methods: usize,
}

impl<'a> Draft<'a> {
    pub fn new(program: &'a mut Program, parsed: ParsedFile) -> Self {
        let (parsed, file) = (Arc::new(parsed), FileId(program.files.len() as u32));
        program.files.push(File::new(Arc::clone(&parsed)));
        let mut draft = Self { declared_methods: program.symbols.methods.len(), program, file };
        for scope in &parsed.outline.scopes {
            let class = scope.parent.map_or(ClassId::ROOT, |parent| draft.class_opened_by(scope, parent));
            draft.program.files[file.index()].scopes.push(class);
        }
        (0..parsed.outline.methods.len() as u32).for_each(|index| draft.add_method(Definition { file, index }));
        draft
    }

    /// The class around it stands in for one that the program does not have.
    fn class_opened_by(&self, scope: &Scope, parent: u32) -> ClassId {
        let lexical = Lexical { file: self.file, scope: parent };
        match self.program.resolve_constant(lexical, &scope.name, &mut Reporter::silent()) {
            _ if scope.kind == ClassKind::Singleton => {
                self.program.symbols.singleton_of(self.program.class_at(lexical))
            }
            Some(Symbol::Class(class)) => class,
            _ => self.program.class_at(lexical),
        }
    }

    fn add_method(&mut self, definition: Definition) {
        let method = self.program.method_definition(definition);
        let owner = match self.program.class_at(Lexical { file: self.file, scope: method.scope }) {
            class if method.is_singleton => self.program.symbols.singleton_of(class),
            ClassId::ROOT => ClassId::OBJECT,
            class => class,
        };
        let symbol = Method {
            name: method.definition.name,
            owner,
            location: self.file.at(method.definition.header),
            visibility: Visibility::Public,
            alias_of: None,
            is_in_rbi: false,
            definition: Some(definition),
            signatures: OnceLock::new(),
        };
        self.program.files[self.file.index()].methods.push(MethodId(self.program.symbols.methods.len() as u32));
        self.program.symbols.methods.push(symbol);
    }
}

impl Drop for Draft<'_> {
    fn drop(&mut self) {
        self.program.files.truncate(self.file.index());
        self.program.symbols.methods.truncate(self.declared_methods);
    }
}
