//! Gives a library its types. Each round checks the code beside the last round's RBI, so types spread one call further.

use std::fmt;

use granita_check::Program;
use granita_check::symbols::{ClassId, MethodId};
use granita_check::types::{BOOLEAN, NIL, SELF_TYPE, Type, UNTYPED, VOID};
use granita_syntax::tree::ParameterKind;
use granita_syntax::{FileId, Name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::calls::Calls;
use super::evidence::Evidence;
use super::yard::Tags;
use crate::console::Failure;
use crate::library::{self, Constant, Library, Method, Module, Parameter};
use crate::source::Source;
use crate::tc::pipeline::Pipeline;

const MOST_ROUNDS: usize = 8;

pub struct Draft {
    pub library: Library,
    pub tally: Tally,
}

/// Each is the number with a type, and the number in all.
#[derive(Default)]
pub struct Tally {
    parameters: (usize, usize),
    results: (usize, usize),
    constants: (usize, usize),
}

struct Round<'a> {
    program: &'a Program,
    evidence: Evidence<'a>,
    calls: Calls<'a>,
    /// The names that the code has as symbols, and so may call in ways that cannot be seen.
    symbols: &'a FxHashSet<String>,
    rbi: FileId,
    scopes: FxHashMap<ClassId, u32>,
    tally: Tally,
}

impl Draft {
    pub fn infer(
        pipeline: Pipeline<'_>,
        sources: &[Source],
        plain: &Library,
        symbols: &FxHashSet<String>,
    ) -> Result<Self, Failure> {
        let print = |library: &Library| library.print("# typed: true\n", &|_| None);
        let (mut draft, mut text) = (Self { library: plain.clone(), tally: Tally::default() }, print(plain));
        for _ in 0..MOST_ROUNDS {
            let files = sources.iter().cloned().chain([Source::in_memory("draft.rbi", text.clone().into_bytes())]);
            let verdict = Pipeline { surveys: true, ..pipeline }.run(files.collect())?;
            let program = verdict.program.as_ref().expect("every phase runs");
            let (rbi, surveys) = (FileId(sources.len() as u32), &verdict.surveys[..sources.len()]);
            let scopes = program.classes_in(rbi).iter().copied().zip(0..).collect();
            let (evidence, calls) = (Evidence::new(program, surveys), Calls::new(program, surveys));
            let mut round = Round { program, evidence, calls, symbols, rbi, scopes, tally: Tally::default() };

            let mut library = plain.clone();
            library.modules.iter_mut().for_each(|(path, module)| _ = round.type_module(path, module));
            let last = std::mem::replace(&mut text, print(&library));
            draft = Self { library, tally: round.tally };
            if text == last {
                break;
            }
        }
        // They only served the inference, and no caller can see them.
        draft.library.modules.values_mut().for_each(|module| module.fields.clear());
        Ok(draft)
    }
}

impl Round<'_> {
    fn type_module(&mut self, path: &str, module: &mut Module) -> Option<()> {
        let class = self.program.class_named(path)?;
        for (name, constant) in &mut module.constants {
            let Constant::Value(written) = constant else { continue };
            let ty = self.evidence.constant(if path == library::TOP_LEVEL { ClassId::ROOT } else { class }, name);
            if written == library::UNTYPED {
                *written = self.spell(ty, class);
            }
            count(&mut self.tally.constants, written != library::UNTYPED);
        }
        module.kind?;
        let side = |is_singleton| if is_singleton { self.program.symbols.singleton_of(class) } else { class };
        let sides = [side(false), side(true)];
        for (is_singleton, side) in [false, true].into_iter().zip(sides) {
            for (name, ty) in self.evidence.fields(side).filter(|&(_, ty)| ty != UNTYPED) {
                module.fields.insert((is_singleton, name.to_string()), self.spell(ty, side));
            }
        }
        for ((is_singleton, name), method) in &mut module.methods {
            let (side, own) = (sides[usize::from(*is_singleton)], (*is_singleton, name.clone()));
            let (is_singleton, original) = method.same_as.as_ref().unwrap_or(&own);
            let id = Name::find(original)
                .and_then(|name| self.program.symbols.find_method(sides[usize::from(*is_singleton)], name));
            let sig = self.sig(path, side, name, method, id.map(|id| self.program.symbols.dealias(id)));
            if let Some(sig) = sig {
                (method.parameters, method.sigs) = (method.named_parameters(), vec![sig]);
            }
        }
        Some(())
    }

    /// Nothing if the method has a sig of its own, or if one would say nothing.
    fn sig(&mut self, path: &str, side: ClassId, name: &str, method: &Method, id: Option<MethodId>) -> Option<String> {
        let parameters = method.named_parameters();
        let is_signed = !method.sigs.is_empty();
        let tags = Tags { program: self.program, owner: path, comment: &method.comment };
        let mut given = match id.filter(|_| name.ends_with('=') || !self.symbols.contains(name)) {
            Some(id) => self.calls.arguments(id, &parameters),
            None => vec![Vec::new(); parameters.len()],
        };
        let mut typed = Vec::new();
        for (index, (parameter, given)) in parameters.iter().zip(&mut given).enumerate() {
            // An attribute's tag describes its writer too.
            let tag = tags.parameter(&parameter.name).or_else(|| tags.result().filter(|_| name.ends_with('=')));
            let demand = id.and_then(|id| self.evidence.demand(id, index));
            let ty = self.spell(self.parameter(parameter, tag, demand, given), side);
            if parameter.kind != ParameterKind::Block {
                count(&mut self.tally.parameters, is_signed || ty != library::UNTYPED);
            }
            typed.push(format!("{}: {ty}", parameter.name));
        }
        let is_constructor = id.is_some_and(|id| self.program.symbols[id].name.as_str() == "initialize");
        let result = match tags.result().filter(|&ty| ty != UNTYPED) {
            _ if is_constructor && name != "initialize" => "returns(T.attached_class)".to_owned(),
            tag if is_constructor || tag == Some(VOID) => "void".to_owned(),
            tag => format!(
                "returns({})",
                self.spell(tag.or_else(|| Some(self.evidence.result(id?))).unwrap_or(UNTYPED), side)
            ),
        };
        let has_result = result != format!("returns({})", library::UNTYPED);
        count(&mut self.tally.results, is_signed || has_result);
        let says_something = has_result || typed.iter().any(|it| !it.ends_with(&format!(": {}", library::UNTYPED)));
        let params = if typed.is_empty() { String::new() } else { format!("params({}).", typed.join(", ")) };
        (says_something && !is_signed).then(|| format!("sig {{ {params}{result} }}"))
    }

    /// Whatever the library itself is seen to pass must fit, even where a tag says otherwise.
    fn parameter(&self, parameter: &Parameter, tag: Option<Type>, demand: Option<Type>, given: &mut Vec<Type>) -> Type {
        let default = parameter.default.map(|written| self.literal(written));
        let is_partial = given.contains(&UNTYPED);
        given.retain(|&ty| ty != UNTYPED);
        let seen = given.iter().map(|&ty| self.evidence.loosen(ty)).chain(default);
        let stated = tag.filter(|ty| ![VOID, SELF_TYPE].contains(ty)).or(demand);
        match (parameter.kind, stated) {
            (ParameterKind::Block | ParameterKind::KeywordRest, _) => UNTYPED,
            // A tag may describe the array or its elements.
            (ParameterKind::Rest, Some(_)) => UNTYPED,
            (_, Some(stated)) => {
                let others = seen.filter(|&ty| !self.program.is_subtype(ty, stated));
                let others = others.map(|ty| if ty == NIL { NIL } else { self.program.generalize(ty) });
                self.program.join_all(others.chain([stated]))
            }
            (ParameterKind::Optional | ParameterKind::OptionalKeyword, None) if default.is_none() => UNTYPED,
            _ if is_partial && default.is_none_or(|ty| ty == NIL) => UNTYPED,
            _ => self.evidence.settle(seen),
        }
    }

    /// From the spelling that the library's reader gives a literal's type.
    fn literal(&self, written: &str) -> Type {
        match written.trim_start_matches("T::").split('[').next() {
            Some("Boolean") => BOOLEAN,
            name => name
                .and_then(|name| self.program.class_named(name))
                .map_or(UNTYPED, |it| self.program.instance_type(it)),
        }
    }

    fn spell(&self, ty: Type, within: ClassId) -> String {
        self.program.spell(ty, self.rbi, self.scopes.get(&within).copied().unwrap_or(0))
    }
}

fn count((typed, all): &mut (usize, usize), is_typed: bool) {
    *typed += usize::from(is_typed);
    *all += 1;
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = [("parameters", self.parameters), ("results", self.results), ("constants", self.constants)];
        for (name, (typed, all)) in rows.into_iter().filter(|(_, (_, all))| *all > 0) {
            writeln!(out, "  {name:<11}{:>3}% typed ({typed} of {all})", typed * 100 / all)?;
        }
        Ok(())
    }
}
