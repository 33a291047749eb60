//! The private names under which originals are kept, and their absence from reflection.

use magnus::{Error, Ruby};

use crate::raw::roots::Global;
use crate::raw::{Id, Value, define_method, id, peek};

const PREFIX: &str = "__granita_";

static PRIVATE_INSTANCE_METHODS: Global = Global::new();
static PRIVATE_METHODS: Global = Global::new();

/// Replaces Ruby's two lists of private methods with ones that leave our names out.
pub fn init(ruby: &Ruby) -> Result<(), Error> {
    let module = Value::from_magnus(ruby.class_module());
    let kernel = Value::from_magnus(ruby.module_kernel());
    PRIVATE_INSTANCE_METHODS.set(set_aside(module, id!("private_instance_methods")));
    define_method!(module, id!("private_instance_methods"), |module, *arguments| {
        visible(&PRIVATE_INSTANCE_METHODS, module, arguments)
    });
    PRIVATE_METHODS.set(set_aside(kernel, id!("private_methods")));
    define_method!(kernel, id!("private_methods"), |object, *arguments| visible(&PRIVATE_METHODS, object, arguments));
    Ok(())
}

pub fn name(number: u32) -> Value {
    Id::new(&format!("{PREFIX}{number}")).to_symbol()
}

/// The method that `module` itself defines. Aliasing it to itself stops Ruby warning when it is redefined.
fn set_aside(module: Value, name: Id) -> Value {
    let name = name.to_symbol();
    let mut method = module.call(id!("instance_method"), &[name]);
    while method.call(id!("owner"), &[]) != module {
        method = method.call(id!("super_method"), &[]);
    }
    module.call(id!("alias_method"), &[name, name]);
    method
}

fn visible(list: &Global, receiver: Value, arguments: &[Value]) -> Value {
    let names = list.value().call(id!("bind"), &[receiver]).call(id!("call"), arguments);
    let visible = names.call(id!("take"), &[Value::from_index(0)]);
    for name in peek::elements(names).into_iter().flatten().filter(|name| !is_hidden(*name)) {
        visible.call(id!("<<"), &[name]);
    }
    visible
}

fn is_hidden(name: Value) -> bool {
    let is_ours = |bytes: &[u8]| Some(bytes.strip_prefix(PREFIX.as_bytes())?.iter().all(u8::is_ascii_digit));
    name.call(id!("name"), &[]).with_key_bytes(is_ours).unwrap_or(false)
}
