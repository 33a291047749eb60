//! `T.must` and `T.reveal_type`.

use granita_syntax::fix::Edit;
use granita_syntax::{code, report};

use crate::call::{Caller, Send, explain_origin};
use crate::flow::Value;
use crate::types::{NIL, Type, UNTYPED};

impl Caller<'_> {
    pub(super) fn assertion(&mut self, send: &Send) -> Option<Type> {
        let value = *send.positional.first()?;
        match send.name.as_str() {
            "must" | "must_because" => Some(self.must(send, value)),
            "reveal_type" if send.positional.len() == 1 => {
                let shown = self.program.reveal(value.ty);
                if let Some(error) = report!(self.reporter, code::REVEALED_TYPE, send.span, "Revealed type: `{shown}`")
                {
                    explain_origin(error, self.program, self.origins, value);
                }
                Some(value.ty)
            }
            _ => None,
        }
    }

    fn must(&mut self, send: &Send, value: Value) -> Type {
        let program = self.program;
        let present = program.without_nil(value.ty);
        let is_excused = || match value.ty {
            UNTYPED => self.doubts.excuse_must_on_untyped(),
            _ => self.doubts.excuse_nil_check(self.origins, value),
        };
        if present == value.ty && !is_excused() {
            let (method, ty) = (send.name, program.show(value.ty));
            let (code, reason) = if program.is_subtype(NIL, value.ty) {
                (code::MUST_ON_UNTYPED, "which is redundant")
            } else {
                (code::REDUNDANT_CAST, "which is never `nil`")
            };
            if let Some(error) = report!(self.reporter, code, value.span, "`T.{method}` called on `{ty}`, {reason}") {
                explain_origin(error, program, self.origins, value);
                // An untyped value may still be `nil`, which the call would catch.
                if code == code::REDUNDANT_CAST && send.block.is_none() {
                    error.offer("Remove `T.must`", [Edit::Unwrap { call: send.span, argument: value.span }]);
                }
            }
        }
        present
    }
}
