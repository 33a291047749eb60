//! Keeps a program up to date while its files are edited, and says which files to check again.
//!
//! | an edit changes | the program is | checked again |
//! | --- | --- | --- |
//! | only bodies | kept, and [`Program::swap_file`] moves its locations | the file |
//! | methods, fields, or the types of constants | declared anew | the files that [`Changes::reach`] names |
//! | anything else | declared anew, with its core | all files |

mod changes;
mod declarations;
mod reads;

use std::sync::Arc;

use granita_syntax::{Diagnostic, FileId, Location, ParsedFile, Place, Span};
use rustc_hash::FxHashMap;

pub use changes::{Changes, Depth, Reach};
use declarations::Declarations;
pub use reads::Reads;

use crate::{CheckOptions, Program};

impl Program {
    /// As [`new`](Self::new), for files that outlast it.
    pub fn for_editing(files: Vec<Arc<ParsedFile>>, options: CheckOptions) -> Self {
        Self { is_edited: true, ..Self::new(files, options) }
    }

    /// Puts `parsed` in the place of a file from which it differs only to [`Depth::Bodies`]. If that cannot be done,
    /// the program stays as it is, and must be declared anew.
    pub fn swap_file(&mut self, id: FileId, parsed: Arc<ParsedFile>) -> bool {
        let mut all = self.files.iter().flat_map(|file| &file.diagnostics);
        if !self.files[id.index()].diagnostics.is_empty() || all.any(|diagnostic| points_into(diagnostic, id)) {
            return false;
        }
        let mut moves = FxHashMap::default();
        let mut pairs = declarations::homes(self.parsed(id)).into_iter().zip(declarations::homes(&parsed));
        if !pairs.all(|(old, new)| *moves.entry(old).or_insert(new) == new) {
            return false;
        }
        self.relocate(id, &moves);
        let file = &mut self.files[id.index()];
        file.parsed = parsed;
        file.malformed_sigs.take();
        true
    }

    fn relocate(&mut self, id: FileId, moves: &FxHashMap<Span, Span>) {
        let relocate = |location: &mut Location| {
            if location.file == id {
                location.span = moves.get(&location.span).copied().unwrap_or(location.span);
            }
        };
        let symbols = &mut self.symbols;
        symbols.classes.iter_mut().filter_map(|class| class.location.as_mut()).for_each(relocate);
        symbols.type_members.iter_mut().filter_map(|member| member.location.as_mut()).for_each(relocate);
        symbols.constants.iter_mut().for_each(|constant| relocate(&mut constant.location));
        symbols.fields.iter_mut().for_each(|field| relocate(&mut field.location));
        for method in &mut symbols.methods {
            if method.location.file == id || method.definition.is_some_and(|definition| definition.file == id) {
                relocate(&mut method.location);
                // A signature holds locations too.
                method.signatures.take();
            }
        }
    }
}

/// Whether one of the error's notes is about a place in `file`.
pub fn points_into(diagnostic: &Diagnostic, file: FileId) -> bool {
    let mut places = diagnostic.notes.iter().flat_map(|note| &note.places);
    places.any(|place| matches!(place, Place::Elsewhere(location) if location.file == file))
}
