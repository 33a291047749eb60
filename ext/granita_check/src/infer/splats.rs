//! Calls with a splat among their positional arguments.

use granita_syntax::tree::{Call, CallForm, Expr};
use granita_syntax::{Span, code, report};
use smallvec::SmallVec;

use super::sends::Operands;
use super::{Body, Usage};
use crate::call::explain_origin;
use crate::flow::Value;
use crate::types::{Kind, UNTYPED};

impl<'p> Body<'p, '_> {
    /// With a splat they are arrays, which [`spread`](Self::spread) takes apart.
    pub(super) fn positional(&mut self, call: &'p Call) -> SmallVec<[Value; 3]> {
        match &call.arguments[..] {
            [array] if self.program.options.precise && call.form.has(CallForm::SPLAT) => {
                pieces(array).into_iter().map(|piece| self.expr(piece, Usage::Operand)).collect()
            }
            arguments => arguments.iter().map(|argument| self.expr(argument, Usage::Operand)).collect(),
        }
    }

    pub(super) fn spread(&mut self, operands: &mut Operands, span: Span) {
        let program = self.program;
        for array in std::mem::take(&mut operands.positional) {
            if let Kind::Tuple(elements) = program.kind(array.ty) {
                operands.positional.extend(elements.iter().map(|&ty| Value::new(ty, array.span)));
            } else if program.options.precise && array.ty != UNTYPED {
                // Between two splats no argument has a known position.
                let index = *operands.spread.get_or_insert(operands.positional.len());
                let element = program.element_of(array.ty).unwrap_or(UNTYPED);
                let ty = program.join_all(operands.positional.drain(index..).map(|it| it.ty).chain([element]));
                operands.positional.push(array.with_type(ty));
            } else if operands.receiver.ty != UNTYPED {
                operands.is_opaque = true;
                self.refuse_splat(array, span);
            }
        }
    }

    fn refuse_splat(&mut self, array: Value, span: Span) {
        if array.ty == UNTYPED {
            self.caller().forbid_untyped(array, array.span, format_args!("The splatted arguments are"));
        } else if let Some(error) = report!(
            self.reporter,
            code::SPLAT_OF_UNKNOWN_SIZE,
            span,
            "Splats are only supported where the size of the array is known statically"
        ) {
            explain_origin(error, self.program, &self.flow.origins, array);
            error.note("Splat a tuple, make the receiver untyped with `T.unsafe`, or pass `--enable-precise`");
        }
    }
}

/// The arrays that lowering has joined with `concat`.
fn pieces(mut array: &Expr) -> Vec<&Expr> {
    let mut pieces = Vec::new();
    while let Some(concat) = array.as_call() {
        pieces.extend(&concat.arguments);
        array = &concat.receiver;
    }
    pieces.push(array);
    pieces.reverse();
    pieces
}
