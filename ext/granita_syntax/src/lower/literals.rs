//! Numbers, strings, symbols and regular expressions.

use ruby_prism::{Integer, Node, NodeList};

use super::{Lowerer, implied_call, span_of};
use crate::tree::{Builtin, Expr, ExprKind, Literal, Packed, build};
use crate::{Name, Span, name};

impl Lowerer<'_> {
    #[inline(never)]
    pub(super) fn literal(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        let literal = match node {
            Node::NilNode { .. } => Literal::Nil,
            Node::TrueNode { .. } => Literal::True,
            Node::FalseNode { .. } => Literal::False,
            Node::SymbolNode { .. } => Literal::Symbol(Name::from_bytes(node.as_symbol_node()?.unescaped())),
            Node::StringNode { .. } => Literal::String(Name::from_bytes(node.as_string_node()?.unescaped())),
            Node::IntegerNode { .. } => Literal::Integer(Packed(saturated(&node.as_integer_node()?.value()))),
            Node::FloatNode { .. } => Literal::Float(Packed(node.as_float_node()?.value())),
            Node::SourceLineNode { .. } => Literal::Integer(Packed(node.location().start_line().into())),
            _ => return self.computed_literal(node, span),
        };
        Some(Expr::new(span, ExprKind::Literal(literal)))
    }

    fn computed_literal(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        let on = |class, method, arguments| implied_call(span, build::root_constant(span, class), method, arguments);
        let regexp = |source| on(name!("Regexp"), name!("new"), vec![source]);
        let command = |line| implied_call(span, build::implicit_self(span), name!("`"), vec![line]);
        let integer = |value| Expr::new(span, ExprKind::Literal(Literal::Integer(Packed(value))));
        let call = match node {
            Node::InterpolatedStringNode { .. } => {
                return Some(self.interpolation(&node.as_interpolated_string_node()?.parts(), span));
            }
            Node::EmbeddedStatementsNode { .. } => {
                return Some(self.statements(node.as_embedded_statements_node()?.statements(), span));
            }
            Node::EmbeddedVariableNode { .. } => return Some(self.expr(&node.as_embedded_variable_node()?.variable())),
            Node::SourceFileNode { .. } => return Some(string(span, b"__FILE__")),
            Node::SourceEncodingNode { .. } => {
                return Some(build::constant_under(
                    span,
                    build::root_constant(span, name!("Encoding")),
                    name!("UTF_8"),
                ));
            }
            Node::InterpolatedSymbolNode { .. } => {
                let text = self.interpolation(&node.as_interpolated_symbol_node()?.parts(), span);
                implied_call(span, text, name!("intern"), Vec::new())
            }
            Node::RegularExpressionNode { .. } => regexp(string(span, node.as_regular_expression_node()?.unescaped())),
            Node::InterpolatedRegularExpressionNode { .. } => {
                regexp(self.interpolation(&node.as_interpolated_regular_expression_node()?.parts(), span))
            }
            Node::XStringNode { .. } => command(string(span, node.as_x_string_node()?.unescaped())),
            Node::InterpolatedXStringNode { .. } => {
                command(self.interpolation(&node.as_interpolated_x_string_node()?.parts(), span))
            }
            Node::RationalNode { .. } => {
                on(name!("Kernel"), name!("Rational"), vec![string(span, node.location().chop().as_slice())])
            }
            Node::ImaginaryNode { .. } => {
                on(name!("Kernel"), name!("Complex"), vec![integer(0), string(span, node.location().chop().as_slice())])
            }
            _ => return None,
        };
        Some(call.at(span))
    }

    /// A plain string if all its parts are, as in most heredocs.
    fn interpolation(&mut self, parts: &NodeList<'_>, span: Span) -> Expr {
        let mut text = Vec::new();
        let mut operands = Vec::new();
        for part in parts {
            if let Some(plain) = part.as_string_node() {
                text.extend_from_slice(plain.unescaped());
                continue;
            }
            let operand = self.expr(&part);
            match operand.kind {
                ExprKind::Literal(Literal::String(plain)) => text.extend_from_slice(plain.as_str().as_bytes()),
                ExprKind::Empty => operands.push(build::nil(span_of(&part.location()))),
                _ => operands.push(operand),
            }
        }
        if operands.is_empty() { string(span, &text) } else { build::builtin(span, Builtin::Interpolate, operands) }
    }
}

fn string(span: Span, text: &[u8]) -> Expr {
    Expr::new(span, ExprKind::Literal(Literal::String(Name::from_bytes(text))))
}

/// Only the class of a huge integer matters.
fn saturated(integer: &Integer<'_>) -> i64 {
    let (is_negative, digits) = integer.to_u32_digits();
    let magnitude = digits.iter().rev().fold(0_i128, |sum, &digit| (sum << 32 | i128::from(digit)).min(1 << 64));
    let value = if is_negative { -magnitude } else { magnitude };
    i64::try_from(value).unwrap_or(if is_negative { i64::MIN } else { i64::MAX })
}
