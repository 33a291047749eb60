//! The one signature that the body of a described method is checked against.

use granita_syntax::FileId;
use granita_syntax::Reporter;
use granita_syntax::described::Notation;
use granita_syntax::tree::{MethodDef, ParameterKind};

use crate::Program;
use crate::resolve::{any_of, untyped_signature};
use crate::symbols::{MethodId, Signature};
use crate::types::{Atom, Kind, Mentions, NIL, SYMBOL, Type, UNTYPED};

impl Program {
    /// It takes what any overload takes, and may give what any gives.
    pub(crate) fn body_signature(&self, method: MethodId, file: FileId, definition: &MethodDef) -> Option<Signature> {
        let description = self.description_of(method)?;
        let own = &definition.parameters;
        let (mut body, mut types) = (untyped_signature(file, definition), vec![Vec::new(); own.len()]);
        let (mut blocks, mut results, mut variables) = (Vec::new(), Vec::new(), Vec::new());
        for (part, overload) in self.overloads_of(description) {
            let read = self.read_overload(part, description.owner, overload, &mut Reporter::silent());
            let dealt = overload.deal(own);
            for (place, reached) in dealt.reached.iter().enumerate() {
                if overload.parameters.is_none() {
                    types[place].push(UNTYPED);
                } else if dealt.gathers_keywords == Some(place) && own[place].kind != ParameterKind::Rest {
                    types[place].push(self.hash_of(SYMBOL, UNTYPED));
                } else {
                    types[place].extend(reached.iter().filter_map(|&index| read.parameters[index].ty));
                }
            }
            blocks.push(read.block.map(|block| block.ty.unwrap_or(UNTYPED)));
            results.extend(read.result);
            variables.extend(read.type_parameters);
            (body.location, body.notation) = (body.location.or(read.location), read.notation);
        }

        let mut types = own.iter().zip(types).filter(|(it, _)| it.kind != ParameterKind::Block).map(|(_, types)| types);
        for parameter in &mut body.parameters {
            let mut types = types.next().unwrap_or_default();
            let is_single = !matches!(parameter.kind, ParameterKind::Rest | ParameterKind::KeywordRest);
            if body.notation == Some(Notation::Ts) && is_single && !types.is_empty() {
                types.push(NIL);
            }
            parameter.ty = (!types.is_empty()).then(|| any_of(self, types));
        }
        if blocks.iter().any(Option::is_some) {
            let mut block = body.block.or(Signature::accepting_anything(body.location?).block)?;
            block.ty = Some(self.merged_block(blocks));
            body.block = Some(block);
        }
        let gives_anything = results.iter().copied().find(|&result| self.takes_any_result(result));
        body.result = Some(self.with_any_instance(gives_anything.unwrap_or_else(|| any_of(self, results))));
        body.type_parameters = variables.into();
        body.location.is_some().then_some(body)
    }

    /// No one call suits a union of different procs.
    fn merged_block(&self, blocks: Vec<Option<Type>>) -> Type {
        let merged = any_of(self, blocks.into_iter().map(|block| block.unwrap_or(NIL)).collect());
        if self.as_proc(self.without_nil(merged)).is_some() { merged } else { UNTYPED }
    }

    /// To its callers `instance` is the attached class, but RBS lets the body give an instance of the class itself.
    fn with_any_instance(&self, result: Type) -> Type {
        self.substitute(result, Mentions::MEMBER, &|leaf, kind| match *kind {
            Kind::Variable(Atom::Member(member))
                if self.symbols.attached_class_member(self.symbols[member].owner) == Some(member) =>
            {
                self.bounds_of(member).upper
            }
            _ => leaf,
        })
    }
}
