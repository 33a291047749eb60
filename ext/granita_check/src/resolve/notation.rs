//! Reading the types of RBS and `ts`, which can say more than Sorbet's.

use granita_syntax::described::is_variable;
use granita_syntax::rbs::syntax::Base;
use granita_syntax::tree::{Builtin, ConstantBase, Expr, ExprKind, Literal, TypeForm};
use granita_syntax::{Name, Reporter, Span, code, name, report};
use granita_types::{intersection, plain_key, union};

use super::type_syntax::{Position, Site, TypeReader};
use crate::Program;
use crate::described::Nominally;
use crate::symbols::{ClassId, ConstantKind, Symbol};
use crate::types::{
    ANYTHING, BOOLEAN, FALSE, Kind, Mentions, NIL, NO_RETURN, OBJECT, PROC, SELF_TYPE, TRUE, Type, UNTYPED, VOID,
};

/// A union as it is written. A join would merge `Array[A] | Array[B]`, and widen literals.
pub(crate) fn any_of(program: &Program, members: Vec<Type>) -> Type {
    let absorbing = [UNTYPED, ANYTHING].into_iter().find(|ty| members.contains(ty));
    absorbing.unwrap_or_else(|| union(program, members.into_iter().filter(|&ty| ty != NO_RETURN)))
}

impl TypeReader<'_> {
    pub(super) fn read_form(&mut self, span: Span, form: TypeForm, operands: &[Expr]) -> Type {
        let program = self.program;
        match (form, operands) {
            (TypeForm::Base(base), _) => self.read_base(base),
            (TypeForm::Named, [name, arguments @ ..]) => self.read_named(span, name, arguments),
            (TypeForm::NameOrVariable, [name]) => {
                let variable = name.as_constant().and_then(|path| self.read_variable(path.name, name));
                variable.unwrap_or_else(|| self.read_named(span, name, &[]))
            }
            (TypeForm::Singleton, [name]) => match self.resolve_first(name) {
                Some(Symbol::Class(class)) => program.class_object_type(class),
                _ => UNTYPED,
            },
            (TypeForm::Member(position), _) => {
                let mut members = program.written_members(program.symbols.outermost_attached(self.self_class));
                members.nth(position.into()).map_or(UNTYPED, |member| program.member_type(member))
            }
            (TypeForm::Parameter, [name]) => name.as_symbol().map_or(UNTYPED, |name| program.unknown(name)),
            (TypeForm::Literal, [Expr { kind: ExprKind::Literal(literal), .. }]) => program.literal_type(*literal),
            (TypeForm::Union, _) => any_of(program, self.read_all(operands)),
            (TypeForm::Intersection, _) => {
                let typed: Vec<_> = self.read_all(operands).into_iter().filter(|&ty| ty != UNTYPED).collect();
                if typed.is_empty() { UNTYPED } else { intersection(program, typed) }
            }
            (TypeForm::Tuple, _) => program.tuple(self.read_all(operands)),
            (TypeForm::Record, _) => self.read_record(operands),
            (TypeForm::OptionalKey, [key]) => program.intern(Kind::OptionalKey(self.read(key, Position::NESTED))),
            (TypeForm::Proc, [result, parameters @ ..]) => {
                program.proc_type(&self.read_all(parameters), self.read(result, Position::NESTED)).unwrap_or(PROC)
            }
            (TypeForm::Wildcard, [lower, upper]) => match (lower.is_empty(), upper.is_empty()) {
                (_, false) => self.read(upper, Position::NESTED),
                (false, true) => OBJECT,
                (true, true) => UNTYPED,
            },
            (TypeForm::Initial, [value]) => self.read_initial(value),
            _ => UNTYPED,
        }
    }

    pub(super) fn read_all(&mut self, types: &[Expr]) -> Vec<Type> {
        types.iter().map(|ty| self.read(ty, Position::NESTED)).collect()
    }

    /// In `ts` a generic parameter is invariant: this has the narrowest type arguments that an argument may have.
    pub(super) fn read_floor(&mut self, parameter: &Expr) -> Option<Type> {
        let ExprKind::Builtin(Builtin::Type(TypeForm::Named), operands) = &parameter.kind else { return None };
        let (name, arguments) = operands.split_first().filter(|(_, arguments)| !arguments.is_empty())?;
        let Symbol::Class(class) = self.resolve_first(name)? else { return None };
        let floors = arguments.iter().map(|argument| match &argument.kind {
            ExprKind::Builtin(Builtin::Type(TypeForm::Wildcard), bounds) if bounds[0].is_empty() => NO_RETURN,
            ExprKind::Builtin(Builtin::Type(TypeForm::Wildcard), bounds) => self.read(&bounds[0], Position::NESTED),
            _ => self.read(argument, Position::NESTED),
        });
        let floors: Vec<_> = floors.collect();
        Some(self.program.applied(class, &floors))
    }

    fn read_base(&self, base: Base) -> Type {
        let (program, symbols) = (self.program, &self.program.symbols);
        let class = symbols.outermost_attached(self.self_class);
        match base {
            Base::Bool => BOOLEAN,
            Base::Bot => NO_RETURN,
            Base::False => FALSE,
            Base::Nil => NIL,
            Base::Top => ANYTHING,
            Base::True => TRUE,
            Base::Void => VOID,
            Base::SelfType if matches!(self.site, Site::Sig | Site::Field | Site::Cast(Some(_))) => SELF_TYPE,
            // In a module they mean the class that includes or extends it.
            Base::Class | Base::Instance if symbols[class].flags.is_module || class == ClassId::ROOT => UNTYPED,
            Base::Class => program.class_object_type(class),
            Base::Instance if class == self.self_class => program.self_type(class),
            Base::Instance => program.instance_type(class),
            Base::SelfType | Base::Untyped => UNTYPED,
        }
    }

    /// Nothing if the name is that of a class.
    fn read_variable(&mut self, name: Name, constant: &Expr) -> Option<Type> {
        let program = self.program;
        let is_of_method = match self.site {
            Site::Cast(Some(method)) => program.signatures(method).iter().any(|it| it.type_parameters.contains(&name)),
            _ => self.type_parameters.contains(&name),
        };
        if is_of_method {
            return Some(program.unknown(name));
        }
        if let Some(member) = program.variable_named(self.self_class, name) {
            return Some(program.member_type(member));
        }
        let ancestors = &program.symbols[self.self_class].ancestors;
        if let Some(member) = ancestors.iter().find_map(|&ancestor| program.variable_named(ancestor, name)) {
            return Some(program.member_type(member));
        }
        let is_undefined =
            || name == name!("T") || program.find_constant(self.lexical, constant, &mut Reporter::silent()).is_none();
        (is_variable(name.as_str()) && is_undefined()).then_some(UNTYPED)
    }

    fn resolve_first(&mut self, name: &Expr) -> Option<Symbol> {
        let ExprKind::Builtin(Builtin::Type(TypeForm::FirstOf), candidates) = &name.kind else {
            return self.find_type_name(name).or_else(|| self.resolve(name));
        };
        let (last, others) = candidates.split_last()?;
        let found =
            others.iter().find_map(|it| self.program.resolve_constant(self.lexical, it, &mut Reporter::silent()));
        found.or_else(|| self.resolve_first(last))
    }

    /// To RBS, a constant that is no class does not hide one further out.
    fn find_type_name(&self, name: &Expr) -> Option<Symbol> {
        let (program, path) = (self.program, name.as_constant().filter(|path| path.base == ConstantBase::Lexical)?);
        let namesakes =
            program.nesting(self.lexical).filter_map(|class| program.symbols[class].constants.get(path.name));
        let is_value = |symbol: &Symbol| matches!(*symbol, Symbol::Constant(id) if program.symbols[id].enum_class.is_none() && matches!(program.symbols[id].kind, ConstantKind::Value(_)));
        namesakes.filter_map(|symbol| program.follow_alias(symbol)).find(|symbol| !is_value(symbol))
    }

    fn read_named(&mut self, span: Span, name: &Expr, written: &[Expr]) -> Type {
        let (program, symbols, arguments) = (self.program, &self.program.symbols, self.read_all(written));
        match self.resolve_first(name) {
            None => UNTYPED,
            Some(Symbol::Class(class)) => {
                let class = class.generic_behind().unwrap_or(class);
                self.check_arguments(span, class, written, &arguments);
                self.named_class(class, &arguments)
            }
            Some(Symbol::TypeMember(member)) => program.member_type(member),
            Some(symbol @ Symbol::Constant(id)) => match (&symbols[id].kind, symbols[id].enum_class) {
                (ConstantKind::TypeAlias(ty), _) => *ty,
                (_, Some(class)) => program.instance_type(class),
                _ => self.malformed(
                    name.span,
                    format_args!("Constant `{}` is not a class or type alias", symbols.symbol_name(symbol)),
                ),
            },
        }
    }

    /// An alias is written out, unless it is recursive.
    pub(super) fn named_class(&self, class: ClassId, arguments: &[Type]) -> Type {
        let program = self.program;
        let ty = if arguments.is_empty() { program.instance_type(class) } else { program.applied(class, arguments) };
        match program.described.expansions.get(&class) {
            Some(expansion) if !expansion.is_recursive => program.expand_alias(ty),
            _ => ty,
        }
    }

    /// RBS gives some of Ruby's own classes more type parameters than sigs do. Those that are left out are untyped.
    pub(super) fn check_arguments(&mut self, span: Span, class: ClassId, written: &[Expr], arguments: &[Type]) {
        let (program, code) = (self.program, code::TYPE_ARGUMENT_COUNT_IN_TYPE);
        if arguments.is_empty() || !self.reporter.shows(code) {
            return;
        }
        let members: Vec<_> = program.written_members(class).collect();
        let is_foreign = program.symbols[class].flags.is_in_core && ![ClassId::ARRAY, ClassId::HASH].contains(&class);
        let is_specialized = members.is_empty() && program.parsed(self.lexical.file).is_ts;
        if arguments.len() > members.len() && !is_foreign && !is_specialized {
            let (name, wanted, given) = (program.symbols.class_name(class), members.len(), arguments.len());
            report!(
                self.reporter,
                code,
                span,
                "Wrong number of type arguments for `{name}`. Expected: `{wanted}`, got: `{given}`"
            );
        }
        // A reader that reports is never the one that fills in a symbol's type.
        let _by_methods = Nominally::set(false);
        for ((member, &argument), written) in members.into_iter().zip(arguments).zip(written) {
            if !program.mentions(argument, Mentions::UNKNOWN) {
                self.within_bounds(written.span, member, argument);
            }
        }
    }

    fn read_record(&mut self, operands: &[Expr]) -> Type {
        let (program, types) = (self.program, self.read_all(operands));
        let mut fields: Vec<(Type, Type)> = Vec::new();
        for pair in types.chunks_exact(2) {
            let key = plain_key(program, pair[0]);
            if !matches!(program.kind(key), Kind::Literal(..)) {
                return program.instance_type(ClassId::HASH);
            }
            fields.retain(|field| plain_key(program, field.0) != key);
            fields.push((pair[0], pair[1]));
        }
        program.intern(Kind::Shape(fields.into()))
    }

    fn read_initial(&self, value: &Expr) -> Type {
        let program = self.program;
        match value.kind {
            ExprKind::Literal(Literal::Nil) => UNTYPED,
            ExprKind::Literal(Literal::True | Literal::False) => BOOLEAN,
            ExprKind::Literal(literal) => program.drop_literal(program.literal_type(literal)),
            ExprKind::Local(local) => program.initial_parameter(self.self_class, local).unwrap_or(UNTYPED),
            _ => UNTYPED,
        }
    }
}
