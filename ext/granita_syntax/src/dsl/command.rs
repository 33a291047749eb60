//! A subclass of `Opus::Command` has a `self.call` like its `call`, and only private instance methods.

use super::{Context, sig, syntax};
use crate::tree::{ClassDef, ExprKind, MethodDef, build};
use crate::{code, name, report};

pub fn expand(context: &mut Context<'_>, class: &mut ClassDef) {
    if !class.superclass.as_ref().is_some_and(|superclass| syntax::is_path(superclass, &["Opus", "Command"])) {
        return;
    }
    let mut added = Vec::new();
    let mut names = Vec::new();
    for (index, statement) in class.body.iter().enumerate() {
        let ExprKind::Method(method) = &statement.kind else { continue };
        let (name, header) = (method.name, method.header);
        if method.is_singleton {
            report!(
                context.reporter,
                code::SINGLETON_METHOD_IN_COMMAND,
                header,
                "A command can define only instance methods, not `self.{name}`"
            );
            continue;
        }
        names.push(build::symbol(header.at_start(), name));
        if let Some(sig) = class.body[..index].last().filter(|previous| name == name!("call") && sig::is_sig(previous))
        {
            added.extend([sig.clone(), forwarder(method).at(statement.span)]);
        }
    }
    class.body.extend(added);
    if !names.is_empty() {
        class.body.push(build::self_call(class.header.at_start(), name!("private"), names));
    }
}

fn forwarder(call: &MethodDef) -> MethodDef {
    let body = build::unimplemented(call.header);
    MethodDef { is_singleton: true, ..build::open_method(call.header, call.name, call.parameters.clone(), body) }
}
