//! Active Support's `class_attribute`, and its `mattr_*` and `cattr_*`, with or without `thread_`.

use super::generate::Methods;
use super::syntax;
use crate::tree::{Call, ClassKind, Expr, build};
use crate::{Span, name};

pub fn expand(owner: ClassKind, call: &Call, span: Span) -> Option<Vec<Expr>> {
    let method = call.method.as_str();
    let (reads, writes, asks) = match method.strip_prefix("thread_").unwrap_or(method) {
        "mattr_reader" | "cattr_reader" => (true, false, false),
        "mattr_writer" | "cattr_writer" => (false, true, false),
        "mattr_accessor" | "cattr_accessor" => (true, true, false),
        _ if method == "class_attribute" && owner != ClassKind::Module => (true, true, true),
        _ => return None,
    };
    let (arguments, options) = syntax::split_options(call);
    let allows = |option| !syntax::is_disabled(options, option);
    let instance_reads = allows(name!("instance_accessor")) && allows(name!("instance_reader"));
    let instance_writes = allows(name!("instance_accessor")) && allows(name!("instance_writer"));
    let asks = asks && allows(name!("instance_predicate"));

    let mut methods = Methods::at(span);
    for argument in arguments {
        let name = argument.as_symbol()?;
        for is_singleton in [false, true] {
            methods.on_singleton(is_singleton);
            if reads && (is_singleton || instance_reads) {
                methods.reader(name, build::untyped(span));
                if asks {
                    methods.reader(name.with_suffix("?"), build::t_constant(span, name!("Boolean")));
                }
            }
            if writes && (is_singleton || instance_writes) {
                methods.writer(name, build::untyped(span));
            }
        }
    }
    Some(methods.finish()).filter(|methods| !methods.is_empty())
}
