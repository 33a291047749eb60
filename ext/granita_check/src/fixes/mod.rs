//! The fixes that errors offer. One that could change what a correct program does is not offered.

mod sigs;
mod spelling;
mod variables;

use granita_syntax::fix::Edit;
use granita_syntax::{Diagnostic, FileId, Name, Span, code};
use rustc_hash::FxHashMap;

use crate::Program;
use crate::survey::Survey;

impl Program {
    /// `T.must` around a value whose only fault is that it may be `nil`, or the unsafe wrapper around any.
    pub(crate) fn offer_assertion(&self, error: &mut Diagnostic, value: Span, is_only_nil: bool) {
        let Some(method) = self.options.unsafe_wrapper.as_deref().or(is_only_nil.then_some("T.must")) else { return };
        let is_on_self = value.is_empty() && value.start == error.span.start && !is_only_nil;
        let edit = match is_on_self {
            true => Edit::Replace { span: value, old: String::new(), new: format!("{method}(self).") },
            false => Edit::Wrap(value, method.to_owned()),
        };
        error.offer(format!("Wrap in `{method}`"), [edit]);
    }

    /// The fixes that depend on the whole file.
    pub(crate) fn offer_declarations(&self, file: FileId, survey: &Survey, errors: &mut [Diagnostic]) {
        if !errors.iter().any(needs_survey) {
            return;
        }
        self.offer_lets(file, survey, errors);
        let methods = &self.parsed(file).outline.methods;
        let mut guesses = FxHashMap::<_, Vec<_>>::default();
        for guess in &survey.guesses {
            guesses.entry(methods[guess.method as usize].definition.header).or_default().push(guess);
        }
        let by_header: FxHashMap<_, _> = methods.iter().rev().map(|it| (it.definition.header, it)).collect();
        for error in errors {
            match error.code {
                code::MISSING_SIG => guesses.get(&error.span).and_then(|guesses| self.offer_sig(error, file, guesses)),
                code::OVERRIDE_NOT_DECLARED => {
                    by_header.get(&error.span).and_then(|it| self.offer_override(error, file, it))
                }
                code::UNKNOWN_METHOD => self.offer_helper(error, file),
                _ => None,
            };
        }
    }

    pub(crate) fn has_method_anywhere(&self, name: Name) -> bool {
        let symbols = &self.symbols;
        let all = || symbols.class_ids().flat_map(|class| symbols[class].methods.names()).collect();
        self.method_names.get_or_init(all).contains(&name)
    }

    /// The right spelling, if only one name is near.
    pub(crate) fn offer_spelling(&self, error: &mut Diagnostic, span: Span, wrong: &str, nearest: &[Name]) {
        let is_word =
            |name: &str| name.starts_with(|first: char| first.is_alphabetic() || first == '_') && !name.ends_with('=');
        if let [right] = nearest
            && self.options.corrects_spelling
            && is_word(wrong)
            && is_word(right.as_str())
        {
            error.offer(
                format!("Replace with `{right}`"),
                [Edit::Replace { span, old: wrong.into(), new: right.to_string() }],
            );
        }
    }
}

/// Whether [`Program::offer_declarations`] may have a fix for the error.
pub(crate) fn needs_survey(error: &Diagnostic) -> bool {
    matches!(
        error.code,
        code::MISSING_SIG
            | code::OVERRIDE_NOT_DECLARED
            | code::UNKNOWN_METHOD
            | code::UNTYPED_CONSTANT
            | code::VARIABLE_CHANGES_TYPE
            | code::UNDECLARED_FIELD_WRITE
    )
}
