//! The private names under which originals are kept, and their absence from reflection.

use std::io::Write;

use magnus::{Class, Error, Module, RModule, Ruby};

use crate::raw::control::holding;
use crate::raw::roots::Global;
use crate::raw::{Array, Data, DataType, Id, Numbers, Value, define_method, id, peek};

const PREFIX: &str = "__granita_";

static NUMBERS: Numbers = Numbers::new();
static PRIVATE_INSTANCE_METHODS: Global = Global::new();
static PRIVATE_METHODS: Global = Global::new();

/// `Granita::Native::HiddenName`: the sole right to a name. Ruby never frees a method's name, so they are reused.
struct HiddenName(u32);

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("HiddenName", ruby.class_object())?;
    class.undef_default_alloc_func();
    let class = Value::from_magnus(class);
    define_method!(class.dispatch_class(), id!("reserve"), |class| HiddenName(NUMBERS.take()).wrap(class));
    define_method!(class, id!("to_sym"), |name| HiddenName::unwrap(name).symbol());
    filter_reflection(ruby);
    Ok(())
}

impl HiddenName {
    fn symbol(&self) -> Value {
        let mut text = [0; 32];
        let mut rest = &mut text[..];
        _ = write!(rest, "{PREFIX}{}", self.0);
        let unused = rest.len();
        Id::new(str::from_utf8(&text[..text.len() - unused]).expect("the name is ASCII")).to_symbol()
    }
}

impl Data for HiddenName {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<HiddenName> = DataType::new(c"Granita hidden name").with_write_barriers();
        &TYPE
    }

    fn mark(&self) {}
}

impl Drop for HiddenName {
    fn drop(&mut self) {
        NUMBERS.give_back(self.0);
    }
}

/// Replaces Ruby's two lists of private methods with ones that leave our names out.
fn filter_reflection(ruby: &Ruby) {
    let module = Value::from_magnus(ruby.class_module());
    let kernel = Value::from_magnus(ruby.module_kernel());
    PRIVATE_INSTANCE_METHODS.set(set_aside(module, id!("private_instance_methods")));
    define_method!(module, id!("private_instance_methods"), |module, *arguments| {
        visible(&PRIVATE_INSTANCE_METHODS, module, arguments)
    });
    PRIVATE_METHODS.set(set_aside(kernel, id!("private_methods")));
    define_method!(kernel, id!("private_methods"), |object, *arguments| visible(&PRIVATE_METHODS, object, arguments));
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
    let visible = Array::with_capacity(0);
    holding(names, || {
        peek::elements(names).into_iter().flatten().filter(|name| !is_hidden(*name)).for_each(|name| visible.push(name))
    });
    visible.value()
}

fn is_hidden(name: Value) -> bool {
    let is_ours = |bytes: &[u8]| Some(bytes.strip_prefix(PREFIX.as_bytes())?.iter().all(u8::is_ascii_digit));
    name.call(id!("name"), &[]).with_key_bytes(is_ours).unwrap_or(false)
}
