//! The `initialize` of `T::Props::WeakConstructor`, and so of every struct.

use super::fallback::Fallback;
use super::part::{PART, Part, Parts};
use super::plans::{Plans, decorator_of};
use super::setter::Setter;
use crate::raw::control::wrong_arity;
use crate::raw::{Data, DataType, Hash, Id, Value, define_method, id};

pub fn init(functions: Value) {
    define_method!(functions, id!("parameter"), |_native, name, variable, setter, fallback, operand| {
        let (variable, fallback) = (Id::from_name(variable), Fallback::new(fallback, operand));
        Parameter { name, variable, setter: Part::of(setter), fallback }.wrap(PART.value())
    });
    define_method!(functions, id!("constructor"), |_native, parameters| {
        Parts::wrap_in(parameters, |parameters| Constructor { parameters })
    });
    define_method!(functions, id!("define_constructor"), |_native, module| {
        define_method!(module, id!("initialize"), |instance, *arguments| {
            match *arguments {
                [] => initialize(instance, Hash::new().value()),
                [props] => initialize(instance, props),
                _ => wrong_arity(arguments, 0, 1),
            }
            Value::NIL
        });
        Value::NIL
    });
}

#[inline(always)]
fn initialize(instance: Value, props: Value) {
    Plans::with(instance.class(), |plans| match (plans.constructor(), Hash::plain(props)) {
        (Some(constructor), Some(props)) => constructor.construct(instance, props),
        _ => ask_decorator(instance, id!("construct"), props),
    });
}

#[cold]
fn ask_decorator(instance: Value, step: Id, argument: Value) {
    decorator_of(instance.class()).call(step, &[instance, argument]);
}

pub struct Constructor {
    parameters: Parts<Parameter>,
}

impl Constructor {
    #[inline(always)]
    fn construct(&self, instance: Value, props: Hash) {
        let mut used = 0;
        for parameter in self.parameters.iter() {
            match parameter.find(props) {
                Some(value) => {
                    parameter.setter.assign(instance, value);
                    used += 1;
                }
                None => parameter.omit(instance),
            }
        }
        if used < props.size() {
            ask_decorator(instance, id!("reject_unrecognized_props"), props.value());
        }
    }
}

struct Parameter {
    name: Value,
    variable: Id,
    setter: Part<Setter>,
    fallback: Fallback,
}

impl Parameter {
    /// The hash's own default counts only for a prop that is neither optional nor defaulted.
    #[inline(always)]
    fn find(&self, props: Hash) -> Option<Value> {
        props.get(self.name).or_else(|| match self.fallback {
            Fallback::Nil => Some(props.get_or_default(self.name)).filter(|value| value.is_truthy()),
            _ => None,
        })
    }

    #[inline(always)]
    fn omit(&self, instance: Value) {
        match self.fallback {
            Fallback::Unset => {}
            Fallback::Default(default) => instance.set_ivar(self.variable, default.value()),
            Fallback::Factory(source) => drop(self.setter.assign(instance, source.call(id!("default"), &[]))),
            Fallback::Nil if self.setter.takes_nil() => instance.set_ivar(self.variable, Value::NIL),
            Fallback::Nil | Fallback::Noted | Fallback::Required => {
                ask_decorator(instance, id!("construct_omitted_prop"), self.name);
            }
        }
    }
}

impl Data for Constructor {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Constructor> = DataType::new(c"Granita props constructor");
        &TYPE
    }

    fn mark(&self) {
        self.parameters.mark();
    }
}

impl Data for Parameter {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Parameter> = DataType::new(c"Granita props parameter");
        &TYPE
    }

    fn mark(&self) {
        self.name.mark();
        self.setter.mark();
        self.fallback.mark();
    }
}
