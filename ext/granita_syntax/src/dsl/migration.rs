//! `ActiveRecord::Migration[7.1]` as a superclass, which is `ActiveRecord::Migration::Compatibility::V7_1`.

use super::syntax;
use crate::tree::{ClassDef, Expr, ExprKind, Literal, Packed, build};
use crate::{Name, name};

pub fn expand(class: &mut ClassDef) {
    if let Some(superclass) = &mut class.superclass
        && let Some(call) = superclass.as_call()
        && call.method == name!("[]")
        && syntax::is_path(&call.receiver, &["ActiveRecord", "Migration"])
        && let [Expr { kind: ExprKind::Literal(Literal::Float(Packed(version))), .. }] = call.arguments[..]
    {
        let version = Name::new(&format!("V{version:.1}").replace('.', "_"));
        let versions = build::constant_under(superclass.span, call.receiver.clone(), name!("Compatibility"));
        *superclass = build::constant_under(superclass.span, versions, version);
    }
}
