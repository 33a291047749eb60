//! Takes `X = A.new` to be an `A`, which inference later confirms.

use std::mem;

use super::{Context, syntax};
use crate::tree::{Assign, CastKind, build};
use crate::{Strictness, name};

pub fn expand(context: &Context<'_>, assign: &mut Assign) {
    // Nothing would confirm the guess.
    if context.strictness < Strictness::True {
        return;
    }
    let mut call = assign.value.as_call();
    if let Some(freeze) = call.filter(|call| call.method == name!("freeze") && syntax::has_no_arguments(call)) {
        call = freeze.receiver.as_call();
    }
    let Some(call) = call.filter(|call| call.method == name!("new") && syntax::has_no_splat(call)) else { return };
    if call.receiver.as_constant().is_some() && syntax::looks_like_type(&call.receiver) {
        let class = call.receiver.clone();
        assign.value = build::cast(assign.value.span, CastKind::Assume, mem::take(&mut assign.value), class);
    }
}
