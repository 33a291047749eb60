//! The walk that takes classes, methods and sigs out of the tree.

use std::hash::{Hash, Hasher};
use std::mem;
use std::ops::Range;

use rustc_hash::FxHasher;

use super::directives::is_static_ancestor;
use super::{Field, Hoisted, Method, Outline, Scope, Visibility};
use crate::tree::{
    Assign, BlockArgument, Call, CallForm, Cast, CastKind, ClassDef, ClassKind, ConstantBase, Expr, ExprKind,
    FieldKind, Local, MethodDef, Parameter, ParameterKind, build,
};
use crate::{FileKind, Reporter, Span, code, name, rbs, report};

pub(crate) fn outline(statements: Vec<Expr>, kind: FileKind, reporter: &mut Reporter) -> Outline {
    let span = statements.iter().map(|statement| statement.span).reduce(Span::cover).unwrap_or_default();
    let (header, name) = (span.at_start(), Expr::default());
    let outline = Outline { methods: Vec::with_capacity(count_methods(&statements)), ..Outline::default() };
    let top_level = ClassDef { kind: ClassKind::Class, header, name, superclass: None, body: statements };
    let mut hoister = Hoister { outline, reporter, kind, place: Place::default() };
    hoister.hoist_scope(None, span, top_level);
    let mut outline = hoister.outline;
    // They are kept for the whole run, and the next file can use the room.
    outline.scopes.shrink_to_fit();
    outline.methods.shrink_to_fit();
    outline.sigs.shrink_to_fit();
    outline.constants.shrink_to_fit();
    outline.fields.shrink_to_fit();
    outline.directives.shrink_to_fit();
    outline
}

pub(super) struct Hoister<'a> {
    pub outline: Outline,
    pub reporter: &'a mut Reporter,
    kind: FileKind,
    pub place: Place,
}

/// Where the walk is.
#[derive(Default)]
pub(super) struct Place {
    pub scope: u32,
    pub method: Option<u32>,
    pub is_in_block: bool,
    pub is_in_enum: bool,

    pub visibility: Option<Visibility>,

    /// Those that wait for a method.
    sigs: Range<u32>,
}

impl Hoister<'_> {
    fn hoist_scope(&mut self, parent: Option<u32>, span: Span, class: ClassDef) -> u32 {
        let ClassDef { kind, header, mut name, mut superclass, mut body } = class;
        self.visit(&mut name);
        superclass.iter_mut().for_each(|superclass| self.visit(superclass));
        if let Some(dynamic) = superclass.take_if(|superclass| !is_static_ancestor(superclass)) {
            report!(self.reporter, code::DYNAMIC_ANCESTOR, dynamic.span, "A superclass must be a constant");
            superclass = Some(Expr::new(dynamic.span, ExprKind::Empty));
        }

        let scope = self.outline.scopes.len() as u32;
        let is_in_enum = superclass.as_ref().is_some_and(is_t_enum);
        let has_behavior = superclass.is_some() || body.iter().any(is_behavior);
        self.outline.scopes.push(Scope {
            parent,
            kind,
            span,
            header,
            name,
            superclass,
            body: Expr::default(),
            has_behavior,
        });

        let outer = mem::replace(&mut self.place, Place { scope, is_in_enum, ..Place::default() });
        body.iter_mut().for_each(|statement| self.visit_statement(statement));
        self.abandon_sigs();
        self.place = outer;
        self.outline.scopes[scope as usize].body = build::sequence(span, body);
        scope
    }

    fn visit_statement(&mut self, statement: &mut Expr) {
        if let ExprKind::Sequence(statements) = &mut statement.kind {
            return statements.iter_mut().for_each(|statement| self.visit_statement(statement));
        }
        self.visit(statement);
        if let Some(call) = statement.as_call().filter(|call| call.is_on_self()) {
            self.note_class_statement(statement.span, call);
        }
    }

    fn visit(&mut self, expr: &mut Expr) {
        let span = expr.span;
        match &mut expr.kind {
            ExprKind::Class(_) | ExprKind::Method(_) => {
                expr.kind = ExprKind::Hoisted(match mem::take(&mut expr.kind) {
                    ExprKind::Class(class) => Hoisted::Scope(self.hoist_scope(Some(self.place.scope), span, *class)),
                    ExprKind::Method(method) => Hoisted::Method(self.hoist_method(span, *method)),
                    _ => unreachable!("matched above"),
                });
            }
            ExprKind::Call(call) if is_sig(call) || rbs::is_deferred_sig(call) => {
                let sig = self.hoist_sig(mem::take(expr));
                *expr = Expr::new(span, ExprKind::Hoisted(Hoisted::Sig(sig)));
            }
            ExprKind::Call(_) => self.visit_call(expr),
            ExprKind::Assign(assign) => {
                self.visit(&mut assign.target);
                self.visit(&mut assign.value);
                self.note_assignment(span, assign);
            }
            _ => expr.each_child_mut(|child| self.visit(child)),
        }
    }

    fn visit_call(&mut self, expr: &mut Expr) {
        let ExprKind::Call(call) = &mut expr.kind else { return };
        let (mut block, is_written) = (call.block.take(), !call.form.has(CallForm::GENERATED));

        expr.each_child_mut(|child| self.visit(child));
        match block.as_deref_mut() {
            Some(BlockArgument::Literal(block)) => {
                let outer = (self.place.is_in_block, self.place.visibility);
                self.place.is_in_block |= is_written;
                self.visit_callable(&mut block.parameters, &mut block.body);
                (self.place.is_in_block, self.place.visibility) = outer;
            }
            Some(BlockArgument::Pass(value)) => self.visit(value),
            None => {}
        }
        if let ExprKind::Call(call) = &mut expr.kind {
            call.block = block;
        }
        self.note_call(expr);
        if expr.as_call().is_some_and(is_generated_helper) {
            expr.kind = ExprKind::Empty;
        }
    }

    fn visit_callable(&mut self, parameters: &mut [Parameter], body: &mut Expr) {
        for default in parameters.iter_mut().filter_map(|parameter| parameter.default.as_deref_mut()) {
            self.visit(default);
        }
        self.visit(body);
    }

    fn hoist_method(&mut self, span: Span, mut definition: MethodDef) -> u32 {
        let (mut parameters, mut body) = (mem::take(&mut definition.parameters), mem::take(&mut definition.body));
        let (index, scope) = (self.outline.methods.len() as u32, self.place.scope);
        // In an instance method, `def self.name` is taken to define another instance method.
        let is_singleton = definition.is_singleton
            && self.place.method.is_none_or(|outer| self.outline.methods[outer as usize].is_singleton);
        let visibility = self.place.visibility.filter(|_| !is_singleton);
        let (sigs, shape) = (mem::take(&mut self.place.sigs), shape(&parameters));
        let is_in_block = self.place.is_in_block;
        self.outline.methods.push(Method {
            scope,
            span,
            definition,
            sigs,
            is_singleton,
            is_in_block,
            visibility,
            shape,
        });

        let inner = Place { scope, method: Some(index), ..Place::default() };
        let outer = mem::replace(&mut self.place, inner);
        self.visit_callable(&mut parameters, &mut body);
        self.abandon_sigs();
        self.place = outer;

        let definition = &mut self.outline.methods[index as usize].definition;
        (definition.parameters, definition.body) = (parameters, body);
        index
    }

    fn hoist_sig(&mut self, mut sig: Expr) -> u32 {
        let waiting = mem::take(&mut self.place.sigs);
        if self.kind == FileKind::Ruby {
            sig.each_child_mut(|child| self.visit(child));
        }
        self.abandon_sigs();
        self.place.sigs = waiting;

        let index = self.outline.sigs.len() as u32;
        if self.place.sigs.is_empty() || self.place.sigs.end != index {
            self.abandon_sigs();
            self.place.sigs.start = index;
        }
        self.place.sigs.end = index + 1;
        self.outline.sigs.push(sig);
        index
    }

    fn abandon_sigs(&mut self) {
        let sigs = mem::take(&mut self.place.sigs);
        if !sigs.is_empty() {
            self.outline.stray_sigs.push((sigs, self.place.scope));
        }
    }

    fn note_assignment(&mut self, span: Span, assign: &mut Assign) {
        match assign.target.kind {
            ExprKind::Constant { .. } => self.note_constant(span, assign),
            ExprKind::Field(kind @ (FieldKind::Instance | FieldKind::Class), name) => {
                let Some(cast) = final_cast(&assign.value) else { return };
                let Place { scope, method, is_in_block, .. } = self.place;
                let (span, ty, cast) = (assign.target.span, cast.ty.clone(), cast.kind);
                self.outline.fields.push(Field { scope, method, is_in_block, kind, name, span, cast, ty });
            }
            _ => {}
        }
    }
}

/// Those that are statements of a class, which are nearly all.
fn count_methods(statements: &[Expr]) -> usize {
    let count = |statement: &Expr| match &statement.kind {
        ExprKind::Method(_) => 1,
        ExprKind::Class(class) => count_methods(&class.body),
        ExprKind::Sequence(statements) => count_methods(statements),
        _ => 0,
    };
    statements.iter().map(count).sum()
}

fn final_cast(value: &Expr) -> Option<&Cast> {
    match &value.last().kind {
        ExprKind::Cast(cast) if !matches!(cast.kind, CastKind::Bind | CastKind::GeneratedBind) => Some(cast),
        _ => None,
    }
}

fn is_sig(call: &Call) -> bool {
    let is_without_runtime = || {
        call.receiver
            .as_constant()
            .is_some_and(|path| path.name == name!("WithoutRuntime") && matches!(path.base, ConstantBase::Under(_)))
    };
    call.method == name!("sig")
        && call.arguments.len() <= 1
        && call.literal_block().is_some()
        && (call.is_on_self() || is_without_runtime())
}

fn is_t_enum(class: &Expr) -> bool {
    class.as_constant().is_some_and(|path| {
        path.name == name!("Enum") && matches!(&path.base, ConstantBase::Under(base) if base.is_top_level("T"))
    })
}

/// No code makes such a call, so the class need not extend `T::Helpers`.
fn is_generated_helper(call: &Call) -> bool {
    call.form.has(CallForm::GENERATED) && matches!(call.method.as_str(), "mixes_in_class_methods" | "requires_ancestor")
}

fn is_behavior(statement: &Expr) -> bool {
    match &statement.kind {
        ExprKind::Empty | ExprKind::Literal(_) => false,
        ExprKind::Class(class) => class.kind == ClassKind::Singleton,
        ExprKind::Assign(assign) => assign.target.as_constant().is_none(),
        ExprKind::Sequence(statements) => statements.iter().any(is_behavior),
        ExprKind::Call(call) => call.method != name!("private_constant") && call.method != name!("require"),
        _ => true,
    }
}

fn shape(parameters: &[Parameter]) -> u64 {
    let mut hasher = FxHasher::with_seed(1);
    for parameter in parameters.iter().filter(|parameter| parameter.kind != ParameterKind::Block) {
        parameter.kind.hash(&mut hasher);
        if let (ParameterKind::Keyword | ParameterKind::OptionalKeyword, Local::Named(name)) =
            (parameter.kind, parameter.local)
        {
            name.hash(&mut hasher);
        }
    }
    hasher.finish()
}
