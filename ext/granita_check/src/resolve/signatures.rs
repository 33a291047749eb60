//! Matches sigs with the parameters of their methods.

use granita_syntax::outline::Method;
use granita_syntax::tree::{Expr, Local, MethodDef, MethodOrigin, Parameter, ParameterKind};
use granita_syntax::{FileId, Name, Reporter, code, name, rbs, report};

use super::Lexical;
use super::sig_syntax::{Chain, NamedType};
use super::type_syntax::{Site, TypeReader};
use crate::Program;
use crate::symbols::{self, ClassId, MethodId, Signature, TypedParameter};
use crate::types::{NO_RETURN, PROC, Type};

impl Program {
    /// One, or one for each overload. `method` is not an alias.
    pub fn signatures(&self, id: MethodId) -> &[Signature] {
        let method = &self.symbols[id];
        self.note_read(method.owner, method.name);
        method.signatures.get_or_init(|| match self.description_of(id).filter(|it| it.binds_callers) {
            Some(description) => {
                let mut signatures = self.described_signatures(id, description);
                if description.parts.iter().all(|&part| self.method_description(part).is_partial) {
                    signatures.extend(self.own_signatures(method));
                }
                signatures.into()
            }
            None => self.own_signatures(method),
        })
    }

    fn own_signatures(&self, method: &symbols::Method) -> Box<[Signature]> {
        let Some(definition) = method.definition else { return [self.implied_signature(method)].into() };
        let (file, definition) = (definition.file, self.method_definition(definition));
        self.read_signatures(file, definition, method.owner, &mut Reporter::silent(), &mut Vec::new())
    }

    /// That of `sealed_subclasses`, or of an alias whose original is missing, whose calls are no further errors.
    fn implied_signature(&self, method: &symbols::Method) -> Signature {
        match self.symbols[method.owner].attached {
            Some(sealed) if method.name == name!("sealed_subclasses") => {
                let children =
                    self.symbols[sealed].rarities().sealed_children.iter().map(|&child| self.class_object_type(child));
                Signature {
                    result: Some(self.applied(ClassId::SET, &[self.join_all(children)])),
                    ..Signature::default()
                }
            }
            _ => Signature::accepting_anything(method.location),
        }
    }

    /// Reads the sigs of one definition, and adds the indices of the faulty ones to `malformed`.
    pub(crate) fn read_signatures(
        &self,
        file: FileId,
        method: &Method,
        owner: ClassId,
        reporter: &mut Reporter,
        malformed: &mut Vec<u32>,
    ) -> Box<[Signature]> {
        if self.parsed(file).has_broken_header(method) {
            return [Signature::accepting_anything(file.at(method.definition.header))].into();
        }
        if method.sigs.is_empty() {
            return [untyped_signature(file, &method.definition)].into();
        }
        let parsed = self.parsed(file);
        let is_overloaded = method.sigs.len() > 1 && parsed.allows_overloads;
        let mut reader = TypeReader::new(self, Lexical { file, scope: method.scope }, owner, Site::Sig, reporter);
        let mut signatures = Vec::with_capacity(method.sigs.len());
        for index in method.sigs.clone() {
            let (sig, complaints) = (&parsed.outline.sigs[index as usize], reader.reporter.complaints());
            let expanded = rbs::expand_deferred_sig(sig, &method.definition);
            let sig = expanded.as_ref().unwrap_or(sig);
            let chain = reader.read_sig(sig);
            if reader.reporter.complaints() > complaints {
                malformed.push(index);
            }
            if is_overloaded || index + 1 == method.sigs.end {
                signatures.push(reader.match_parameters(sig, chain, &method.definition, is_overloaded));
            } else {
                report_superseded(sig, reader.reporter);
            }
        }
        signatures.into()
    }

    /// Reads a sig that belongs to no method, for its errors. Says whether it is well formed.
    pub(crate) fn read_stray_sig(&self, lexical: Lexical, sig: &Expr, reporter: &mut Reporter) -> bool {
        let complaints = reporter.complaints();
        TypeReader::new(self, lexical, self.class_at(lexical), Site::Sig, reporter).read_sig(sig);
        reporter.complaints() == complaints
    }
}

pub(crate) fn report_superseded(sig: &Expr, reporter: &mut Reporter) {
    report!(
        reporter,
        code::OVERLOAD_OUTSIDE_RBI,
        sig.span,
        "Another `sig` follows this one. Only an RBI file can overload a method"
    );
}

pub(crate) fn parameter_name(parameter: &Parameter) -> Name {
    match parameter.local {
        Local::Named(name) => name,
        Local::Temporary(_) => name!("<destructured>"),
    }
}

fn untyped_parameter(file: FileId, parameter: &Parameter) -> TypedParameter {
    TypedParameter {
        name: parameter_name(parameter),
        kind: parameter.kind,
        ty: None,
        floor: NO_RETURN,
        location: file.at(parameter.span),
    }
}

pub(crate) fn untyped_signature(file: FileId, definition: &MethodDef) -> Signature {
    let parameters = || definition.parameters.iter().map(|parameter| untyped_parameter(file, parameter));
    Signature {
        parameters: parameters().filter(|parameter| parameter.kind != ParameterKind::Block).collect(),
        block: parameters().next_back().filter(|parameter| parameter.kind == ParameterKind::Block).map(Box::new),
        ..Signature::default()
    }
}

impl TypeReader<'_> {
    fn match_parameters(&mut self, sig: &Expr, chain: Chain, definition: &MethodDef, is_overload: bool) -> Signature {
        let file = self.lexical.file;
        if let [.., rest, _, block] = &definition.parameters[..]
            && rest.span == block.span
            && parameter_name(block) == name!("&")
            && definition.origin == MethodOrigin::Written
        {
            self.malformed_sig(
                sig.span,
                format_args!("it cannot describe a method that forwards its arguments with `...`"),
            );
            return untyped_signature(file, definition);
        }
        let named = chain.parameters.as_deref().unwrap_or_default();
        let must_be_complete = !is_overload && (chain.parameters.is_some() || chain.result.is_some());
        let (mut parameters, mut block, mut block_self) = (Vec::with_capacity(definition.parameters.len()), None, None);
        let mut matched = 0;

        for parameter in &definition.parameters {
            let mut typed = untyped_parameter(file, parameter);
            if let Some(found) = named.iter().find(|named| named.name == typed.name) {
                (typed.ty, typed.location) = (Some(self.checked_type(found, parameter)), file.at(found.span));
                block_self = found.block_self.filter(|_| parameter.kind == ParameterKind::Block);
                matched += 1;
            } else if is_overload {
                continue;
            } else if must_be_complete {
                self.malformed_sig(parameter.span, format_args!("it gives no type for the parameter `{}`", typed.name));
            }
            if parameter.kind == ParameterKind::Block { block = Some(Box::new(typed)) } else { parameters.push(typed) }
        }

        if matched < named.len() {
            self.report_unknown_names(named, definition);
        } else if matched == definition.parameters.len() {
            self.compare_order(named, definition);
        }
        self.check_definition(definition, is_overload);
        Signature {
            location: Some(file.at(sig.span)),
            notation: None,
            parameters: parameters.into(),
            block,
            block_self,
            body_self: chain.bind,
            result: chain.result,
            type_parameters: self.type_parameters.as_slice().into(),
            modifiers: chain.modifiers,
        }
    }

    fn checked_type(&mut self, named: &NamedType, parameter: &Parameter) -> Type {
        let program = self.program;
        if parameter.kind != ParameterKind::Block {
            if named.block_self.is_some() {
                report!(
                    self.reporter,
                    code::BIND_OUTSIDE_BLOCK_PARAMETER,
                    named.span,
                    "Only the type of a block parameter can use `bind`"
                );
            }
        } else if program.as_proc(named.ty).is_none() && !program.is_subtype(named.ty, program.nilable(PROC)) {
            self.malformed_sig(
                named.span,
                format_args!("the type of a block must be `Proc` or a `T.proc`, which may be nilable"),
            );
            return crate::types::UNTYPED;
        }
        named.ty
    }

    fn report_unknown_names(&mut self, named: &[NamedType], definition: &MethodDef) {
        for (index, &NamedType { name, span, .. }) in named.iter().enumerate() {
            let is_repeated = named[..index].iter().any(|earlier| earlier.name == name);
            if is_repeated || !definition.parameters.iter().any(|parameter| parameter_name(parameter) == name) {
                self.malformed_sig(span, format_args!("`{}` has no parameter `{name}`", definition.name));
            }
        }
    }

    fn compare_order(&mut self, named: &[NamedType], definition: &MethodDef) {
        for (named, parameter) in named.iter().zip(&definition.parameters) {
            let (name, expected) = (parameter_name(parameter), named.name);
            if name != expected {
                report!(
                    self.reporter,
                    code::PARAMETERS_OUT_OF_ORDER,
                    parameter.span,
                    "The sig has `{expected}` in the place of `{name}`. Their orders must agree"
                );
            }
        }
    }

    /// What a method that has a sig must do.
    fn check_definition(&mut self, definition: &MethodDef, is_overload: bool) {
        let after_optional = definition.parameters.iter().skip_while(|it| it.kind != ParameterKind::OptionalKeyword);
        for required in
            after_optional.filter(|it| it.kind == ParameterKind::Keyword && definition.origin == MethodOrigin::Written)
        {
            let name = parameter_name(required);
            report!(
                self.reporter,
                code::PARAMETERS_OUT_OF_ORDER,
                required.span,
                "The required keyword `{name}` must come before the optional ones"
            );
        }
        let has_block = definition.parameters.last().is_some_and(|last| last.kind == ParameterKind::Block);
        if let Some(usage) = definition.uses_block.filter(|_| !has_block && !is_overload) {
            let name = definition.name;
            if let Some(error) = report!(
                self.reporter,
                code::BLOCK_NOT_DECLARED,
                definition.header,
                "`{name}` uses a block, but has no `&block` parameter for its sig to describe"
            ) {
                error.note_at("The block is used here", [usage]);
            }
        }
    }
}
