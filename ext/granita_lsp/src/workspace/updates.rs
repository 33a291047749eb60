//! Bringing the program up to date with the text, and deciding which verdicts still hold.

use std::mem;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use granita_check::Program;
use granita_check::revise::{Changes, Depth, points_into};
use granita_syntax::mentions::{Census, NameSet};
use granita_syntax::{FileId, ParsedFile};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{File, Loaded, Workspace};
use crate::text::Text;

/// With more edited files than this, as after a checkout, comparing them costs more than it saves.
const MOST_COMPARED: usize = 50;

impl Workspace {
    pub fn is_behind(&self) -> bool {
        self.needs_roll_call || self.needs_library || !self.edited.is_empty()
    }

    /// Whether the program lacks nothing but some typing within the line at `cursor` of an open document.
    pub fn lacks_only_typing(&self, key: &Path, cursor: u32) -> bool {
        let (Some(document), Some(id)) = (self.document(key), self.id_of(key)) else { return false };
        if self.needs_roll_call || self.needs_library || self.edited.iter().any(|other| other != key) {
            return false;
        }
        let (new, old) = document.text.difference(&self.files[id.index()].text);
        let new = &document.text.bytes[new.start.min(cursor) as usize..new.end.max(cursor) as usize];
        [new, old].iter().all(|text| !text.trim_ascii().contains(&b'\n'))
    }

    /// After an error, or a panic, there is no program until the next change.
    pub fn catch_up(&mut self) -> Result<(), String> {
        if !self.is_behind() {
            return Ok(());
        }
        let program = self.program.take();
        let is_library_needed = mem::take(&mut self.needs_library);
        let is_rearranged = mem::take(&mut self.needs_roll_call) && self.call_roll();
        let edits = self.parse_edited();
        let program = match program {
            Some(program) if !is_library_needed && !is_rearranged && edits.len() <= MOST_COMPARED => {
                self.revise(program, edits)?
            }
            old => {
                edits.into_iter().for_each(|(id, file)| self.files[id.index()] = file);
                self.start_afresh(old)?
            }
        };
        self.program = Some(program);
        Ok(())
    }

    /// Whether a file has an error that a newer library may take away.
    pub fn doubts_library(&self) -> bool {
        let has_errors = |file: &File| file.verdict.as_ref().is_some_and(|verdict| !verdict.errors.is_empty());
        self.program.is_some() && self.files.iter().any(|file| file.outruns_library && has_errors(file))
    }

    pub fn renew_library(&mut self) {
        self.needs_library = true;
    }

    pub fn free_retired(&mut self) {
        self.retired = None;
    }

    /// Makes the files those on disk, and those that will be once they are saved. Tells whether any came or went.
    fn call_roll(&mut self) -> bool {
        let unsaved = self.documents.keys().filter_map(|key| self.project.place(key));
        let mut paths: Vec<_> = self.listing.iter().map(|(path, _)| path.clone()).chain(unsaved).collect();
        paths.sort_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
        paths.dedup();
        if paths.iter().eq(self.files.iter().map(|file| &file.path)) {
            return false;
        }
        let mut old: FxHashMap<_, _> = self.files.drain(..).map(|file| (file.path.clone(), file)).collect();
        let kept: Vec<_> = paths.into_iter().map(|path| old.remove(&path).ok_or(path)).collect();
        let read = |path: PathBuf| {
            let key = self.places.key_of(&path);
            let text = self.current_text(&path, &key);
            self.parse(path, key, text)
        };
        self.files = kept.into_par_iter().with_max_len(1).map(|kept| kept.unwrap_or_else(read)).collect();
        self.ids = self.files.iter().zip(0..).map(|(file, index)| (file.key.clone(), FileId(index))).collect();
        true
    }

    /// The files whose text is not what it was.
    fn parse_edited(&mut self) -> Vec<(FileId, File)> {
        let ids: Vec<_> = mem::take(&mut self.edited).iter().filter_map(|key| self.id_of(key)).collect();
        let parse = |id: FileId| {
            let old = &self.files[id.index()];
            let text = self.current_text(&old.path, &old.key);
            let is_same = old.faults.is_empty() && text.as_ref().is_some_and(|text| text.bytes == old.text.bytes);
            (!is_same).then(|| (id, self.parse(old.path.clone(), old.key.clone(), text)))
        };
        ids.into_par_iter().filter_map(parse).collect()
    }

    fn current_text(&self, path: &Path, key: &Path) -> Option<Arc<Text>> {
        let open = self.document(key).map(|document| Arc::clone(&document.text));
        open.or_else(|| self.project.read(path).map(Text::new).map(Arc::new))
    }

    fn parse(&self, path: PathBuf, key: PathBuf, text: Option<Arc<Text>>) -> File {
        let bytes = text.as_ref().map(|text| &text.bytes[..]);
        let ((parsed, faults), names) = NameSet::during(|| self.project.parse(&path, bytes));
        let (text, parsed) = (text.unwrap_or_default(), Arc::new(parsed));
        File { path, key, text, parsed, names, faults, outruns_library: false, verdict: None }
    }

    fn revise(&mut self, mut program: Program, edits: Vec<(FileId, File)>) -> Result<Program, String> {
        let (mut changes, mut changes_library) = (Changes::default(), false);
        let ids: Vec<_> = edits.iter().map(|edit| edit.0).collect();
        for (id, new) in edits {
            changes.add(&program, id, &new.parsed);
            changes_library |= self.changes_mentions(id, &new.names);
            let old = &mut self.files[id.index()];
            let outruns_library = old.outruns_library || self.project.asks_more_of_library(&old.parsed, &new.parsed);
            *old = File { outruns_library, ..new };
        }
        if changes_library || changes.depth == Depth::Structure {
            return self.start_afresh(Some(program));
        }

        for file in &mut self.files {
            let is_moved = |error| ids.iter().any(|&id| points_into(error, id));
            if file.verdict.as_ref().is_some_and(|verdict| verdict.errors.iter().chain(&verdict.untyped).any(is_moved))
            {
                file.verdict = None;
            }
        }
        let mut swap = |&id: &FileId| program.swap_file(id, Arc::clone(&self.files[id.index()].parsed));
        if changes.depth == Depth::Bodies && ids.iter().all(&mut swap) {
            return Ok(program);
        }
        let new = self.declare();
        let reach = changes.reach(&program, &new);
        self.files.par_iter_mut().enumerate().for_each(|(index, File { names, verdict, .. })| {
            verdict.take_if(|it| reach.includes(FileId(index as u32), names, &it.reads, !it.errors.is_empty()));
        });
        self.retired = Some(program);
        Ok(new)
    }

    /// Whether the project would gain its first mention of something that the library heeds, or lose its last.
    fn changes_mentions(&self, id: FileId, names: &NameSet) -> bool {
        let Some(library) = &self.library else { return true };
        let mut changed =
            self.files[id.index()].names.difference(names).filter(|&name| library.census.asked_about(name));
        changed.any(|name| !self.files.iter().zip(0..).any(|(file, index)| index != id.0 && file.names.contains(name)))
    }

    fn start_afresh(&mut self, old: Option<Program>) -> Result<Program, String> {
        self.retired = old;
        for file in &mut self.files {
            (file.verdict, file.outruns_library) = (None, false);
        }
        let (paths, parsed): (Vec<_>, Vec<&ParsedFile>) = self.files.iter().map(|it| (&*it.path, &*it.parsed)).unzip();
        let names = self.files.iter().map(|file| &file.names);
        let (library, census) = Census::during(names, || self.project.library(&paths, &parsed));
        let library = library?;
        let files = library.files.into_iter().map(|(file, parsed)| (file, Arc::new(parsed), OnceLock::new())).collect();
        self.library = Some(Loaded { files, complete: library.complete, census });
        Ok(self.declare())
    }

    fn declare(&self) -> Program {
        let library = self.library.as_ref().expect("it is loaded first");
        let files = self.files.iter().map(|file| &file.parsed).chain(library.files.iter().map(|file| &file.1));
        let mut program = Program::for_editing(files.cloned().collect(), self.project.options());
        (library.complete)(&mut program);
        program
    }
}
