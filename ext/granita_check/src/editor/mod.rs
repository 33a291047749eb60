//! What an editor asks about a program. Positions are bytes, and nothing here knows of a protocol.
//!
//! Nothing is indexed: a question walks the files that it is about, and infers their bodies again.

mod arguments;
mod completion;
mod declarations;
mod definitions;
mod describe;
mod draft;
mod hints;
mod members;
mod occurrences;
mod relatives;
mod rename;
mod words;

use granita_syntax::{Diagnostic, FileId, FileKind, Location, Name, Reporter, Span, Strictness, code};

pub use arguments::CallHelp;
pub use completion::{Candidate, CandidateKind};
pub use declarations::Declaration;
pub use definitions::Home;
pub use describe::SignatureLabel;
pub use draft::Draft;
pub use rename::Renaming;
pub use words::{closeness, find_word, is_word_byte, stem};

use crate::Program;
use crate::survey::{Survey, Trace};
use crate::symbols::{ClassId, MethodId, Symbol};
use crate::types::Type;

/// A name in the source.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    /// Without the `=` of a writer, and the `:` of a symbol or a keyword.
    pub span: Span,
    pub referent: Referent,
    pub role: Role,
    pub spelling: Spelling,
    /// A local or a call without a receiver, which a new local of its name would hide.
    pub is_bare: bool,
    /// Of a variable here, or of the result of a call.
    pub ty: Option<Type>,
    pub receiver: Option<Type>,
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Referent {
    Constant(Symbol),
    Method(MethodId),
    /// A keyword parameter, in its method and in calls.
    Keyword(MethodId, Name),
    /// With the class that declares it, or else the class of `self`. A global is the root's.
    Field(ClassId, Name),
    /// With the place that first binds it.
    Local(Location, Name),
    SelfValue,
    /// A call whose method is not known, or a symbol, which may name a method.
    Unknown(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Definition,
    Write,
    Read,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Plain,
    /// The `x` of `f(x:)`, as the keyword.
    ShorthandKey,
    /// The same `x`, as the value.
    ShorthandValue,
    /// The source says something else, as `new` does for `initialize`.
    Implied,
}

impl Program {
    /// Infers a file of any strictness. With a `focus`, only the bodies around that byte.
    fn trace(&self, file: FileId, focus: Option<u32>) -> Survey {
        let mut survey = Survey { trace: Some(Trace { focus, ..Trace::default() }), ..Survey::default() };
        crate::infer::check_file(self, file, &mut Reporter::silent(), Some(&mut survey));
        survey
    }

    /// What `typed: strong` would say of a file that is `true` or `strict`.
    pub fn untyped_usages(&self, file: FileId) -> Vec<Diagnostic> {
        let (parsed, mut reporter) = (self.parsed(file), Reporter::new(Strictness::Strong));
        if parsed.kind == FileKind::Ruby && matches!(parsed.strictness, Strictness::True | Strictness::Strict) {
            crate::infer::check_file(self, file, &mut reporter, None);
        }
        let mut usages = reporter.into_diagnostics();
        usages.retain(|usage| usage.code == code::UNTYPED_VALUE && !usage.span.is_empty());
        usages.sort_by_key(|usage| usage.span);
        usages.dedup_by_key(|usage| usage.span);
        usages
    }

    /// Without its owner.
    pub fn name_of(&self, referent: Referent) -> Name {
        match referent {
            Referent::Constant(Symbol::Class(class)) => self.symbols[class].name,
            Referent::Constant(Symbol::Constant(constant)) => self.symbols[constant].name,
            Referent::Constant(Symbol::TypeMember(member)) => self.symbols[member].name,
            Referent::Method(method) => self.symbols[method].name,
            Referent::SelfValue => granita_syntax::name!("self"),
            Referent::Keyword(_, name) | Referent::Field(_, name) | Referent::Local(_, name) => name,
            Referent::Unknown(name) => name,
        }
    }
}
