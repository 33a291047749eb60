//! Applies the fixes of errors to their files.

use std::borrow::Cow;
use std::fmt::Write;
use std::path::Path;

use granita_syntax::fix::{self, Edit, Fix};
use granita_syntax::{Diagnostic, FileKind, Strictness};
use memchr::memmem;
use rayon::prelude::*;

use crate::console::Failure;
use crate::files;
use crate::source::Source;

const REQUIRE: &str = "require \"sorbet-runtime\"";

/// The fixes of one file.
pub struct Correction<'a> {
    pub source: &'a Source,
    pub old: Cow<'a, [u8]>,
    pub new: Vec<u8>,
    count: usize,
}

pub fn plan<'a>(sources: &'a [Source], diagnostics: &[Vec<Diagnostic>]) -> Vec<Correction<'a>> {
    let is_loaded = is_runtime_loaded_for_all(&sources[..diagnostics.len()]);
    let correct = |(source, errors): (&'a Source, &Vec<Diagnostic>)| {
        let fixes: Vec<_> = errors.iter().filter_map(|error| error.fix.as_ref()).collect();
        let old = (!fixes.is_empty() && source.path.is_file()).then(|| source.read().ok())??;
        let fix::Applied { text: mut new, made } = fix::apply(&old, &fixes);
        let gains = |has: fn(&[u8]) -> bool| source.kind == FileKind::Ruby && !has(&old) && has(&new);
        let require = !is_loaded && gains(uses_runtime) && !loads_runtime(&new);
        // A sig in a file without a sigil is an error of its own.
        let sigil = gains(has_sig) && granita_syntax::sigil(&new).is_none();
        let needs = [(require, Edit::Preamble(REQUIRE.to_owned())), (sigil, Edit::Sigil(Strictness::False))];
        for (_, edit) in needs.into_iter().filter(|need| need.0) {
            new = fix::apply(&new, &[&Fix { title: String::new(), edits: vec![edit] }]).text;
        }
        (*old != new).then(|| Correction { source, old, new, count: made.iter().filter(|&&made| made).count() })
    };
    sources.par_iter().zip(diagnostics).filter_map(correct).collect()
}

/// Writes every file that it can, and adds a line on what it did to `summary`.
pub fn write(corrections: &[Correction<'_>], summary: &mut String) -> Result<(), Failure> {
    let (mut errors, mut written, mut failures) = (0, 0, Vec::new());
    for Correction { source, old, new, count } in corrections {
        match files::rewrite(&source.path, old, new) {
            Ok(()) => (errors, written) = (errors + count, written + 1),
            Err(failure) => failures.push(failure.message),
        }
    }
    if written > 0 {
        let (errors, files) = (crate::text::count(errors, "error"), crate::text::count(written, "file"));
        let _ = writeln!(summary, "Fixed {errors} in {files}. Check again: a fix can bring other errors to light.");
    }
    if failures.is_empty() { Ok(()) } else { Err(Failure::usage(failures.join("\n"))) }
}

/// Rails loads every gem of the bundle, and a file that uses `T` without loading it shows that something else does.
fn is_runtime_loaded_for_all(sources: &[Source]) -> bool {
    let relies_on_others =
        |source: &Source| source.read().is_ok_and(|text| uses_runtime(&text) && !loads_runtime(&text));
    Path::new("config/application.rb").is_file()
        || sources.par_iter().any(|source| source.kind == FileKind::Ruby && relies_on_others(source))
}

fn uses_runtime(text: &[u8]) -> bool {
    let is_alone = |at: usize| at == 0 || !(text[at - 1].is_ascii_alphanumeric() || text[at - 1] == b'_');
    ["T::Sig", "T::Helpers", "T::Generic", "T::Struct", "T::Enum", "T.let(", "T.must(", "T.cast(", "T.unsafe("]
        .iter()
        .any(|usage| memmem::find_iter(text, usage).any(is_alone))
}

fn loads_runtime(text: &[u8]) -> bool {
    memmem::find(text, b"sorbet-runtime").is_some()
}

fn has_sig(text: &[u8]) -> bool {
    ["sig { ", "sig do"].iter().any(|start| memmem::find(text, start.as_bytes()).is_some())
}
