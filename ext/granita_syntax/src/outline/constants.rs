//! What an assignment makes of a constant.

use super::hoist::Hoister;
use super::{Constant, ConstantValue, TypeMember};
use crate::tree::{Assign, Builtin, Call, CallForm, CastKind, ConstantBase, Expr, ExprKind, Pair, build};
use crate::{Span, code, name, report};

impl Hoister<'_> {
    pub(super) fn note_constant(&mut self, span: Span, assign: &mut Assign) {
        if self.place.method.is_some() {
            return;
        }
        let value = self.classify(assign);
        if matches!(value, ConstantValue::EnumValue) {
            // `new` gives an instance of the enum, where the constant has a type of its own.
            let instance = std::mem::take(&mut assign.value);
            assign.value = build::cast(instance.span, CastKind::UncheckedLet, instance, assign.target.clone());
        }

        if matches!(value, ConstantValue::TypeMember(_))
            && assign.value.as_call().is_some_and(|call| call.form.has(CallForm::GENERATED))
        {
            // No code calls `type_member`, so the class need not have that method.
            assign.value = build::unimplemented(assign.value.span);
        }
        self.outline.constants.push(Constant {
            scope: self.place.scope,
            span,
            target: assign.target.clone(),
            value_span: assign.value.span,
            value,
        });
    }

    pub(super) fn note_attached_class(&mut self, span: Span, call: &Call) {
        if self.place.scope == 0 {
            return;
        }
        let mut member = self.read_type_member(span, call);
        if member.variance.take_if(|variance| *variance == name!("in")).is_some() {
            let span = call.arguments.first().map_or(span, |variance| variance.span);
            report!(self.reporter, code::CONTRAVARIANT_ATTACHED_CLASS, span, "`has_attached_class!` cannot be `:in`");
        }
        let target = build::constant(span, ConstantBase::Lexical, name!("<AttachedClass>"));
        let value = ConstantValue::TypeMember(Box::new(member));
        self.outline.constants.push(Constant { scope: self.place.scope, span, target, value_span: span, value });
    }

    fn classify(&mut self, Assign { target, value }: &mut Assign) -> ConstantValue {
        if self.place.is_in_enum && is_new(value) {
            return ConstantValue::EnumValue;
        }
        let is_own = target.as_constant().is_some_and(|path| path.base == ConstantBase::Lexical);
        match &value.kind {
            ExprKind::Constant { .. } => return ConstantValue::Alias(value.clone()),
            ExprKind::Call(call) if is_own && call.is_on_self() && is_type_member(call) => {
                if self.place.scope == 0 || call.arguments.len() > 1 {
                    let (code, fault) = match self.place.scope {
                        0 => (code::TOP_LEVEL_TYPE_MEMBER, "can only be declared in a class or module"),
                        _ => (code::MALFORMED_TYPE_MEMBER, "takes only one argument, its variance"),
                    };
                    report!(self.reporter, code, value.span, "A `{}` {fault}", call.method);
                    *value = build::builtin(value.span, Builtin::Untyped, Vec::new());
                    return ConstantValue::TypeAlias(None);
                }
                return ConstantValue::TypeMember(Box::new(self.read_type_member(value.span, call)));
            }
            ExprKind::Call(call) => {
                if let Some(alias) = as_type_alias(call) {
                    let body = alias.literal_block().map(|block| block.body.clone());
                    if body.is_none() {
                        report!(
                            self.reporter,
                            code::TYPE_ALIAS_WITHOUT_BLOCK,
                            value.span,
                            "`T.type_alias` needs a block that gives the type"
                        );
                    }
                    return ConstantValue::TypeAlias(body);
                }
            }
            _ => {}
        }
        let value = value.last();
        match &value.kind {
            ExprKind::Cast(cast) => ConstantValue::Declared(cast.kind, cast.ty.clone()),
            _ if may_be_evident(value) => ConstantValue::Evident(value.clone()),
            _ => ConstantValue::Unknown,
        }
    }

    fn read_type_member(&mut self, span: Span, call: &Call) -> TypeMember {
        let mut member = TypeMember { is_template: call.method == name!("type_template"), ..TypeMember::default() };
        let keyword = call.method;
        match &call.arguments[..] {
            [] => {}
            [variance, ..] => match variance.as_symbol() {
                Some(name) if name == name!("in") || name == name!("out") => member.variance = Some(name),
                Some(name) if name == name!("invariant") => {}
                _ => self.malformed_member(variance.span, "The variance must be `:in` or `:out`"),
            },
        }
        if let Some(span) = call.pairs().iter().map(|pair| pair.key.span.cover(pair.value.span)).reduce(Span::cover) {
            report!(
                self.reporter,
                code::OLD_TYPE_MEMBER_SYNTAX,
                span,
                "The bounds of a `{keyword}` belong in a block, as in `{keyword} {{ {{fixed: Integer}} }}`"
            );
        }
        match call.literal_block().map(|block| &block.body) {
            Some(Expr { kind: ExprKind::Hash(bounds), .. }) => self.read_bounds(span, bounds, &mut member),
            Some(body) => self.malformed_member(body.span, "The block of a type member must hold one hash literal"),
            None => {}
        }
        member
    }

    fn read_bounds(&mut self, span: Span, bounds: &[Pair], member: &mut TypeMember) {
        for Pair { key, value } in bounds {
            match key.as_symbol().map(|key| key.as_str()) {
                Some("fixed") => member.fixed = Some(value.clone()),
                Some("lower") => member.lower = Some(value.clone()),
                Some("upper") => member.upper = Some(value.clone()),
                _ => return self.malformed_member(key.span, "A bound must be `fixed:`, `lower:` or `upper:`"),
            }
        }
        if bounds.is_empty() {
            self.malformed_member(span, "The block of a type member must give `fixed:`, `lower:` or `upper:`");
        } else if member.fixed.is_some() && (member.lower.is_some() || member.upper.is_some()) {
            self.malformed_member(span, "A type member that is `fixed` cannot have other bounds");
        }
    }

    fn malformed_member(&mut self, span: Span, message: &str) {
        report!(self.reporter, code::MALFORMED_TYPE_MEMBER, span, "{message}");
    }
}

fn is_type_member(call: &Call) -> bool {
    call.method == name!("type_member") || call.method == name!("type_template")
}

/// The `T.type_alias` that this call is, or is a `checked` of.
fn as_type_alias(call: &Call) -> Option<&Call> {
    let call = if call.method == name!("checked") { call.receiver.as_call()? } else { call };
    (call.method == name!("type_alias") && call.receiver.is_top_level("T")).then_some(call)
}

fn is_new(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Call(call) => call.method == name!("new") && call.is_on_self(),
        ExprKind::Cast(cast) => is_new(&cast.value),
        _ => false,
    }
}

fn may_be_evident(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Literal(_)
        | ExprKind::Constant { .. }
        | ExprKind::Cast(_)
        | ExprKind::Builtin(Builtin::Interpolate, _) => true,
        ExprKind::Array(elements) => elements.iter().all(may_be_evident),
        ExprKind::Call(call) if call.method == name!("freeze") && call.arguments.is_empty() => {
            matches!(call.receiver.kind, ExprKind::Literal(_) | ExprKind::Array(_) | ExprKind::Builtin(..))
                && may_be_evident(&call.receiver)
        }
        _ => false,
    }
}
