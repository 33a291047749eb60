//! Visiting the children of an [`Expr`].

use super::{BlockArgument, Call, Expr, ExprKind, Keywords};

/// One body for the shared and the mutable walk, so that they cannot differ.
macro_rules! each_child {
    ($expr:expr, $visit:ident $(, $mut:tt)?) => {
        match &$($mut)? $expr.kind {
            ExprKind::Empty
            | ExprKind::Literal(_)
            | ExprKind::SelfValue
            | ExprKind::Local(_)
            | ExprKind::MethodBlock
            | ExprKind::Field(..)
            | ExprKind::Retry
            | ExprKind::Hoisted(_) => {}
            ExprKind::Constant { base, .. } => {
                if let Some(base) = base {
                    $visit(base);
                }
            }
            ExprKind::Assign(assign) => {
                $visit(&$($mut)? assign.target);
                $visit(&$($mut)? assign.value);
            }
            ExprKind::Call(call) => each_child!(@call call, $visit $(, $mut)?),
            ExprKind::Builtin(_, items) | ExprKind::Array(items) | ExprKind::Sequence(items) => {
                for item in items {
                    $visit(item);
                }
            }
            ExprKind::Cast(cast) => {
                $visit(&$($mut)? cast.value);
                $visit(&$($mut)? cast.ty);
            }
            ExprKind::Hash(pairs) => each_child!(@pairs pairs, $visit $(, $mut)?),
            ExprKind::If(branch) => {
                $visit(&$($mut)? branch.condition);
                $visit(&$($mut)? branch.then);
                $visit(&$($mut)? branch.otherwise);
            }
            ExprKind::While(repeat) => {
                $visit(&$($mut)? repeat.condition);
                $visit(&$($mut)? repeat.body);
            }
            ExprKind::Rescue(rescue) => {
                $visit(&$($mut)? rescue.body);
                for clause in &$($mut)? rescue.clauses {
                    for exception in &$($mut)? clause.exceptions {
                        $visit(exception);
                    }
                    $visit(&$($mut)? clause.variable);
                    $visit(&$($mut)? clause.body);
                }
                $visit(&$($mut)? rescue.otherwise);
                $visit(&$($mut)? rescue.ensure);
            }
            ExprKind::Return(value) | ExprKind::Break(value) | ExprKind::Next(value) => $visit(value),
            ExprKind::Class(class) => {
                $visit(&$($mut)? class.name);
                if let Some(superclass) = &$($mut)? class.superclass {
                    $visit(superclass);
                }
                for statement in &$($mut)? class.body {
                    $visit(statement);
                }
            }
            ExprKind::Method(method) => each_child!(@callable method, $visit $(, $mut)?),
        }
    };
    (@call $call:ident, $visit:ident $(, $mut:tt)?) => {{
        $visit(&$($mut)? $call.receiver);
        for argument in &$($mut)? $call.arguments {
            $visit(argument);
        }
        match &$($mut)? $call.keywords {
            Keywords::None => {}
            Keywords::Pairs(pairs) => each_child!(@pairs pairs, $visit $(, $mut)?),
            Keywords::Splat(merged) => $visit(merged),
        }
        if let Some(block) = &$($mut)? $call.block {
            match &$($mut)? **block {
                BlockArgument::Literal(block) => each_child!(@callable block, $visit $(, $mut)?),
                BlockArgument::Pass(value) => $visit(value),
            }
        }
    }};
    (@pairs $pairs:ident, $visit:ident $(, $mut:tt)?) => {
        for pair in $pairs {
            $visit(&$($mut)? pair.key);
            $visit(&$($mut)? pair.value);
        }
    };
    (@callable $callable:ident, $visit:ident $(, $mut:tt)?) => {{
        for parameter in &$($mut)? $callable.parameters {
            if let Some(default) = &$($mut)? parameter.default {
                $visit(default);
            }
        }
        $visit(&$($mut)? $callable.body);
    }};
}

impl Expr {
    /// Visits each direct child in the order of the source: blocks, defaults, the types of casts and the bodies
    /// of classes and methods included.
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Self)) {
        each_child!(self, visit);
    }

    /// As [`each_child`](Self::each_child), to change them.
    pub fn each_child_mut(&mut self, mut visit: impl FnMut(&mut Self)) {
        each_child!(self, visit, mut);
    }
}

impl Call {
    /// As [`Expr::each_child`].
    pub(super) fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        each_child!(@call self, visit);
    }
}
