//! Finds the strictest level at which each file is clean.
//!
//! Each error has a lowest level that shows it, so one run at the highest level nearly settles every file. A level
//! also changes a few verdicts, even in other files, so further runs confirm the result.

use std::ops::RangeInclusive;

use granita_syntax::fix::Edit;
use granita_syntax::{Diagnostic, FileKind, Span, Strictness, code};

use super::pipeline::{Pipeline, Verdict};
use crate::console::Failure;
use crate::source::Source;

type Levels = Vec<Option<Strictness>>;

/// For each file that has a range, the highest level of it at which the file is clean. If there is none, and for the
/// other files, nothing. The levels together give no other file an error that it lacks in `before`.
pub fn highest_clean(
    pipeline: Pipeline<'_>,
    sources: &[Source],
    ranges: &[Option<RangeInclusive<Strictness>>],
    before: &[Vec<Diagnostic>],
) -> Result<Levels, Failure> {
    let errors_at =
        |levels: &Levels| Ok(Pipeline { levels, surveys: false, ..pipeline }.run(sources.to_vec())?.diagnostics);
    let mut levels: Levels = ranges.iter().map(|range| range.as_ref().map(|range| *range.end())).collect();
    while levels.iter().any(Option::is_some) {
        let (errors, tried) = (errors_at(&levels)?, levels.clone());
        for ((level, range), errors) in levels.iter_mut().zip(ranges).zip(&errors) {
            if let (Some(tried), Some(range), Some(first)) =
                (*level, range, errors.iter().map(|it| it.code.strictness).min())
            {
                *level = Strictness::ALL.into_iter().rfind(|&it| it < first.min(tried) && range.contains(&it));
            }
        }
        if levels != tried {
            continue;
        }
        let harms = |errors: &[Vec<Diagnostic>], levels: &Levels| {
            (0..levels.len())
                .any(|file| levels[file].is_none() && tried[file].is_none() && errors[file].len() > before[file].len())
        };
        if !harms(&errors, &levels) {
            break;
        }
        // The shortest run of files that does the harm ends in a culprit.
        let (mut harmless, mut harmful) = (0, levels.len());
        while harmful - harmless > 1 {
            let middle = harmless.midpoint(harmful);
            let some = (0..levels.len()).map(|file| levels[file].filter(|_| file < middle)).collect();
            *if harms(&errors_at(&some)?, &some) { &mut harmful } else { &mut harmless } = middle;
        }
        if levels[harmful - 1].take().is_none() {
            levels.fill(None);
        }
    }
    Ok(levels)
}

/// The level that a Ruby file's own text gives it, unless an override or a generator decides it.
pub fn own_level(pipeline: Pipeline<'_>, source: &Source) -> Option<Strictness> {
    let is_free = source.kind == FileKind::Ruby && pipeline.overrides.get(&source.path).is_none();
    let text = is_free.then(|| source.read().ok())??;
    (!granita_syntax::is_generated(&text)).then(|| granita_syntax::sigil(&text).unwrap_or(Strictness::False))
}

/// `--suggest-typed`: a verdict whose only errors are suggestions, each with its fix.
pub fn suggest(pipeline: Pipeline<'_>, sources: Vec<Source>) -> Result<Verdict, Failure> {
    let own: Levels = sources.iter().map(|source| own_level(pipeline, source)).collect();
    // `--typed=strict` goes with this option by habit, and must not count here.
    let mut verdict = Pipeline { levels: &own, ..pipeline }.run(sources.clone())?;
    let range = |own: Strictness| (own > Strictness::Ignore).then(|| Strictness::False..=own.max(Strictness::Strict));
    let ranges: Vec<_> = own.iter().map(|own| range((*own)?)).collect();
    let levels = highest_clean(pipeline, &sources, &ranges, &verdict.diagnostics)?;
    for (file, errors) in verdict.diagnostics.iter_mut().enumerate() {
        errors.retain(|error| [code::INTERNAL_ERROR, code::UNREADABLE_FILE].contains(&error.code));
        let sigil = sources[file].read().ok().and_then(|text| granita_syntax::sigil(&text));
        let best = levels[file].or(sigil.is_none().then_some(Strictness::False).filter(|_| ranges[file].is_some()));
        if let Some(best) = best.filter(|&best| Some(best) != sigil) {
            let message = format!("You could add `# typed: {}`", best.word());
            let mut suggestion = Diagnostic::new(code::SUGGESTED_SIGIL, Span::default(), message);
            suggestion.offer(format!("Make it `# typed: {}`", best.word()), [Edit::Sigil(best)]);
            errors.push(suggestion);
        }
    }
    Ok(verdict)
}
