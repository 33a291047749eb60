//! Calls that reach no method, or one that they may not call.

use granita_syntax::{Diagnostic, Name, code, name, report};

use super::{BlockShape, Caller, Dispatch, Keywords, Send, explain_origin};
use crate::Program;
use crate::symbols::{ClassId, MethodId};
use crate::types::{Atom, NIL, Type, VOID};

impl Caller<'_> {
    pub(super) fn report_missing(&mut self, send: &Send, ty: Type, class: Option<ClassId>) -> Dispatch {
        let (program, method) = (self.program, send.name);
        if class.is_some() && method == name!("initialize") {
            return self.check_default_constructor(send);
        }
        let (whole, part) = (program.show(send.receiver.ty), program.show(program.underlying(ty)));
        let is_part = program.underlying(ty) != program.underlying(send.receiver.ty);
        let span = send.name_span;
        let error = if send.is_super {
            let code = code::UNKNOWN_SUPER_METHOD;
            report!(self.reporter, code, span, "Method `{method}` does not exist on ancestors of `{part}`")
        } else if ty == VOID {
            report!(self.reporter, code::UNKNOWN_METHOD, span, "Cannot call method `{method}` on void type")
        } else if send.repeats_condition && is_part && ty == NIL {
            let code = code::REPEATED_CALL_NOT_NARROWED;
            report!(self.reporter, code, span, "Call to method `{method}` after `&&` assumes the same result twice")
                .map(|error| error.note("Only variables are narrowed: assign the first result to one, or use `&.`"))
        } else if is_part {
            let code = code::UNKNOWN_METHOD;
            report!(self.reporter, code, span, "Method `{method}` does not exist on `{part}` component of `{whole}`")
        } else {
            report!(self.reporter, code::UNKNOWN_METHOD, span, "Method `{method}` does not exist on `{part}`")
        };
        if let Some(error) = error {
            explain_origin(error, program, self.origins, send.receiver);
            if !span.is_empty() && !send.is_super {
                program.offer_assertion(error, send.receiver.span, is_part && ty == NIL);
            }
            match class {
                Some(_) if is_part && ty == NIL => _ = error.note("Test for `nil` first, or use `&.` or `T.must`"),
                Some(class) => advise(error, program, class, method),
                None => {}
            }
        }
        Dispatch::untyped()
    }

    fn check_default_constructor(&mut self, send: &Send) -> Dispatch {
        let given = send.positional.len() + usize::from(!matches!(send.keywords, Keywords::None));
        if given > 0 && !send.is_super {
            let span = send.positional.first().map_or(send.span, |first| first.span);
            let code = code::WRONG_ARGUMENT_COUNT;
            report!(self.reporter, code, span, "Too many arguments for a class without `initialize`: got `{given}`");
        }
        if let Some(block) = send.block.filter(|_| !send.is_super) {
            self.report_unexpected_block(block, None);
        }
        Dispatch::untyped()
    }

    /// No method stands for the default constructor.
    pub(super) fn report_unexpected_block(&mut self, block: BlockShape, method: Option<MethodId>) {
        let symbols = &self.program.symbols;
        let name = method.map_or("BasicObject#initialize".into(), |method| symbols.method_name(method));
        if !block.span.is_empty()
            && let Some(error) =
                report!(self.reporter, code::UNEXPECTED_BLOCK, block.span, "Method `{name}` does not take a block")
            && let Some(method) = method
        {
            error.note_at("It is defined here", [symbols[method].location]);
        }
    }

    pub(super) fn report_unbounded(&mut self, send: &Send, ty: Type, variable: Atom) -> Dispatch {
        let (code, advice) = match variable {
            Atom::Member(_) => (code::CALL_ON_TYPE_MEMBER, "Give the type member an `upper` bound that has the method"),
            _ => (
                code::CALL_ON_TYPE_PARAMETER,
                "Use `T.all` to combine the type parameter with a type that has the method",
            ),
        };
        let (method, ty) = (send.name, self.program.show(ty));
        if let Some(error) =
            report!(self.reporter, code, send.name_span, "Call to method `{method}` on unbounded `{ty}`")
        {
            explain_origin(error, self.program, self.origins, send.receiver);
            error.note(advice);
        }
        Dispatch::untyped()
    }

    pub(super) fn report_private(&mut self, send: &Send, ty: Type, method: MethodId) {
        let (name, ty) = (send.name, self.program.show(ty));
        let code = code::PRIVATE_METHOD;
        if let Some(error) =
            report!(self.reporter, code, send.name_span, "Non-private call to private method `{name}` on `{ty}`")
        {
            error.note_at("It is defined here", [self.program.symbols[method].location]);
        }
    }
}

/// Points at what the author may have meant.
fn advise(error: &mut Diagnostic, program: &Program, class: ClassId, method: Name) {
    let symbols = &program.symbols;
    let has = |class| symbols.find_method(class, method);
    let helper = [ClassId::T_SIG, ClassId::T_HELPERS, ClassId::T_GENERIC]
        .into_iter()
        .find(|&helper| symbols[helper].methods.contains(method));
    if let (Some(helper), Some(_)) = (helper, symbols[class].attached) {
        error.note(format!("Add `extend {}` to the class", symbols.class_name(helper)));
    } else if symbols[class].flags.is_module && has(ClassId::KERNEL).is_some() {
        error.note(
            "A module has the methods of `Kernel` only if it includes it, or says `requires_ancestor { Kernel }`",
        );
    } else if let Some(other) = symbols[class].attached.or(symbols[class].singleton).and_then(has) {
        error.note_at(format!("There is a `{}`", symbols.method_name(other)), [symbols[other].location]);
    } else {
        let nearest = program.closest_methods(method.as_str(), symbols[class].ancestors.iter().copied());
        // If any class has a method of this name, the receiver is more likely to be wrong than the spelling.
        if nearest.len() == 1 && !program.has_method_anywhere(method) {
            program.offer_spelling(error, error.span, method.as_str(), &nearest);
        }
        for name in nearest {
            let location = symbols.find_method(class, name).map(|method| symbols[method].location);
            error.note_at(format!("Did you mean `{name}`?"), location);
        }
    }
}
