//! Checking the files that have no verdict.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering};

use granita_check::Program;
use granita_check::revise::Reads;
use granita_syntax::{FileId, code};
use rayon::prelude::*;

use super::{Verdict, Workspace};
use crate::client::Client;
use crate::protocol::contain;

impl Workspace {
    pub fn has_unchecked(&self) -> bool {
        self.program.is_some() && self.files.iter().any(|file| file.verdict.is_none())
    }

    /// The open ones if there are any, since the user is looking at those. The largest come first.
    pub fn unchecked(&self) -> Vec<FileId> {
        let ids = (0..).map(FileId).zip(&self.files).filter(|(_, file)| file.verdict.is_none());
        let (open, closed): (Vec<_>, Vec<_>) = ids.partition(|(_, file)| self.documents.contains_key(&file.key));
        let mut files = if open.is_empty() { closed } else { open };
        files.sort_by_key(|(_, file)| Reverse(file.text.bytes.len()));
        files.into_iter().map(|(id, _)| id).collect()
    }

    pub fn forget_open_verdicts(&mut self) {
        self.files.iter_mut().filter(|it| self.documents.contains_key(&it.key)).for_each(|file| file.verdict = None);
    }

    /// Checks the first of `ids`, and then more until `must_stop`. Gives those that it has checked.
    pub fn check<'a>(
        &mut self,
        ids: &'a [FileId],
        client: &Client,
        must_stop: impl Fn() -> bool + Sync,
    ) -> &'a [FileId] {
        let Some(program) = &self.program else { return &[] };
        let next = AtomicUsize::new(0);
        let take = || {
            let may_go_on = next.load(Ordering::Relaxed) == 0 || !must_stop();
            may_go_on.then(|| ids.get(next.fetch_add(1, Ordering::Relaxed))).flatten()
        };
        let work = |_| std::iter::from_fn(take).map(|&id| (id, self.judge(program, id, client)));
        let workers = (0..rayon::current_num_threads().min(ids.len())).into_par_iter();
        let verdicts: Vec<_> = workers.flat_map_iter(work).collect();
        let checked = &ids[..verdicts.len()];
        verdicts.into_iter().for_each(|(id, verdict)| self.files[id.index()].verdict = Some(verdict));
        checked
    }

    fn judge(&self, program: &Program, id: FileId, client: &Client) -> Verdict {
        let file = &self.files[id.index()];
        let (found, reads) = Reads::during(|| self.project.check(program, id));
        let is_marked = self.documents.contains_key(&file.key)
            && client.marks_untyped_in(self.places.relative(&file.key))
            && found.iter().all(|error| ![code::SYNTAX_ERROR, code::INTERNAL_ERROR].contains(&error.code));
        let untyped = is_marked.then(|| contain(|| Ok(program.untyped_usages(id))).ok()).flatten().unwrap_or_default();
        let mut errors = [file.faults.clone(), found].concat();
        self.project.sift(&file.path, &file.text.bytes, &mut errors);
        Verdict { errors, untyped, reads }
    }
}
