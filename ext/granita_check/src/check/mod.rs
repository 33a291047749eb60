//! Gathers the errors of one file. It only reads the program, so all files can be checked at once.

mod constants;
mod descriptions;
mod fields;
mod references;

use granita_syntax::outline::{DirectiveKind, Outline};
use granita_syntax::tree::{CallForm, Expr};
use granita_syntax::{Diagnostic, FileId, FileKind, Reporter, Span, Strictness, code, report};

use crate::Program;
use crate::program::File;
use crate::resolve::{Lexical, report_superseded};
use crate::survey::Survey;

struct Checker<'a> {
    program: &'a Program,
    id: FileId,
    file: &'a File,
    outline: &'a Outline,
    reporter: &'a mut Reporter,
}

impl Program {
    /// All of a file's errors, from every pass, in the order of the source.
    pub fn check_file(&self, id: FileId) -> Vec<Diagnostic> {
        let diagnostics = self.examine(id, None);
        // Most files have no error, so it is cheaper to look again at the few that need it.
        if diagnostics.iter().any(crate::fixes::needs_survey) { self.survey_file(id).0 } else { diagnostics }
    }

    /// As [`check_file`](Self::check_file), with what else inference saw.
    pub fn survey_file(&self, id: FileId) -> (Vec<Diagnostic>, Survey) {
        let mut survey = Survey::default();
        let mut diagnostics = self.examine(id, Some(&mut survey));
        self.offer_declarations(id, &survey, &mut diagnostics);
        (diagnostics, survey)
    }

    fn examine(&self, id: FileId, survey: Option<&mut Survey>) -> Vec<Diagnostic> {
        let file = &self.files[id.index()];
        let mut reporter = file.reporter();
        if reporter.strictness() == Strictness::Ignore {
            return Vec::new();
        }
        // Other errors near a syntax error are likely to be echoes of it.
        let Some(broken) = file.broken_methods() else {
            return file.parsed.diagnostics.iter().filter(|error| error.code == code::SYNTAX_ERROR).cloned().collect();
        };
        reporter.extend(file.parsed.diagnostics.iter().chain(&file.diagnostics).cloned());

        file.parsed.outline.preload();
        let mut checker = Checker { program: self, id, file, outline: &file.parsed.outline, reporter: &mut reporter };
        checker.check_sigs();
        checker.check_scopes();
        checker.check_directives();
        checker.check_constants();
        checker.check_fields();
        if file.is_inferred() {
            crate::infer::check_file(self, id, checker.reporter, survey);
        } else {
            checker.check_references();
        }
        if self.described.is_used {
            checker.check_descriptions();
            if file.is_inferred() || (file.parsed.kind == FileKind::Ruby && file.parsed.is_unmarked) {
                crate::infer::check_descriptions(self, id, file.is_inferred(), &mut reporter);
            }
        }
        self.validate(id, &mut reporter);

        let mut diagnostics = reporter.into_diagnostics();
        diagnostics.retain(|it| it.code == code::SYNTAX_ERROR || !broken.iter().any(|method| method.may_cause(it)));
        // Such a file was not written for Sorbet, and its `.rbs` file says what these would leave unknown.
        if file.parsed.is_unmarked && self.described.is_used {
            diagnostics.retain(|it| ![code::DYNAMIC_ANCESTOR, code::MISPLACED_FIELD_DECLARATION].contains(&it.code));
        }
        if file.parsed.is_generated {
            diagnostics.retain(|diagnostic| diagnostic.code != code::UNRESOLVED_CONSTANT);
        }
        diagnostics.sort_by(|left, right| {
            (left.span, left.code, &left.message).cmp(&(right.span, right.code, &right.message))
        });
        diagnostics
            .dedup_by(|left, right| (left.span, left.code, &left.message) == (right.span, right.code, &right.message));
        diagnostics
    }

    /// Whether nothing was wrong with a sig of the file that is being checked.
    pub(crate) fn is_sig_well_formed(&self, file: FileId, sig: u32) -> bool {
        self.files[file.index()].malformed_sigs.get().is_none_or(|malformed| malformed.binary_search(&sig).is_err())
    }
}

/// A method that has a syntax error.
struct BrokenMethod {
    /// With its sigs.
    extent: Span,
    /// Present if the parser found its way again within one line.
    line: Option<Span>,
}

impl BrokenMethod {
    fn may_cause(&self, error: &Diagnostic) -> bool {
        let is_near = |line: Span| error.span.start <= line.end && line.start <= error.span.end;
        self.extent.contains(error.span) && (error.code == code::UNREACHABLE_CODE || self.line.is_none_or(is_near))
    }
}

impl File {
    /// Nothing if a syntax error is not confined to a method.
    fn broken_methods(&self) -> Option<Vec<BrokenMethod>> {
        let outline = &self.parsed.outline;
        let around = |&fault: &Span| {
            let method = outline.methods.iter().find(|method| {
                method.span.contains(fault)
                    && fault.start >= method.definition.header.end
                    && !self.parsed.has_broken_header(method)
            })?;
            let lines = &self.parsed.broken_lines;
            let lines = &lines[lines.partition_point(|line| line.end < method.span.start)..];
            let is_alone = lines.get(1).is_none_or(|next| next.start > method.span.end);
            Some(BrokenMethod { extent: outline.extent_of(method), line: lines.first().copied().filter(|_| is_alone) })
        };
        self.parsed.faults.iter().map(around).collect()
    }

    fn is_inferred(&self) -> bool {
        self.parsed.kind == FileKind::Ruby && self.parsed.strictness >= Strictness::True
    }
}

impl Checker<'_> {
    fn at(&self, scope: u32) -> Lexical {
        Lexical { file: self.id, scope }
    }

    fn check_sigs(&mut self) {
        let (program, mut malformed) = (self.program, Vec::new());
        for (index, method) in self.outline.methods.iter().enumerate().filter(|(_, method)| !method.sigs.is_empty()) {
            let symbol = &program.symbols[self.file.methods[index]];
            let signatures = program.read_signatures(self.id, method, symbol.owner, self.reporter, &mut malformed);
            let is_own = !program.is_described(self.file.methods[index]);
            if is_own && symbol.definition.is_some_and(|definition| definition.is(self.id, index)) {
                symbol.signatures.get_or_init(|| signatures);
            }
        }
        for (indices, scope) in &self.outline.stray_sigs {
            let first = self.outline.sigs[indices.start as usize].span;
            report!(self.reporter, code::MALFORMED_SIG, first, "Malformed `sig`: no method follows it");
            for index in indices.clone() {
                let sig = &self.outline.sigs[index as usize];
                if index + 1 < indices.end && !self.file.parsed.allows_overloads {
                    report_superseded(sig, self.reporter);
                }
                if !program.read_stray_sig(self.at(*scope), sig, self.reporter) {
                    malformed.push(index);
                }
            }
        }
        malformed.sort_unstable();
        self.file.malformed_sigs.get_or_init(|| malformed);

        let is_written = |sig: &&Expr| sig.as_call().is_some_and(|call| !call.form.has(CallForm::GENERATED));
        if self.file.parsed.sigil.is_none()
            && !self.file.parsed.is_generated
            && self.file.parsed.strictness == Strictness::False
            && let Some(sig) = self.outline.sigs.iter().find(is_written)
        {
            report!(
                self.reporter,
                code::SIG_WITHOUT_SIGIL,
                sig.span,
                "A file with a `sig` needs a `# typed:` comment at its top"
            );
        }
    }

    fn check_directives(&mut self) {
        for directive in &self.outline.directives {
            let lexical = self.at(directive.scope);
            match &directive.kind {
                DirectiveKind::MixesInClassMethods(module) => {
                    self.program.read_class_methods(lexical, directive.span, module, self.reporter);
                }
                DirectiveKind::RequiresAncestor(call) => {
                    self.program.read_required_ancestor(lexical, call, self.reporter);
                }
                _ => {}
            }
        }
    }
}
