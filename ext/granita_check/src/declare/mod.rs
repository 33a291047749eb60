//! Fills the symbol tables from the outlines. Most of this pass runs on one thread, so it leaves to
//! [`check`](crate::check) every error that can be found again later.

mod ancestors;
mod bounds;
mod classes;
mod constants;
mod described_members;
mod described_types;
mod linearize;
mod load_order;
mod method_tables;
mod methods;
mod type_members;

use std::sync::Arc;

use granita_syntax::code::Code;
use granita_syntax::outline::Outline;
use granita_syntax::{Diagnostic, FileId, FileKind, Location, ParsedFile, Reporter};

use crate::Program;
use crate::described::Nominally;

struct Declarer<'a> {
    program: &'a mut Program,
    /// Core files first.
    files: &'a [(FileId, Arc<ParsedFile>)],
    /// By [`FileId`].
    reporters: Vec<Reporter>,
}

pub(crate) fn declare(program: &mut Program) {
    let numbered = program.files.iter().zip(0..).map(|(file, index)| (FileId(index), Arc::clone(&file.parsed)));
    let mut files: Vec<_> = numbered.collect();
    files.sort_by_key(|(_, parsed)| parsed.kind != FileKind::Core);
    let reporters = program.files.iter().map(|file| file.reporter()).collect();

    program.described.is_used = files.iter().any(|(_, parsed)| !parsed.outline.descriptions.is_empty());
    let (is_described, _by_ancestry) = (program.described.is_used, Nominally::set(true));

    let mut declarer = Declarer { program, files: &files, reporters };
    declarer.declare_classes();
    declarer.declare_constants();
    let aliases = declarer.declare_described_aliases();
    let (owners, classes) = (declarer.method_owners(), declarer.program.symbols.classes.len());
    let ((), methods) = rayon::join(|| declarer.resolve_hierarchy(), || method_tables::fill(&files, &owners, classes));
    declarer.declare_methods(methods);
    declarer.declare_sealed_subclasses();
    if is_described {
        declarer.read_described_types(&aliases);
        declarer.declare_described_members();
    }
    declarer.declare_method_aliases();
    if declarer.program.options.uniquely_defined_behavior {
        declarer.check_behavior_is_unique();
    }
    if declarer.program.options.out_of_order_constants {
        declarer.check_constants_follow_definitions();
    }

    let Declarer { program, reporters, .. } = declarer;
    for (file, reporter) in program.files.iter_mut().zip(reporters) {
        file.diagnostics = reporter.into_diagnostics();
    }
}

impl<'a> Declarer<'a> {
    /// No class has its methods yet.
    fn resolve_hierarchy(&mut self) {
        let _by_ancestry = Nominally::set(true);
        self.resolve_ancestors();
        let parents_first = self.linearize();
        self.declare_described_classes();
        self.inherit_type_members(&parents_first);
        self.resolve_bounds_and_aliases();
    }

    fn outlines(&self) -> impl Iterator<Item = (FileId, &'a Outline)> + use<'a> {
        self.files.iter().map(|(file, parsed)| (*file, &parsed.outline))
    }

    fn report(&mut self, code: Code, location: Location, message: &str) -> Option<&mut Diagnostic> {
        self.reporters[location.file.index()].report(code, location.span, format_args!("{message}"))
    }

    /// Reports an error, and points at the `earlier` definition that it clashes with.
    fn report_clash(&mut self, code: Code, location: Location, message: &str, earlier: Option<Location>) {
        if let Some(error) = self.report(code, location, message).filter(|_| earlier.is_some()) {
            error.note_at("The other definition is here", earlier);
        }
    }
}
