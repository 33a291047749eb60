//! `flatfile do ... end`, in which `field`, `from` and `pattern` each name an untyped attribute.

use super::generate::Methods;
use super::syntax;
use crate::name;
use crate::tree::{ClassDef, Expr};

pub fn expand(class: &mut ClassDef) {
    let blocks =
        class.body.iter().filter_map(|statement| syntax::self_call(statement, name!("flatfile"))?.literal_block());
    let mut accessors = Vec::new();
    for statement in blocks.flat_map(|block| syntax::statements(&block.body)) {
        if let Some(call) = statement.as_call()
            && matches!(call.method.as_str(), "field" | "from" | "pattern")
            && syntax::is_plain_self_call(call)
            && let Some(name) = call.arguments.iter().take(2).find_map(Expr::as_symbol)
        {
            let mut methods = Methods::at(statement.span);
            methods.untyped_accessor(name);
            accessors.extend(methods.finish());
        }
    }
    class.body.extend(accessors);
}
