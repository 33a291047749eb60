//! Reads a file of plain declarations straight into our tree. RBI files are most of a project's lines, and this takes a
//! fraction of the time that Prism and lowering would.
//!
//! It knows a small part of Ruby, in which there are no operators, no branches and no method bodies. Every rule gives
//! `None` for anything else, and for anything that lowering would report; Prism then gets the whole file. So it may
//! refuse valid Ruby, but what it accepts must give exactly the tree that lowering gives.

mod definitions;
mod expressions;
mod scanner;
#[cfg(test)]
mod tests;

pub use self::scanner::is_reserved;
use crate::rbs::Comments;
use crate::tree::{Expr, Parameter};
use crate::{FileKind, ParseOptions, Reporter, Span};

/// How generators spell every default.
pub(super) const PLACEHOLDER: &[u8] = b"T.unsafe(nil)";

/// Far more than declarations need, and far less than the limit that lowering reports.
const MAX_DEPTH: u32 = 100;
/// The most keys or parameters that are compared with each other in search of a repeat.
const MAX_LIST: usize = 256;

pub(super) fn read(
    source: &[u8],
    kind: FileKind,
    options: &ParseOptions,
    reporter: &mut Reporter,
) -> Option<Vec<Expr>> {
    if may_name_encoding(source) || u32::try_from(source.len()).is_err() {
        return None;
    }
    let rbs = options.rbs_comments.then(Vec::new);
    let mut reader =
        Reader { source, at: 0, depth: 0, place: Place::Class, rbs, pending: Vec::new(), parameters: Vec::new() };
    let mut statements = reader.statements().filter(|_| reader.at == source.len())?;
    if let Some(mut comments) =
        reader.rbs.and_then(|it| Comments::find(source, kind, options.all_of_rbs, it.into_iter()))
    {
        comments.apply_to_declarations(&mut statements, reporter);
        comments.finish(&mut statements, reporter);
    }
    Some(statements)
}

struct Reader<'s> {
    source: &'s [u8],
    at: usize,
    depth: u32,
    place: Place,
    /// The comments that may be RBS, if those count.
    rbs: Option<Vec<Span>>,
    /// The members of the lists that are being read, so that each list is allocated once, at its final size.
    pending: Vec<Expr>,
    /// Those of the method whose list is being read.
    parameters: Vec<Parameter>,
}

/// What the reader is directly within.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Or the top level. Only here may an RBS comment stand.
    Class,
    Block,
    /// The arguments of a call without parentheses, or a superclass. A `do` would belong to something outside.
    Command,
    /// The default of a parameter, where a block could do what no method may.
    Default,
}

impl Reader<'_> {
    /// Up to an `end`, a `}` or the end of the file, which is left unread.
    fn statements(&mut self) -> Option<Vec<Expr>> {
        let first = self.pending.len();
        loop {
            self.skip_between_statements()?;
            if self.is_at_closer() {
                return Some(self.pending.split_off(first));
            }
            let statement = self.statement()?;
            self.pending.push(statement);
            self.skip_spaces();
            if !self.is_at_closer() {
                self.terminator()?;
            }
        }
    }

    fn statement(&mut self) -> Option<Expr> {
        let start = self.at;
        match self.word() {
            b"def" => self.method(start),
            b"class" => self.class(start),
            b"module" => self.module(start),
            b"alias" => self.alias(start),
            _ => {
                self.at = start;
                self.expression_statement()
            }
        }
    }

    /// Runs `read` a level deeper.
    fn within<T>(&mut self, place: Place, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let outer = (self.place, self.depth);
        self.place = place;
        self.deepen()?;
        let result = read(self);
        (self.place, self.depth) = outer;
        result
    }

    fn deepen(&mut self) -> Option<()> {
        self.depth += 1;
        (self.depth <= MAX_DEPTH).then_some(())
    }
}

/// A magic comment that does so stands on one of the first two lines. Prism takes a key with a zero byte for any.
fn may_name_encoding(source: &[u8]) -> bool {
    let end = memchr::memchr_iter(b'\n', source).nth(1).unwrap_or(source.len());
    source[..end].contains(&0) || source[..end].windows(6).any(|word| word.eq_ignore_ascii_case(b"coding"))
}
