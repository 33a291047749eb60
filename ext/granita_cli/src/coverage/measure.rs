//! The figures of a coverage report. What people wrote is counted apart from RBI files and generated methods.

use std::ops::AddAssign;

use granita_check::Program;
use granita_check::survey::{CallSite, Survey};
use granita_check::symbols::MethodId;
use granita_syntax::tree::MethodOrigin;
use granita_syntax::{FileId, FileKind, Span, Strictness};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::console::Failure;
use crate::render::{Renderer, Style};
use crate::source::Source;
use crate::tc::pipeline::Pipeline;

const MOST_CANDIDATES: usize = 25;

pub struct Coverage {
    /// By name.
    pub files: Vec<File>,
    /// The methods without a sig whose sigs would type the most calls, best first.
    pub candidates: Vec<Candidate>,
}

pub struct File {
    pub source: Source,
    pub name: String,
    pub strictness: Strictness,
    pub counts: Counts,
    /// The names of the calls on untyped receivers, in order.
    pub untyped_calls: Vec<Span>,
}

pub struct Candidate {
    pub method: String,
    pub path: String,
    pub line: usize,
    pub calls: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Counts {
    /// Files, in the order of [`Strictness::ALL`].
    pub sigils: [usize; 5],
    /// Those that the source names, in files from `typed: true`. One is typed if its receiver is.
    pub calls: Share,
    /// By `def` or `attr_*`. One is typed if it has a sig, here or in an RBI file.
    pub methods: Share,
    /// By a DSL, such as the props of a struct.
    pub generated_methods: Share,
}

#[derive(Clone, Copy, Default)]
pub struct Share {
    pub typed: usize,
    pub total: usize,
}

impl Coverage {
    pub fn measure(pipeline: Pipeline<'_>, mut sources: Vec<Source>) -> Result<Self, Failure> {
        sources.iter_mut().for_each(Source::hold);
        let verdict = Pipeline { surveys: true, ..pipeline }.run(sources)?;
        let program =
            verdict.program.ok_or_else(|| Failure::usage("Coverage needs a later phase than `--stop-after` gives."))?;
        let candidates = candidates(&program, &verdict.sources, &verdict.surveys);
        let surveyed = verdict.sources.into_iter().zip(&verdict.surveys).zip(0..);
        let mut files: Vec<_> =
            surveyed.map(|((source, survey), id)| File::measure(&program, FileId(id), source, survey)).collect();
        files.sort_by(|left, right| left.name.split('/').cmp(right.name.split('/')));
        Ok(Self { files, candidates })
    }

    pub fn files_of(&self, kind: FileKind) -> impl Iterator<Item = &File> {
        self.files.iter().filter(move |file| file.source.kind == kind)
    }

    pub fn total(&self, kind: FileKind) -> Counts {
        Counts::sum(self.files_of(kind))
    }
}

impl File {
    fn measure(program: &Program, id: FileId, source: Source, survey: &Survey) -> Self {
        let (parsed, mut counts) = (program.parsed(id), Counts::default());
        counts.sigils[parsed.strictness as usize] = 1;
        for (method, &symbol) in parsed.outline.methods.iter().zip(program.methods_in(id)) {
            let is_generated = method.definition.origin == MethodOrigin::Generated;
            let share = if is_generated { &mut counts.generated_methods } else { &mut counts.methods };
            share.add_one(program.signatures(symbol).iter().any(|signature| signature.location.is_some()));
        }
        let mut untyped_calls = Vec::new();
        for call in written_calls(survey) {
            counts.calls.add_one(call.has_typed_receiver);
            untyped_calls.extend((!call.has_typed_receiver).then_some(call.name_span));
        }
        untyped_calls.sort_unstable();
        Self { name: source.name(), source, strictness: parsed.strictness, counts, untyped_calls }
    }
}

/// One piece of source may stand for several calls, as `a.b += 1` does.
fn written_calls(survey: &Survey) -> impl Iterator<Item = &CallSite> {
    let mut seen = FxHashSet::default();
    survey.calls.iter().filter(move |call| call.is_written && seen.insert(call.name_span))
}

fn candidates(program: &Program, sources: &[Source], surveys: &[Survey]) -> Vec<Candidate> {
    let mut blame = FxHashMap::<MethodId, usize>::default();
    for culprit in surveys.iter().flat_map(written_calls).filter_map(|call| call.culprit) {
        *blame.entry(culprit).or_default() += 1;
    }
    let mut ranked: Vec<_> = blame.into_iter().map(|(id, calls)| (program.symbols[id].location, id, calls)).collect();
    ranked.retain(|(location, ..)| program.parsed(location.file).kind != FileKind::Core);
    ranked
        .sort_by_key(|&(location, id, calls)| (std::cmp::Reverse(calls), location, program.symbols[id].name.as_str()));
    let style = Style::default();
    let renderer = Renderer::new(sources, &style, "");
    let best = ranked.into_iter().take(MOST_CANDIDATES).map(|(location, id, calls)| Candidate {
        method: program.symbols.method_name(id),
        path: renderer.name_of(location.file),
        line: renderer.line_of(location).unwrap_or(0),
        calls,
    });
    best.collect()
}

impl Counts {
    pub fn sum<'a>(files: impl Iterator<Item = &'a File>) -> Self {
        files.fold(Self::default(), |mut all, File { counts, .. }| {
            all.sigils.iter_mut().zip(counts.sigils).for_each(|(total, count)| *total += count);
            all.calls += counts.calls;
            all.methods += counts.methods;
            all.generated_methods += counts.generated_methods;
            all
        })
    }

    /// A file is typed from `typed: true`.
    pub fn files(&self) -> Share {
        Share { typed: self.sigils[Strictness::True as usize..].iter().sum(), total: self.sigils.iter().sum() }
    }
}

impl Share {
    fn add_one(&mut self, is_typed: bool) {
        *self += Self { typed: usize::from(is_typed), total: 1 };
    }

    /// Rounded down to a tenth, so that 100 means all.
    pub fn percent(self) -> Option<f64> {
        (self.typed * 1000).checked_div(self.total).map(|tenths| tenths as f64 / 10.0)
    }

    pub fn label(self) -> String {
        self.percent().map_or("-".to_owned(), |percent| format!("{percent:.1}%"))
    }
}

impl AddAssign for Share {
    fn add_assign(&mut self, other: Self) {
        self.typed += other.typed;
        self.total += other.total;
    }
}
