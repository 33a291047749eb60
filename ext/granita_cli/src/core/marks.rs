//! What earlier files declare under the names of a later layer, which gives way to them.

use granita_syntax::outline::{DirectiveKind, Outline};
use granita_syntax::tree::{ClassKind, Expr};
use granita_syntax::{FileKind, Name, ParsedFile};
use rayon::prelude::*;

/// The constants that a layer cares about.
pub trait Constants: Sync {
    type Id: Clone + Send;

    fn top_level(&self) -> Self::Id;

    /// What Ruby code in `scope` declares by `name`. There is no `scope` inside a class that the layer lacks.
    fn find(&self, scope: Option<&Self::Id>, name: &Expr) -> Option<Self::Id>;

    /// What the name of a superclass stands for, if it matters to the layer.
    fn find_superclass(&self, _name: &Expr) -> Option<Self::Id> {
        None
    }
}

/// What a file does to a constant.
pub enum Mark {
    Opened {
        kind: ClassKind,
        is_core: bool,
        has_superclass: bool,
    },
    Subclassed,
    Assigned,
    /// It is given these methods. The flag marks singleton methods.
    Methods(Vec<(bool, Name)>),
}

/// In the order of the files.
pub fn in_files<C: Constants>(constants: &C, files: &[&ParsedFile]) -> impl Iterator<Item = (C::Id, Mark)> + use<C> {
    files.par_iter().map(|file| in_file(constants, file)).collect::<Vec<_>>().into_iter().flatten()
}

/// The class of a scope.
struct Owner<Id> {
    id: Id,
    /// The scope is its `class << self`.
    is_singleton: bool,
    methods: Vec<(bool, Name)>,
}

fn in_file<C: Constants>(constants: &C, file: &ParsedFile) -> Vec<(C::Id, Mark)> {
    let Outline { scopes, methods, constants: assignments, directives, .. } = &file.outline;
    let mut marks = Vec::new();
    let mut owners: Vec<Option<Owner<C::Id>>> = Vec::with_capacity(scopes.len());
    for scope in scopes {
        let parent = scope.superclass.as_ref().and_then(|superclass| constants.find_superclass(superclass));
        marks.extend(parent.map(|parent| (parent, Mark::Subclassed)));
        let is_singleton = scope.kind == ClassKind::Singleton;
        let id = match scope.parent.map(|parent| owners[parent as usize].as_ref().map(|outer| &outer.id)) {
            None => Some(constants.top_level()),
            Some(outer) if is_singleton => outer.cloned(),
            Some(outer) => constants.find(outer, &scope.name).inspect(|id| {
                let (is_core, has_superclass) = (file.kind == FileKind::Core, scope.superclass.is_some());
                marks.push((id.clone(), Mark::Opened { kind: scope.kind, is_core, has_superclass }));
            }),
        };
        owners.push(id.map(|id| Owner { id, is_singleton, methods: Vec::new() }));
    }
    for assignment in assignments {
        let outer = owners[assignment.scope as usize].as_ref().map(|outer| &outer.id);
        marks.extend(constants.find(outer, &assignment.target).map(|id| (id, Mark::Assigned)));
    }

    let defined = methods.iter().map(|method| (method.scope, method.is_singleton, method.definition.name));
    let aliased = directives.iter().filter_map(|directive| match directive.kind {
        DirectiveKind::AliasMethod { alias, .. } => Some((directive.scope, false, alias)),
        _ => None,
    });
    for (scope, is_singleton, name) in defined.chain(aliased) {
        if let Some(owner) = &mut owners[scope as usize] {
            owner.methods.push((is_singleton || owner.is_singleton, name));
        }
    }
    let with_methods = owners.into_iter().flatten().filter(|owner| !owner.methods.is_empty());
    marks.extend(with_methods.map(|owner| (owner.id, Mark::Methods(owner.methods))));
    marks
}
