//! Whether what `requires_ancestor` asks for is given, and could be.

use granita_syntax::tree::Expr;
use granita_syntax::{Reporter, Span, code, report};

use super::Validator;
use crate::resolve::Lexical;
use crate::symbols::ClassId;

impl Validator<'_> {
    pub(super) fn check_requirement(&mut self, scope: u32, class: ClassId, call: &Expr) {
        let Some(block) = call.as_call().and_then(|call| call.literal_block()) else { return };
        let lexical = Lexical { file: self.file, scope };
        let Some(required) = self.program.read_required_ancestor(lexical, call, &mut Reporter::silent()) else {
            return;
        };
        if self.symbols.derives_from(class, required) {
            let (name, required) = (self.symbols.class_name(class), self.symbols.class_name(required));
            let code = code::USELESS_REQUIRED_ANCESTOR;
            report!(self.reporter, code, block.body.span, "`{required}` is already an ancestor of `{name}`");
        }
    }

    pub(super) fn check_required_ancestors(&mut self, class: ClassId, header: Span) {
        let symbols = self.symbols;
        let (flags, required) = (symbols[class].flags, &symbols[class].rarities().required_ancestors);
        let name = |class| symbols.class_name(class);
        let are_related = |one, other| symbols.derives_from(one, other) || symbols.derives_from(other, one);
        let is_class = |ancestor: ClassId| !symbols[ancestor].flags.is_module;
        for (index, &ancestor) in required.iter().enumerate() {
            if !flags.is_module && !flags.is_abstract && !symbols.derives_from(class, ancestor) {
                self.report_missing_ancestor(class, ancestor, header);
            }
            let rival = required[..index].iter().find(|&&other| is_class(other) && !are_related(ancestor, other));
            let reason = match rival {
                _ if self.is_generic(ancestor) => format!("the generic `{}`, which is not supported", name(ancestor)),
                _ if !is_class(ancestor) => continue,
                Some(&other) => format!("both `{}` and `{}`, which are unrelated classes", name(other), name(ancestor)),
                None if !flags.is_module && flags.is_abstract && !are_related(class, ancestor) => {
                    format!("`{}`, which none of its subclasses can inherit", name(ancestor))
                }
                None => continue,
            };
            report!(
                self.reporter,
                code::REQUIRED_ANCESTOR_UNSATISFIABLE,
                header,
                "`{}` requires {reason}",
                name(class)
            );
        }
    }

    fn report_missing_ancestor(&mut self, class: ClassId, required: ClassId, header: Span) {
        let symbols = self.symbols;
        let verb = if symbols[required].flags.is_module { "include" } else { "inherit" };
        let (name, ancestor) = (symbols.class_name(class), symbols.class_name(required));
        let code = code::REQUIRED_ANCESTOR_MISSING;
        let Some(error) = report!(self.reporter, code, header, "`{name}` must {verb} `{ancestor}`") else { return };
        let mut askers = symbols[class].ancestors.iter().rev();
        if let Some(&asker) = askers.find(|&&asker| symbols[asker].rarities().required_ancestors.contains(&required)) {
            error.note_at(format!("`{}` requires it", symbols.class_name(asker)), symbols[asker].location);
        }
    }

    /// Every singleton class has an attached class, which does not count.
    fn is_generic(&self, class: ClassId) -> bool {
        let attached = self.symbols.attached_class_member(class);
        self.program.written_members(class).any(|member| Some(member) != attached)
    }
}
