//! What a library's own calls pass to its methods.

use granita_check::Program;
use granita_check::survey::{Arguments, Passing, Survey};
use granita_check::symbols::{ClassId, MethodId};
use granita_check::types::{Type, UNTYPED};
use granita_syntax::tree::ParameterKind;
use granita_syntax::{Name, name};
use rustc_hash::FxHashMap;

use crate::library::Parameter;

pub struct Calls<'a> {
    program: &'a Program,
    by_name: FxHashMap<Name, Vec<&'a Passing>>,
}

impl<'a> Calls<'a> {
    pub fn new(program: &'a Program, surveys: &'a [Survey]) -> Self {
        let mut by_name: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for passing in surveys.iter().flat_map(|survey| &survey.passings) {
            by_name.entry(passing.name).or_default().push(passing);
        }
        Self { program, by_name }
    }

    /// For each parameter, the types that it may be given. A call on an untyped receiver may reach any method of its
    /// name, so it adds to what a surer call shows, but shows nothing alone.
    pub fn arguments(&self, method: MethodId, parameters: &[Parameter]) -> Vec<Vec<Type>> {
        let name = self.program.symbols[method].name;
        let names = [Some(name), (name == name!("initialize")).then_some(name!("new"))];
        let (mut given, mut is_called) = (vec![Vec::new(); parameters.len()], false);
        for passing in names.into_iter().flatten().filter_map(|name| self.by_name.get(&name)).flatten() {
            let is_sure = self.reaches(passing, method);
            if !is_sure && (passing.receiver != UNTYPED || passing.name != name) {
                continue;
            }
            is_called |= is_sure;
            match &passing.arguments {
                Some(arguments) => {
                    let bound = self.bind(arguments, parameters).unwrap_or_default();
                    bound.into_iter().for_each(|(index, ty)| given[index].push(ty));
                }
                None => given.iter_mut().for_each(|types| types.push(UNTYPED)),
            }
        }
        if is_called { given } else { vec![Vec::new(); parameters.len()] }
    }

    /// As the method that is found, or as one that overrides it.
    fn reaches(&self, passing: &Passing, method: MethodId) -> bool {
        let (program, symbols) = (self.program, &self.program.symbols);
        let (owner, name) = (symbols[method].owner, symbols[method].name);
        let reaches_from = |class: ClassId| match passing.is_super {
            true => class != owner && symbols.derives_from(class, owner),
            false if passing.name != name => {
                symbols[class].attached.and_then(|class| symbols.find_method(class, name)) == Some(method)
            }
            false => symbols.find_method(class, name) == Some(method) || symbols.derives_from(owner, class),
        };
        program.alternatives(&passing.receiver).iter().filter_map(|&ty| program.class_of(ty)).any(reaches_from)
    }

    /// Each argument's type with the index of its parameter. Nothing if the call does not fit.
    fn bind(&self, arguments: &Arguments, parameters: &[Parameter]) -> Option<Vec<(usize, Type)>> {
        let (mut positional, mut bound) = (arguments.positional.clone(), Vec::new());
        if parameters.iter().any(|parameter| parameter.kind.is_keyword()) {
            for &(key, value) in &arguments.pairs {
                let key = self.program.as_symbol(key)?;
                let index = parameters.iter().position(|it| it.kind.is_keyword() && it.name == key.as_str());
                bound.extend(index.map(|index| (index, value)));
            }
        } else if !arguments.pairs.is_empty() {
            positional.push(self.program.instance_type(ClassId::HASH));
        }
        let count = |kind| parameters.iter().filter(|parameter| parameter.kind == kind).count();
        let mut spare = positional.len().checked_sub(count(ParameterKind::Required))?;
        let mut positional = positional.into_iter();
        for (index, parameter) in parameters.iter().enumerate() {
            let taken = match parameter.kind {
                ParameterKind::Required => 1,
                ParameterKind::Optional => spare.min(1),
                ParameterKind::Rest => spare,
                _ => 0,
            };
            spare -= if parameter.kind == ParameterKind::Required { 0 } else { taken };
            bound.extend(positional.by_ref().take(taken).map(|ty| (index, ty)));
        }
        (spare == 0).then_some(bound)
    }
}
