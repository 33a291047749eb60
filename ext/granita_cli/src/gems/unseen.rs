//! Gives the benefit of the doubt to what a gem may define in C, or under a computed name.
//!
//! Nothing lists those methods, but the project's calls can be tried against what the gem's code leaves possible. A
//! name is almost always put together from words that the gem holds, which a misspelling is not.

use std::collections::BTreeSet;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::usage::Usage;
use crate::library::{self, Constant, Kind, Library, Method, Module, UNTYPED, Unseen};

/// Of one gem.
#[derive(Default)]
pub struct Vocabulary {
    /// Its symbols, and the strings that could be names.
    pub literals: FxHashSet<String>,
    /// The names in its compiled libraries.
    pub native: FxHashSet<String>,
}

/// The `wanted` texts that are C strings in `binary`. A linker keeps a string that ends another only within it.
pub fn strings_in(binary: &[u8], wanted: &FxHashSet<&str>) -> FxHashSet<String> {
    let strings = binary.split(|&byte| byte == 0).filter_map(|bytes| {
        let start = bytes.iter().rposition(|byte| !byte.is_ascii_graphic()).map_or(0, |position| position + 1);
        str::from_utf8(&bytes[start.max(bytes.len().saturating_sub(100))..]).ok()
    });
    let endings = strings.flat_map(|text| (0..text.len()).map(|start| &text[start..]));
    endings.filter(|ending| wanted.contains(ending)).map(str::to_owned).collect()
}

/// Declares the constants that the project names under a module which may have them.
pub fn add_constants(library: &mut Library, usage: &Usage, gems: &[Vocabulary]) {
    let mut inner: FxHashMap<&str, BTreeSet<&str>> = FxHashMap::default();
    usage.constants.iter().for_each(|&(owner, name)| _ = inner.entry(owner).or_default().insert(name));
    let mut waiting: Vec<_> = library.modules.keys().cloned().collect();
    while let Some(owner) = waiting.pop() {
        for &name in inner.get(library::split(&owner).1).into_iter().flatten() {
            let (module, path) = (&library.modules[&owner], library::join(&owner, name));
            let origin = module.origins.iter().copied().find(|&gem| gems[gem].native.contains(name));
            let is_computed = module.unseen.iter().any(|(unseen, _)| *unseen == Unseen::Constants);
            let is_declared = library.modules.get(&path).is_some_and(|it| it.kind.is_some());
            let is_inherited = || library.ancestors(&owner).iter().any(|(_, it)| it.constants.contains_key(name));
            if (origin.is_none() && !is_computed)
                || is_declared
                || module.constants.contains_key(name)
                || is_inherited()
            {
                continue;
            }
            if let Some(origin) = origin.filter(|_| inner.contains_key(name) || name.contains(char::is_lowercase)) {
                let class = library.modules.entry(path.clone()).or_default();
                class.kind = Some(Kind::Class);
                class.origins.insert(origin);
                // `A::A::A` must end somewhere.
                waiting.extend((!owner.split("::").any(|segment| segment == name)).then_some(path));
            } else if let Some(module) = library.modules.get_mut(&owner) {
                module.constants.insert(name.to_owned(), Constant::Value(UNTYPED.to_owned()));
            }
        }
    }
}

/// A class that is made in C gets its superclass and its constructor there.
pub fn open_native_classes(library: &mut Library, gems: &[Vocabulary]) {
    for (path, class) in library.modules.iter_mut().filter(|(_, module)| module.kind == Some(Kind::Class)) {
        if native_origins(path, class, gems).next().is_none() {
            continue;
        }
        if class.superclass.is_none() && path.ends_with("Error") {
            class.superclass = Some("::StandardError".to_owned());
        }
        let any = Method { is_conditional: true, ..Method::taking_anything() };
        class.methods.entry((false, "initialize".to_owned())).or_insert(any);
    }
}

fn native_origins<'a>(path: &'a str, module: &'a Module, gems: &'a [Vocabulary]) -> impl Iterator<Item = usize> + 'a {
    module.origins.iter().copied().filter(|&gem| gems[gem].native.contains(library::split(path).1))
}

/// For each module, the methods that the project calls and that it may have.
pub fn possible_methods(
    library: &Library,
    usage: &Usage,
    gems: &[Vocabulary],
) -> Vec<(String, BTreeSet<&'static str>)> {
    let mut by_part: FxHashMap<&str, Vec<&'static str>> = FxHashMap::default();
    for &name in &usage.methods {
        name.split(['_', '?', '!', '=']).for_each(|part| by_part.entry(part).or_default().push(name));
    }
    let called = || usage.methods.iter().copied();
    let native: Vec<_> = (0..gems.len()).map(|gem| native_methods(library, usage, gem, &gems[gem])).collect();
    let possible = |(path, module): (&String, &Module)| {
        let mut names = BTreeSet::new();
        for (unseen, gem) in &module.unseen {
            match unseen {
                Unseen::Pattern(parts) => names.extend(called().filter(|name| fits(name, parts, &gems[*gem].literals))),
                Unseen::Argument(word) => {
                    let near =
                        word.split(['_', '?', '!', '=']).find(|part| !part.is_empty()).and_then(|it| by_part.get(it));
                    names.extend(near.into_iter().flatten().filter(|name| name.contains(word.as_str())));
                }
                Unseen::Anything => names.extend(called()),
                Unseen::Constants => {}
            }
        }
        for (compiled, defined) in native_origins(path, module, gems).map(|gem| &native[gem]) {
            names.extend(compiled);
            if module.kind == Some(Kind::Class) && module.superclass.is_none() {
                names.extend(defined);
            }
        }
        (!names.is_empty()).then(|| (path.clone(), names))
    };
    library.modules.par_iter().filter_map(possible).collect()
}

/// The called methods that the gem's libraries name, and those that a class may inherit from another of the gem's.
fn native_methods(
    library: &Library,
    usage: &Usage,
    gem: usize,
    words: &Vocabulary,
) -> (Vec<&'static str>, Vec<&'static str>) {
    if words.native.is_empty() {
        return Default::default();
    }
    let own = library.modules.values().filter(|module| module.origins.contains(&gem));
    let defined = own.flat_map(|module| module.methods.keys()).filter_map(|(_, name)| usage.methods.get(name.as_str()));
    (usage.methods.iter().copied().filter(|&name| words.native.contains(name)).collect(), defined.copied().collect())
}

/// A pattern with a word of its own says enough. In any other, only the gem's `literals` fill the holes.
fn fits(name: &str, parts: &[String], literals: &FxHashSet<String>) -> bool {
    let is_telling = parts.iter().any(|part| part.chars().filter(char::is_ascii_alphabetic).count() > 1);
    fills(name, parts, &|filler| is_telling || literals.contains(filler))
}

fn fills(name: &str, parts: &[String], accepts: &dyn Fn(&str) -> bool) -> bool {
    let Some((rest, parts)) = parts.split_first().and_then(|(first, parts)| Some((name.strip_prefix(first)?, parts)))
    else {
        return false;
    };
    match parts {
        [] => rest.is_empty(),
        [last] => rest.strip_suffix(last.as_str()).is_some_and(accepts),
        // Beyond three holes, one stands for them all.
        [_, _, _, .., last] => rest.strip_suffix(last.as_str()).is_some_and(accepts),
        _ => rest.char_indices().skip(1).any(|(end, _)| accepts(&rest[..end]) && fills(&rest[end..], parts, accepts)),
    }
}
