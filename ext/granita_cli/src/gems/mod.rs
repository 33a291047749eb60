//! `granita tc --gems`: declarations for the bundle's gems, read from their own files.
//!
//! A gem's `rbi/` and `sig/` count as they are. Its code becomes one RBI file in memory, less whatever those, the
//! project or Ruby's own signatures say better. All are core files, in which nothing is reported.

mod locate;
mod unseen;
mod usage;

use std::collections::BTreeSet;
use std::path::PathBuf;

use granita_check::Program;
use granita_syntax::{FileKind, Name, ParsedFile, mentions};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::console::Failure;
use crate::core::{self, Claim, Claims, CoreOptions, Files};
use crate::library::{self, Constant, Facts, Kind, Library, Method, Module};
use crate::source::Source;
use crate::{panics, workers};
use locate::Gem;
use unseen::Vocabulary;
use usage::Usage;

const FILE_NAME: &str = "<gems>.rbi";

/// The methods that classes may have, though no declaration shows them.
#[derive(Default)]
pub struct Possible(Vec<(String, BTreeSet<&'static str>)>);

/// In place of [`core::load`]: the core files, and then those of the gems.
pub fn load(options: &CoreOptions, sources: &[Source], project: &[&ParsedFile]) -> Result<(Files, Possible), Failure> {
    let is_mentioned = mentions::so_far();
    let (gems, usage) = rayon::join(locate::bundle, || Usage::of(project));
    let mut gems = gems?;
    gems.retain(|gem| !has_committed_file(gem, sources));

    let (mut library, vocabularies, file_names) = read(&gems, &usage);
    unseen::add_constants(&mut library, &usage, &vocabularies);
    unseen::open_native_classes(&mut library, &vocabularies);
    let possible = unseen::possible_methods(&library, &usage, &vocabularies);
    drop_unused_methods(&mut library, &is_mentioned);
    library.modules.values().for_each(mention_references);

    let exported = gems.iter().flat_map(Gem::exported_rbi_files).filter(|file| file.read().is_ok()).collect();
    let mut exported = core::parse_all(exported, true)?;
    exported.retain(|(_, parsed)| parsed.faults.is_empty());
    let signatures: Vec<PathBuf> = gems.iter().filter_map(Gem::signature_folder).collect();
    let earlier: Vec<_> = project.iter().copied().chain(exported.iter().map(|(_, parsed)| parsed)).collect();
    let mut files = core::load_with(options, &earlier, &signatures)?;

    let roots = library.modules.iter().flat_map(|(path, module)| module.constants.keys().chain([path]));
    let roots: FxHashSet<_> = roots.filter_map(|path| Name::find(path.split(':').next()?)).collect();
    let (signed, ruby): (Vec<_>, Vec<_>) =
        files.iter().partition(|(source, _)| signatures.iter().any(|folder| source.path.starts_with(folder)));
    let written = Claims::of(earlier.into_iter().chain(signed.into_iter().map(|(_, parsed)| parsed)), roots.clone());
    let ruby = Claims::of(ruby.into_iter().map(|(_, parsed)| parsed), roots);
    give_way(&mut library, &written, &|_| true);
    give_way(&mut library, &ruby, &|method| method.is_conditional || method.source.is_none());

    let remark = |method: &Method| method.source.map(|(file, line)| format!("{}:{line}", file_names[file]));
    let text = library.print("# typed: true\n", &remark);
    files.extend(exported);
    files.extend(core::parse_all(vec![Source::in_memory(FILE_NAME, text.into_bytes())], true)?);
    Ok((files, Possible(possible.into_iter().filter(|(path, _)| ruby.get(path).is_none()).collect())))
}

/// Whether `new` calls a method, or names an inner constant, that `old` does not. A gem may have it unseen.
pub fn asks_more(old: &ParsedFile, new: &ParsedFile) -> bool {
    let (old, new) = (Usage::of(&[old]), Usage::of(&[new]));
    !new.methods.is_subset(&old.methods) || !new.constants.is_subset(&old.constants)
}

impl Possible {
    pub fn declare_in(&self, program: &mut Program) {
        for (path, names) in &self.0 {
            let Some(class) = program.class_named(path) else { continue };
            names.iter().for_each(|name| program.allow_method(class, Name::new(name)));
        }
    }
}

/// Whether the project has a file such as `money@6.16.0.rbi`.
fn has_committed_file(gem: &Gem, sources: &[Source]) -> bool {
    let names =
        sources.iter().filter(|source| source.kind == FileKind::Rbi).filter_map(|it| it.path.file_name()?.to_str());
    names.filter_map(|name| name.split_once('@')).any(|(name, _)| name == gem.name)
}

/// Also gives the name of each file, by the number that the library's methods know it by.
fn read(gems: &[Gem], usage: &Usage) -> (Library, Vec<Vocabulary>, Vec<String>) {
    let (code, compiled): (Vec<_>, Vec<_>) = gems.par_iter().map(Gem::code).unzip();
    let files: Vec<_> =
        code.iter().enumerate().flat_map(|(gem, files)| files.iter().map(move |it| (gem, it))).collect();
    let facts = workers::map_heaviest_first(
        files.len(),
        |index| files[index].1.size,
        |index| {
            let facts =
                files[index].1.read().ok().and_then(|text| panics::contain(|| library::read(&text, index)).ok());
            (files[index].0, facts.filter(|facts| !facts.has_syntax_error).unwrap_or_default())
        },
    );
    let library = Library::of(&facts);

    let mut vocabularies: Vec<_> = gems.iter().map(|_| Vocabulary::default()).collect();
    facts.into_iter().for_each(|(gem, Facts { words, .. })| vocabularies[gem].literals.extend(words));
    let classes = library.modules.keys().map(|path| library::split(path).1);
    let wanted = usage.methods.iter().copied().chain(usage.constants.iter().map(|it| it.1)).chain(classes).collect();
    vocabularies.par_iter_mut().zip(&compiled).for_each(|(vocabulary, binaries)| {
        for binary in binaries.iter().filter_map(|binary| std::fs::read(&binary.path).ok()) {
            vocabulary.native.extend(unseen::strings_in(&binary, &wanted));
        }
    });
    (library, vocabularies, files.iter().map(|(gem, file)| gems[*gem].name_of(&file.path)).collect())
}

/// A class that the project names keeps them all, for "did you mean". Ruby itself calls the others that stay.
fn drop_unused_methods(library: &mut Library, is_mentioned: &dyn Fn(&str) -> bool) {
    for (_, module) in library.modules.iter_mut().filter(|(path, _)| !is_mentioned(library::split(path).1)) {
        module.methods.retain(|(_, name), method| {
            let is_implicit = !library::is_word(name) || name.starts_with("to_") || name == "initialize";
            is_implicit || is_mentioned(name) || !method.sigs.is_empty()
        });
    }
}

/// Ruby's libraries are loaded by the names that have been met.
fn mention_references(module: &Module) {
    let constants =
        module.constants.values().map(|(Constant::Alias(it) | Constant::Value(it) | Constant::Written(it))| it);
    let mixins = module.superclass.iter().chain(&module.includes).chain(&module.extends);
    let texts =
        mixins.chain(constants).chain(&module.statements).chain(module.methods.values().flat_map(|it| &it.sigs));
    for word in texts.flat_map(|text| text.split(|it: char| !it.is_alphanumeric() && it != '_')) {
        if word.starts_with(char::is_uppercase) {
            Name::new(word);
        }
    }
}

/// Takes out what would contradict `claims`, and the methods that they have too if `yields` says so.
fn give_way(library: &mut Library, claims: &Claims, yields: &dyn Fn(&Method) -> bool) {
    let kind_of =
        |claim: &Claim| if claim.is_class { Some(Kind::Class) } else { claim.is_module.then_some(Kind::Module) };
    library.modules.retain(|path, module| {
        let mut owners = path.match_indices("::").map(|(end, _)| &path[..end]).chain([path.as_str()]);
        let claimed = claims.get(path).and_then(kind_of);
        module.kind = module.kind.or(claimed);
        !owners.any(|owner| claims.get(owner).is_some_and(|claim| claim.is_assigned))
            && claimed.is_none_or(|kind| module.kind == Some(kind))
    });
    for (path, module) in &mut library.modules {
        module.constants.retain(|name, _| claims.get(&library::join(path, name)).is_none());
        module.enum_values.retain(|name| claims.get(&library::join(path, name)).is_none());
        if let Some(claim) = claims.get(path) {
            module.superclass.take_if(|_| claim.has_superclass);
            module.methods.retain(|(is_singleton, name), it| !(yields(it) && claim.has_method(*is_singleton, name)));
        }
    }
}
