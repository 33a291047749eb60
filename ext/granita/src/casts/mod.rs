//! The inline assertions. Any that might fail is handed to `T::Private::Casts`.

use magnus::{Error, RModule, Ruby};

use crate::check::Check;
use crate::raw::roots::Global;
use crate::raw::{Value, define_method, id, peek, reflect};
use crate::types::classes::{CASTS, singleton_of, t_module};
use crate::types::constructors::literal_type;
use crate::types::patches::coercion_is_stock;

pub fn init(ruby: &Ruby, _native: RModule) -> Result<(), Error> {
    let t = singleton_of(t_module(ruby, &[])?);

    macro_rules! casts {
        ($($name:literal),*) => {$({
            static LABEL: Global = Global::new();
            LABEL.set(Value::from_magnus(ruby.str_new(concat!("T.", $name))).call(id!("-@"), &[]));
            define_method!(t, id!($name), |_t, *arguments| match *arguments {
                [value, ty] => cast(value, ty, &LABEL),
                _ => cast_with_options(arguments, &LABEL),
            });
        })*};
    }
    casts!("let", "cast", "bind", "assert_type!");

    define_method!(t, id!("unsafe"), |_t, value| value);
    define_method!(t, id!("must"), |_t, value| {
        if value.is_nil() { CASTS.value().call(id!("report_nil"), &[]) } else { value }
    });
    Ok(())
}

#[inline(always)]
fn cast(value: Value, ty: Value, label: &Global) -> Value {
    if coercion_is_stock() && holds(value, ty) {
        value
    } else {
        CASTS.value().call(id!("cast"), &[value, ty, label.value()])
    }
}

#[inline(always)]
fn holds(value: Value, ty: Value) -> bool {
    if peek::is_module(ty) {
        peek::is_plain(value, ty) || value.is_kind_of(ty)
    } else if ty.has_layout(rb_sys::RUBY_T_OBJECT) {
        Check::of(ty).accepts_natively(value)
    } else {
        literal_type(ty).is_some_and(|ty| Check::of(ty).accepts_natively(value))
    }
}

fn cast_with_options(arguments: &[Value], label: &Global) -> Value {
    if let [value, ty, options] = *arguments
        && let Some(checked) = reflect::only_keyword(options, id!("checked"))
    {
        return if checked.is_truthy() { cast(value, ty, label) } else { value };
    }
    // Ruby raises unless these are a value, a type and the keyword `checked`.
    let is_checked = reflect::forward(CASTS.value(), id!("checked?"), arguments).is_truthy();
    if is_checked { cast(arguments[0], arguments[1], label) } else { arguments[0] }
}
