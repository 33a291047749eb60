//! Assignments to constants: values, type aliases and type members.

use granita_syntax::outline::{Constant, ConstantValue};
use granita_syntax::tree::CastKind;
use granita_syntax::{Span, code, name, report};
use granita_types::Bounds;

use super::Checker;
use crate::symbols::{ClassId, ConstantKind, Definition, Symbol, TypeMemberId};

impl Checker<'_> {
    pub(super) fn check_constants(&mut self) {
        for ((constant, &symbol), index) in self.outline.constants.iter().zip(&self.file.constants).zip(0..) {
            let definition = Definition { file: self.id, index };
            match (&constant.value, symbol) {
                (ConstantValue::TypeAlias(_), _) => drop(self.program.read_type_alias(definition, self.reporter)),
                (ConstantValue::TypeMember(_), Some(Symbol::TypeMember(member))) => {
                    self.program.read_bounds(definition, self.reporter);
                    self.check_type_member(constant.span, member);
                }
                (ConstantValue::Declared(CastKind::Cast | CastKind::AssertType, _), _) => {
                    report!(
                        self.reporter,
                        code::CAST_AS_DECLARATION,
                        constant.span,
                        "Use `T.let` to declare the type of a constant"
                    );
                }
                (_, Some(symbol)) => self.require_type(constant, symbol),
                _ => {}
            }
        }
    }

    fn require_type(&mut self, constant: &Constant, symbol: Symbol) {
        if let Symbol::Constant(id) = symbol
            && self.file.is_inferred()
            && self.reporter.shows(code::UNTYPED_CONSTANT)
            && matches!(self.program.symbols[id].kind, ConstantKind::Value(_))
            && self.program.constant_type(id).is_none()
        {
            report!(
                self.reporter,
                code::UNTYPED_CONSTANT,
                constant.value_span,
                "In a `# typed: strict` file, this constant needs a type from `T.let`"
            );
        }
    }

    fn check_type_member(&mut self, span: Span, member: TypeMemberId) {
        let (program, symbols) = (self.program, &self.program.symbols);
        let (name, owner, Bounds { lower, upper }) =
            (symbols[member].name, symbols[member].owner, program.bounds_of(member));
        if name == name!("<AttachedClass>")
            && !symbols[owner].flags.is_module
            && !symbols.derives_from(owner, ClassId::MODULE)
        {
            report!(
                self.reporter,
                code::ATTACHED_CLASS_IN_CLASS,
                span,
                "`has_attached_class!` can only be used in a module, or a subclass of `Module`"
            );
        }
        if !program.is_subtype(lower, upper) {
            let (lower, upper) = (program.show(lower), program.show(upper));
            report!(
                self.reporter,
                code::CROSSED_BOUNDS,
                span,
                "The lower bound `{lower}` is not a subtype of the upper bound `{upper}`"
            );
        }
        for parent in symbols[owner].parents() {
            match symbols[parent].constants.get(name) {
                Some(Symbol::TypeMember(inherited)) if symbols[inherited].owner == parent => {
                    self.compare_bounds(span, member, inherited)
                }
                Some(other @ (Symbol::Class(_) | Symbol::Constant(_))) => {
                    let other = symbols.symbol_name(other);
                    report!(
                        self.reporter,
                        code::BOUNDS_OUTSIDE_PARENT,
                        span,
                        "`{name}` is a type member, but the inherited `{other}` is not"
                    );
                }
                _ => {}
            }
        }
    }

    fn compare_bounds(&mut self, span: Span, member: TypeMemberId, inherited: TypeMemberId) {
        let program = self.program;
        let (own, parent) = (program.bounds_of(member), program.bounds_of(inherited));
        let faults = [
            (program.is_subtype(parent.lower, own.lower), "lower", own.lower, "supertype", parent.lower),
            (program.is_subtype(own.upper, parent.upper), "upper", own.upper, "subtype", parent.upper),
        ];
        for (_, bound, own, relation, parent) in faults.into_iter().filter(|fault| !fault.0) {
            let (own, parent) = (program.show(own), program.show(parent));
            if let Some(error) = report!(
                self.reporter,
                code::BOUNDS_OUTSIDE_PARENT,
                span,
                "The {bound} bound `{own}` must be a {relation} of the parent's, `{parent}`"
            ) {
                error.note_at("The parent's is declared here", program.symbols[inherited].location);
            }
        }
    }
}
