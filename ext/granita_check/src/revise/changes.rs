//! What edits have changed, and which files that can matter to.

use granita_syntax::mentions::NameSet;
use granita_syntax::outline::DirectiveKind;
use granita_syntax::{FileId, Name, ParsedFile};
use rustc_hash::{FxHashMap, FxHashSet};

use super::declarations::Declared;
use super::reads::Member;
use super::{Declarations, Reads};
use crate::Program;
use crate::symbols::ClassId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    #[default]
    Bodies,
    Members,
    Structure,
}

#[derive(Default)]
pub struct Changes {
    pub depth: Depth,
    /// The members that may have other types now.
    retyped: FxHashSet<Member>,
    /// The names that a look-up may answer differently now.
    relisted: FxHashSet<Name>,
    /// The scopes that have gained or lost a member.
    scopes: FxHashSet<(FileId, u32)>,
}

/// The files that [`Changes`] to members matter to.
pub struct Reach<'a> {
    changes: Changes,
    old: &'a Program,
    new: &'a Program,
    /// Those that may have gained a method for their descendants to implement.
    abstract_classes: Vec<ClassId>,
}

impl Changes {
    /// Adds how `new` differs from a file of the program.
    pub fn add(&mut self, program: &Program, file: FileId, new: &ParsedFile) {
        let [old, new] = [program.parsed(file), new].map(|parsed| Declarations::of(parsed, &program.options));
        if old.structure != new.structure {
            self.depth = Depth::Structure;
        } else if old.members != new.members || old.load_order != new.load_order {
            self.depth = self.depth.max(Depth::Members);
            self.add_members(program, file, [&old.members, &new.members]);
        }
    }

    fn add_members(&mut self, program: &Program, file: FileId, versions: [&[Declared]; 2]) {
        let class_of = |member: &Declared| program.files[file.index()].scopes[member.scope as usize];
        let mut namesakes: FxHashMap<Member, [Vec<&Declared>; 2]> = FxHashMap::default();
        for (version, members) in versions.into_iter().enumerate() {
            for member in members {
                namesakes.entry(program.member(class_of(member), member.name)).or_default()[version].push(member);
            }
        }
        for (key, [old, new]) in namesakes.into_iter().filter(|(_, [old, new])| old != new) {
            self.retyped.insert(key);
            if old.iter().map(|it| (it.scope, &it.presence)).eq(new.iter().map(|it| (it.scope, &it.presence))) {
                continue;
            }
            for member in old.into_iter().chain(new) {
                self.relisted.insert(member.name);
                self.scopes.insert((file, member.scope));
                // The core leaves out the methods that the project declares.
                let class = program.symbols.outermost_attached(class_of(member));
                if class.is_known() || program.symbols[class].flags.is_in_core {
                    self.depth = Depth::Structure;
                }
            }
        }
    }

    /// `new` has the files of `old`, but for changes that are no deeper than [`Depth::Members`].
    pub fn reach<'a>(mut self, old: &'a Program, new: &'a Program) -> Reach<'a> {
        self.follow_aliases(new);
        let classes = self.scopes.iter().map(|&(file, scope)| new.files[file.index()].scopes[scope as usize]);
        let classes = classes.map(|class| new.symbols.outermost_attached(class));
        let abstract_classes = classes.filter(|&class| new.symbols[class].flags.is_abstract).collect();
        Reach { changes: self, old, new, abstract_classes }
    }

    fn follow_aliases(&mut self, program: &Program) {
        let mut known = 0;
        while self.relisted.len() > known {
            known = self.relisted.len();
            for directive in program.files.iter().flat_map(|file| &file.parsed.outline.directives) {
                if let DirectiveKind::AliasMethod { alias, original } = directive.kind
                    && self.relisted.contains(&original)
                {
                    self.relisted.insert(alias);
                }
            }
        }
    }
}

impl Reach<'_> {
    /// Goes by the `names` in the file, and by what its last check read and found.
    pub fn includes(&self, file: FileId, names: &NameSet, reads: &Reads, has_errors: bool) -> bool {
        let Changes { retyped, relisted, .. } = &self.changes;
        let (old, new) = (&self.old.files[file.index()], &self.new.files[file.index()]);
        // An error may be about a missing method, or suggest one.
        (has_errors && !relisted.is_empty())
            || old.diagnostics != new.diagnostics
            || relisted.iter().any(|&name| names.contains(name) || reads.names.contains(name))
            || reads.members.iter().any(|member| retyped.contains(member))
            || self.abstract_classes.iter().any(|&parent| new.scopes.iter().any(|&class| self.inherits(class, parent)))
    }

    fn inherits(&self, class: ClassId, parent: ClassId) -> bool {
        let symbols = &self.new.symbols;
        symbols.derives_from(class, parent) || symbols.derives_from(symbols.singleton_of(class), parent)
    }
}
