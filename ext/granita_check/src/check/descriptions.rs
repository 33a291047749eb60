//! What is wrong in `.rbs` files and `ts` annotations, and between them and the methods that they describe.

use granita_syntax::described::{ClassDescription, Misfit, Variable};
use granita_syntax::outline::ConstantValue;
use granita_syntax::tree::MethodDef;
use granita_syntax::{FileKind, Reporter, code, report};

use super::Checker;
use crate::resolve::{Lexical, parameter_name};
use crate::symbols::{ClassId, Definition, MethodId, Symbol};

impl Checker<'_> {
    pub(super) fn check_descriptions(&mut self) {
        let (program, file, descriptions) = (self.program, self.id, &self.outline.descriptions);
        descriptions.classes.iter().for_each(|class| self.check_class_description(class));
        for alias in &descriptions.aliases {
            let lexical = self.at(alias.scope);
            if let Some(Symbol::Class(class)) = program.find_constant(lexical, &alias.target, &mut Reporter::silent()) {
                self.check_variables(lexical, class, &alias.variables);
                program.read_described(lexical, class, &alias.ty, self.reporter);
            }
        }
        for (method, index) in descriptions.methods.iter().zip(0..) {
            let Some(owner) = program.resolve_subject(file, &method.subject, self.reporter) else { continue };
            for overload in &method.overloads {
                program.read_overload(Definition { file, index }, owner, overload, self.reporter);
            }
        }
        for field in &descriptions.fields {
            if let Some(owner) = program.resolve_subject(file, &field.subject, self.reporter) {
                program.read_described(self.at(field.subject.scope), owner, &field.ty, self.reporter);
            }
        }
        if self.file.parsed.kind == FileKind::Rbs {
            self.check_rbs_constants();
        } else if self.file.parsed.kind == FileKind::Ruby {
            let methods = self.outline.methods.iter().zip(&self.file.methods);
            methods.for_each(|(source, &method)| self.check_fit(&source.definition, method));
        }
    }

    fn check_class_description(&mut self, description: &ClassDescription) {
        let (program, lexical) = (self.program, self.at(description.subject.scope));
        let Some(class) = program.resolve_subject(self.id, &description.subject, self.reporter) else { return };
        self.check_variables(lexical, class, &description.variables);
        description.self_types.iter().for_each(|it| _ = program.resolve_constant(lexical, it, self.reporter));
        for written in &description.parents {
            let Some(Symbol::Class(parent)) = program.resolve_constant(lexical, &written.constant, self.reporter)
            else {
                continue;
            };
            program.read_parent(lexical, class, parent, &written.arguments, self.reporter);
            let symbols = &program.symbols;
            let is_ancestor = [class, symbols.singleton_of(class)].iter().any(|&it| symbols.derives_from(it, parent));
            // Why a module could not be mixed in has been reported.
            if !is_ancestor
                && (self.file.parsed.is_ts || !symbols[parent].flags.is_module)
                && !symbols[class].flags.is_incomplete
            {
                let [class, parent] = [class, parent].map(|class| symbols.class_name(class));
                report!(
                    self.reporter,
                    code::MALFORMED_TYPE,
                    written.constant.span,
                    "`{class}` does not inherit, include or extend `{parent}`"
                );
            }
        }
    }

    fn check_variables(&mut self, lexical: Lexical, class: ClassId, variables: &[Variable]) {
        for variable in variables {
            self.program.read_described_bounds(lexical, class, [&variable.lower, &variable.upper], self.reporter);
        }
    }

    /// In Ruby they are also code, and are checked as that.
    fn check_rbs_constants(&mut self) {
        for constant in &self.outline.constants {
            let lexical = self.at(constant.scope);
            match &constant.value {
                ConstantValue::Alias(target) => _ = self.program.resolve_constant(lexical, target, self.reporter),
                ConstantValue::Declared(_, ty) => {
                    _ = self.program.read_described(lexical, self.program.class_at(lexical), ty, self.reporter)
                }
                _ => {}
            }
        }
    }

    fn check_fit(&mut self, definition: &MethodDef, method: MethodId) {
        let Some(description) = self.program.description_of(method) else { return };
        for (part, overload) in self.program.overloads_of(description) {
            let (name, declared) = (definition.name, overload.parameters.as_deref().unwrap_or_default());
            let (error, place) = match overload.deal(&definition.parameters).misfit {
                None => continue,
                Some(Misfit::Surplus(index)) => {
                    let what = match declared[index].name.filter(|_| declared[index].kind.is_keyword()) {
                        Some(keyword) => format!("the keyword `{keyword}`"),
                        None => format!("{} arguments", index + 1),
                    };
                    let code = code::RBS_TOO_MANY_PARAMETERS;
                    (
                        report!(
                            self.reporter,
                            code,
                            definition.header,
                            "`{name}` does not take {what}, as its signature says"
                        ),
                        declared[index].span,
                    )
                }
                Some(Misfit::Unfilled(index)) => {
                    let (own, code) = (&definition.parameters[index], code::RBS_WRONG_PARAMETER_KIND);
                    (
                        report!(
                            self.reporter,
                            code,
                            own.span,
                            "`{name}` needs `{}`, which its signature does not require",
                            parameter_name(own)
                        ),
                        overload.span,
                    )
                }
            };
            if let Some(error) = error {
                error.note_at("The signature is here", [part.file.at(place)]);
            }
        }
    }
}
