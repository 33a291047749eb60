//! The signatures that `.rbs` files and `ts` annotations give a method.

use granita_syntax::described::{Notation, Overload, Subject};
use granita_syntax::rbs::syntax::Base;
use granita_syntax::rbs::translate::argument_name;
use granita_syntax::tree::{Builtin, Expr, ExprKind, Local, MethodDef, ParameterKind, TypeForm};
use granita_syntax::{FileId, FileKind, Reporter, Span, name};
use granita_types::{Bounds, intersection};

use super::type_syntax::{Position, Site, TypeReader};
use super::{Lexical, any_of, parameter_name};
use crate::Program;
use crate::described::Description;
use crate::symbols::{ClassId, Definition, MethodId, Signature, Symbol, TypedParameter};
use crate::types::{ANYTHING, Atom, Kind, Mentions, NO_RETURN, Type, UNTYPED};

impl Program {
    pub(crate) fn resolve_subject(&self, file: FileId, subject: &Subject, reporter: &mut Reporter) -> Option<ClassId> {
        let lexical = Lexical { file, scope: subject.scope };
        let class = match subject.path.as_ref().map(|path| self.resolve_constant(lexical, path, reporter)) {
            None => self.class_at(lexical),
            Some(Some(Symbol::Class(class))) => class,
            Some(_) => return None,
        };
        match class {
            _ if subject.is_singleton => self.symbols[class].singleton,
            ClassId::ROOT => Some(ClassId::OBJECT),
            _ => Some(class),
        }
    }

    /// The type of a field, of an alias or of a bound, in which the variables are those of `class`.
    pub(crate) fn read_described(&self, lexical: Lexical, class: ClassId, ty: &Expr, reporter: &mut Reporter) -> Type {
        let site = if self.symbols[class].flags.is_alias { Site::TypeAlias } else { Site::Field };
        TypeReader::new(self, lexical, class, site, reporter).read(ty, Position::TOP)
    }

    pub(crate) fn read_described_bounds(
        &self,
        lexical: Lexical,
        class: ClassId,
        bounds: [&Option<Expr>; 2],
        reporter: &mut Reporter,
    ) -> Bounds {
        // A bound that mentions a variable could lead back to itself.
        let [lower, upper] = bounds.map(|bound| {
            let ty = self.read_described(lexical, class, bound.as_ref()?, reporter);
            Some(self.substitute(ty, Mentions::MEMBER.or(Mentions::SELF_TYPE), &|_, _| UNTYPED))
        });
        Bounds { lower: lower.unwrap_or(NO_RETURN), upper: upper.unwrap_or(ANYTHING) }
    }

    /// `parent[arguments]`, as `class` inherits it.
    pub(crate) fn read_parent(
        &self,
        lexical: Lexical,
        class: ClassId,
        parent: ClassId,
        written: &[Expr],
        reporter: &mut Reporter,
    ) -> Type {
        let mut reader = TypeReader::new(self, lexical, class, Site::Bound, reporter);
        let arguments = reader.read_all(written);
        let span = written.iter().map(|argument| argument.span).reduce(Span::cover);
        reader.check_arguments(span.unwrap_or_default(), parent, written, &arguments);
        self.applied(parent, &arguments)
    }

    /// As it is written, with a parameter for each of its own.
    pub(crate) fn read_overload(
        &self,
        part: Definition,
        owner: ClassId,
        overload: &Overload,
        reporter: &mut Reporter,
    ) -> Signature {
        let lexical = Lexical { file: part.file, scope: self.method_description(part).subject.scope };
        TypeReader::new(self, lexical, owner, Site::Sig, reporter).read_overload(overload)
    }

    /// For callers.
    pub(super) fn described_signatures(&self, method: MethodId, description: &Description) -> Vec<Signature> {
        let definition = self.symbols[method].definition.filter(|it| self.parsed(it.file).kind == FileKind::Ruby);
        let definition = definition.map(|it| &self.method_definition(it).definition);
        let (mut signatures, is_only) = (Vec::new(), self.overloads_of(description).count() == 1);
        for (part, overload) in self.overloads_of(description) {
            let mut signature = self.read_overload(part, description.owner, overload, &mut Reporter::silent());
            if let Some(definition) = definition {
                follow_definition(&mut signature, overload, definition, is_only);
            }
            self.push_in_order(signature, &mut signatures);
        }
        signatures
    }

    /// Arguments are matched from the left, so an overload with required parameters after others is spelt out.
    fn push_in_order(&self, mut signature: Signature, signatures: &mut Vec<Signature>) {
        let mut parameters = std::mem::take(&mut signature.parameters).into_vec();
        let last_required = parameters.iter().rposition(|it| it.kind == ParameterKind::Required).unwrap_or(0);
        if let Some(rest) = parameters[..last_required].iter().position(|it| it.kind == ParameterKind::Rest) {
            let first = parameters.iter().position(|it| it.kind != ParameterKind::Required).unwrap_or(rest);
            let ty = any_of(self, parameters[first..=last_required].iter().filter_map(|it| it.ty).collect());
            parameters[first..=last_required].iter_mut().for_each(|it| (it.ty, it.floor) = (Some(ty), NO_RETURN));
            parameters[first..=last_required].sort_by_key(|it| it.kind != ParameterKind::Required);
        } else if let Some(first) = parameters[..last_required].iter().position(|it| it.kind == ParameterKind::Optional)
        {
            let count = parameters[first..].iter().take_while(|it| it.kind == ParameterKind::Optional).count();
            parameters[first..first + count].iter_mut().for_each(|it| it.kind = ParameterKind::Required);
            let fewer = (first..first + count).map(|end| [&parameters[..end], &parameters[first + count..]].concat());
            signatures.extend(fewer.map(|fewer| Signature { parameters: fewer.into(), ..signature.clone() }));
        }
        signatures.push(Signature { parameters: parameters.into(), ..signature });
    }

    /// The type that the `initialize` of `class` is described as taking for one of its plain parameters.
    pub(super) fn initial_parameter(&self, class: ClassId, local: Local) -> Option<Type> {
        let method = self.symbols[class].methods.get(name!("initialize"))?;
        let home = self.symbols[method].definition?;
        let body = self.body_signature(method, home.file, &self.method_definition(home).definition)?;
        let parameter = body.parameters.iter().find(|it| Local::Named(it.name) == local)?;
        let is_plain = !matches!(parameter.kind, ParameterKind::Rest | ParameterKind::KeywordRest);
        parameter.ty.filter(|&ty| is_plain && !self.mentions(ty, Mentions::UNKNOWN)).map(|ty| self.without_nil(ty))
    }
}

/// A parameter without a name has that of the `def`. `ts` also leaves the kinds to it.
fn follow_definition(signature: &mut Signature, overload: &Overload, definition: &MethodDef, is_only: bool) {
    let Some(declared) = &overload.parameters else { return };
    for (own, reached) in definition.parameters.iter().zip(overload.deal(&definition.parameters).reached) {
        for index in reached.into_iter().filter(|&index| declared[index].name.is_none()) {
            let parameter = &mut signature.parameters[index];
            parameter.name = parameter_name(own);
            let is_told = own.kind.is_keyword() || (own.kind == ParameterKind::Optional && is_only);
            if overload.notation == Notation::Ts && parameter.kind == ParameterKind::Required && is_told {
                parameter.kind = own.kind;
            }
        }
    }
}

impl TypeReader<'_> {
    fn read_overload(&mut self, overload: &Overload) -> Signature {
        let (program, file) = (self.program, self.lexical.file);
        self.type_parameters = overload.variables.iter().map(|variable| variable.name).collect();
        let bounded = overload.variables.iter().filter_map(|it| Some((it.name, it.upper.as_ref()?)));
        let bounds: Vec<_> = bounded.map(|(name, bound)| (name, self.read(bound, Position::NESTED))).collect();
        // As in a sig, a bounded variable is the intersection of the two.
        let bound = |ty| match &bounds[..] {
            [] => ty,
            _ => program.substitute(ty, Mentions::UNKNOWN, &|leaf, kind| {
                let bound =
                    bounds.iter().find(|bound| *kind == Kind::Unknown(Atom::Unknown(bound.0)) && bound.1 != UNTYPED);
                bound.map_or(leaf, |bound| intersection(program, [leaf, bound.1]))
            }),
        };

        let location = file.at(overload.span);
        let mut signature = Signature::accepting_anything(location);
        if let Some(declared) = &overload.parameters {
            let parameters = declared.iter().enumerate().map(|(index, parameter)| TypedParameter {
                name: parameter.name.unwrap_or_else(|| argument_name(index)),
                kind: parameter.kind,
                ty: Some(bound(self.read(&parameter.ty, Position::NESTED))),
                floor: (overload.notation == Notation::Ts)
                    .then(|| self.read_floor(&parameter.ty))
                    .flatten()
                    .unwrap_or(NO_RETURN),
                location: file.at(parameter.span),
            });
            signature.parameters = parameters.collect();
            signature.block = signature.block.zip(overload.block.as_ref()).map(|(block, written)| {
                Box::new(TypedParameter {
                    ty: Some(bound(self.read(written, Position::NESTED))),
                    location: file.at(written.span),
                    ..*block
                })
            });
        }
        Signature {
            location: Some(location),
            notation: Some(overload.notation),
            block_self: overload.block_self.as_ref().map(|ty| self.read(ty, Position::NESTED)),
            result: Some(bound(self.read_result_of(overload))),
            type_parameters: self.type_parameters.as_slice().into(),
            ..signature
        }
    }

    /// A class method that gives an `instance` gives one of the subclass that it is called on.
    fn read_result_of(&mut self, overload: &Overload) -> Type {
        let (program, result) = (self.program, &overload.result);
        let is_instance = matches!(result.kind, ExprKind::Builtin(Builtin::Type(TypeForm::Base(Base::Instance)), _));
        let is_of_class =
            program.symbols[self.self_class].attached.is_some_and(|it| !program.symbols[it].flags.is_module);
        match program.symbols.attached_class_member(self.self_class).filter(|_| is_instance && is_of_class) {
            Some(attached) => program.member_type(attached),
            None => self.read(result, Position::TOP),
        }
    }
}
