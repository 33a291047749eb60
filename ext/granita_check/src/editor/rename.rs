//! Which text a new name takes the place of.

use granita_syntax::{FileId, FileKind, Location, Name, Span};
use rustc_hash::FxHashSet;

use super::words::{is_word_byte, stem};
use super::{Occurrence, Referent, Role, Spelling};
use crate::Program;
use crate::symbols::Symbol;

pub(super) const KEYWORDS: &str = "alias and begin break case class def defined? do else elsif end ensure false for if \
    in module next nil not or redo rescue retry return self super then true undef unless until when while yield";

/// Ruby calls these by their names.
const HOOKS: [&str; 4] = ["initialize", "method_missing", "respond_to_missing?", "to_proc"];

pub struct Renaming {
    pub edits: Vec<(Location, String)>,
    /// The calls on untyped receivers, and the symbols, that have a renamed method's name.
    pub doubtful: Vec<Location>,
}

type Found = (FileId, Occurrence);

impl Program {
    /// Why it cannot have another name, as far as that takes no search of the project.
    pub fn check_renameable(&self, occurrence: &Occurrence) -> Result<(), String> {
        let name = self.name_of(occurrence.referent);
        let is_word = stem(name.as_str()).bytes().next().is_some_and(is_word_byte);
        match occurrence.referent {
            Referent::Unknown(_) => Err(format!("It is not known which method `{name}` is")),
            Referent::SelfValue => Err("`self` cannot be renamed".into()),
            _ if !is_word || occurrence.spelling == Spelling::Implied => {
                Err(format!("`{name}` cannot be renamed here"))
            }
            Referent::Method(_) if HOOKS.contains(&name.as_str()) => Err(format!("Ruby calls `{name}` by its name")),
            referent => self.check_is_own(referent),
        }
    }

    fn check_is_own(&self, referent: Referent) -> Result<(), String> {
        let kinds: Vec<_> = self.homes(referent).iter().map(|home| self.parsed(home.header.file).kind).collect();
        let place = match kinds[..] {
            [.., FileKind::Core] => "Ruby itself",
            [FileKind::Rbi, ..] => "an RBI file, and not in the project's source",
            _ => return Ok(()),
        };
        Err(format!("`{}` is defined in {place}", self.full_name(referent)))
    }

    /// `namesakes` are the project's occurrences whose names have the old [`stem`], and `neighbours` are all those
    /// in the file of `start`.
    pub fn renaming(
        &self,
        start: &Occurrence,
        new_name: &str,
        namesakes: &[Found],
        neighbours: &[Occurrence],
    ) -> Result<Renaming, String> {
        self.check_renameable(start)?;
        let (old, new) = (stem(self.name_of(start.referent).as_str()), stem(new_name.trim()));
        let referents = self.tied_to(start.referent, namesakes);
        let is_renamed = |found: &&Found| referents.iter().any(|&it| self.is_same(it, found.1.referent));
        let renamed: Vec<_> =
            namesakes.iter().filter(is_renamed).filter(|it| it.1.spelling != Spelling::Implied).collect();
        for &referent in &referents {
            self.check_is_own(referent)?;
            check_form(referent, new)?;
            if old != new {
                self.check_is_free(referent, new, neighbours)?;
            }
            let is_defined = renamed.iter().any(|(_, it)| it.referent == referent && it.role == Role::Definition);
            if !is_defined && !matches!(referent, Referent::Field(..)) {
                return Err(format!("The definition of `{}` does not spell its name", self.full_name(referent)));
            }
        }

        let places = renamed.chunk_by(|left, right| (left.0, left.1.span.end) == (right.0, right.1.span.end));
        let has_method = referents.iter().any(|referent| matches!(referent, Referent::Method(_)));
        let unknown = namesakes.iter().filter(|it| has_method && matches!(it.1.referent, Referent::Unknown(_)));
        Ok(Renaming {
            edits: places.map(|place| edit(place, old, new)).collect(),
            doubtful: unknown.map(|(file, occurrence)| file.at(occurrence.span)).collect(),
        })
    }

    /// One word may stand for several things, as in `attr_accessor :a` or in a call on a union. They change together.
    fn tied_to(&self, start: Referent, namesakes: &[Found]) -> Vec<Referent> {
        let place = |(file, it): &Found| (*file, it.span.end, it.spelling == Spelling::ShorthandKey);
        let is_spelt =
            |(_, it): &&Found| it.spelling != Spelling::Implied && !matches!(it.referent, Referent::Unknown(_));
        let (mut referents, mut next) = (self.family(start), 0);
        while let Some(&referent) = referents.get(next) {
            next += 1;
            let own = namesakes.iter().filter(is_spelt).filter(|found| self.is_same(referent, found.1.referent));
            let places: FxHashSet<_> = own.map(place).collect();
            for (_, other) in namesakes.iter().filter(is_spelt).filter(|found| places.contains(&place(found))) {
                if !referents.contains(&other.referent) {
                    referents.extend(self.family(other.referent));
                }
            }
        }
        referents
    }

    fn check_is_free(&self, referent: Referent, new: &str, neighbours: &[Occurrence]) -> Result<(), String> {
        let (symbols, old) = (&self.symbols, self.name_of(referent).as_str());
        let Some(name) = Name::find(&old.replacen(stem(old), new, 1)) else { return Ok(()) };
        let other = match referent {
            Referent::Constant(symbol) => {
                let owner = match symbol {
                    Symbol::Class(class) => symbols[class].owner,
                    Symbol::Constant(constant) => symbols[constant].owner,
                    Symbol::TypeMember(member) => symbols[member].owner,
                };
                symbols[owner].constants.get(name).map(Referent::Constant)
            }
            Referent::Method(method) => {
                let mut classes = self.descendants(symbols[method].owner);
                let clashes = |&other: &_| !self.is_function(other);
                classes.find_map(|class| symbols.find_method(class, name).filter(clashes)).map(Referent::Method)
            }
            Referent::Field(class, _) => symbols.find_field(class, name).map(|_| Referent::Field(class, name)),
            _ => self.captured_by(referent, name, neighbours),
        };
        other.map_or(Ok(()), |other| Err(format!("There is already a `{}`", self.full_name(other))))
    }

    /// A variable, or a call on `self`, that has the name in the method or class of a local.
    fn captured_by(&self, local: Referent, name: Name, neighbours: &[Occurrence]) -> Option<Referent> {
        let own = neighbours.iter().filter(|it| it.referent == local);
        let binding = own.clone().find(|it| it.role == Role::Definition)?.span;
        let file = self.homes(local).iter().map(|home| home.header).find(|it| it.span.contains(binding))?.file;
        let outline = &self.parsed(file).outline;
        let bodies = outline.methods.iter().map(|it| it.span).chain(outline.scopes.iter().map(|it| it.span));
        let body = bodies.filter(|body| body.contains(binding)).min_by_key(|body| body.end - body.start)?;
        let is_bare = |it: &&Occurrence| it.is_bare && body.contains(it.span);
        neighbours.iter().filter(is_bare).map(|it| it.referent).find(|&other| self.name_of(other) == name)
    }
}

fn check_form(referent: Referent, name: &str) -> Result<(), String> {
    let is_word =
        |word: &str| word.bytes().all(is_word_byte) && word.starts_with(|first: char| !first.is_ascii_digit());
    let is_capital = name.starts_with(char::is_uppercase);
    let is_keyword = KEYWORDS.split_whitespace().any(|keyword| keyword == name);
    let (is_valid, kind) = match referent {
        Referent::Constant(_) => (is_word(name) && is_capital, "a constant"),
        Referent::Field(..) => (is_word(name), "a field"),
        Referent::Method(_) => {
            (is_word(name.strip_suffix(['?', '!']).unwrap_or(name)) && !is_capital && !is_keyword, "a method")
        }
        _ => (is_word(name) && !is_capital && !is_keyword, "a variable"),
    };
    if is_valid { Ok(()) } else { Err(format!("`{name}` cannot be the name of {kind}")) }
}

/// For the occurrences at one place. A shorthand is spelt out, unless both of its halves change.
fn edit(place: &[&Found], old: &str, new: &str) -> (Location, String) {
    let (file, end) = (place[0].0, place[0].1.span.end);
    let has = |spelling| place.iter().any(|found| found.1.spelling == spelling);
    let (colon, text) = match (has(Spelling::ShorthandKey), has(Spelling::ShorthandValue)) {
        (true, false) => (1, format!("{new}: {old}")),
        (false, true) => (1, format!("{old}: {new}")),
        _ => (0, new.to_owned()),
    };
    (file.at(Span::new(end - old.len() as u32, end + colon)), text)
}
