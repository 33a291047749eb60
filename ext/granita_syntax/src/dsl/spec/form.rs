//! Which calls belong to a spec.

use super::Place;
use crate::dsl::syntax;
use crate::tree::Call;
use crate::{Name, name};

pub enum Form {
    Group,
    Example,
    /// With the name of its method.
    Hook(Name),
    Let(Name),
    /// With the attribute of the subject.
    Its(Name),
    Table,
    SharedExamples,
    Include,
    BehavesLike,
    LocalContext,
}

impl Form {
    pub(super) fn of(call: &Call, rspec: bool, place: Place<'_>) -> Option<Self> {
        if call.literal_block().is_none() && !(rspec && place.in_group) {
            return None;
        }
        if syntax::is_plain_self_call(call) {
            Self::of_minitest(call, place).or_else(|| rspec.then(|| Self::of_rspec(call, place))?)
        } else if rspec && call.receiver.is_top_level("RSpec") && syntax::has_no_splat(call) {
            if call.method == name!("local_context") { Some(Self::LocalContext) } else { Self::of_container(call) }
        } else {
            None
        }
    }

    fn of_minitest(call: &Call, place: Place<'_>) -> Option<Self> {
        call.literal_block()?;
        let count = call.arguments.len() + call.pairs().len();
        match (call.method.as_str(), count) {
            ("describe", 1) if call.pairs().is_empty() => Some(Self::Group),
            ("it" | "specify", 0 | 1) => Some(Self::Example),
            ("before", 0) => Some(Self::Hook(name!("<before>"))),
            ("after", 0) => Some(Self::Hook(name!("<after>"))),
            ("subject", 0) if place.in_group => Some(Self::Let(call.method)),
            ("let" | "let!" | "subject", 1) if place.in_group => {
                syntax::literal_name(call.arguments.first()?).map(Self::Let)
            }
            ("test_each" | "test_each_hash", 1..) if place.table.is_none() => Some(Self::Table),
            _ => None,
        }
    }

    /// Outside a group, most of RSpec's words are too common to be taken for its own.
    fn of_rspec(call: &Call, place: Place<'_>) -> Option<Self> {
        let first = call.arguments.first();
        match call.method.as_str() {
            "include_examples" | "include_context" if place.in_group => first.map(|_| Self::Include),
            "it_behaves_like" | "it_should_behave_like" if place.in_group => first.map(|_| Self::BehavesLike),
            _ if call.literal_block().is_none() => None,
            "it" | "specify" => Some(Self::Example),
            "before" => Some(Self::Hook(name!("<before>"))),
            "after" => Some(Self::Hook(name!("<after>"))),
            "describe" | "xdescribe" | "fdescribe" => first.map(|_| Self::Group),
            _ if !place.in_group => None,
            "example" | "focus" | "fit" | "fexample" | "fspecify" | "xit" | "xexample" | "xspecify" | "skip"
            | "pending" => Some(Self::Example),
            "around" => Some(Self::Hook(name!("<around>"))),
            "subject!" => first.map_or(Some(name!("subject")), syntax::literal_name).map(Self::Let),
            "its" => syntax::literal_name(first?).map(Self::Its),
            _ => Self::of_container(call),
        }
    }

    fn of_container(call: &Call) -> Option<Self> {
        call.literal_block().and(call.arguments.first())?;
        match call.method.as_str() {
            "describe" | "xdescribe" | "fdescribe" | "context" | "xcontext" | "fcontext" | "example_group" => {
                Some(Self::Group)
            }
            "shared_examples" | "shared_examples_for" | "shared_context" => Some(Self::SharedExamples),
            _ => None,
        }
    }
}
