//! The `initialize` of `T::Props::WeakConstructor`, and so of every struct.

use super::fallback::Fallback;
use super::part::{PART, Part, Parts};
use super::plans::{Plans, decorator_of};
use super::row::Row;
use super::setter::Setter;
use super::shortcut::Shortcut;
use crate::raw::control::wrong_arity;
use crate::raw::{Data, DataType, Hash, Id, Slot, Value, define_method, id, reflect};

pub fn init(functions: Value) {
    define_method!(functions, id!("parameter"), |_native, class, name, variable, setter, fallback, operand| {
        let (slot, fallback) = (Slot::new(class, Id::from_name(variable)), Fallback::new(fallback, operand));
        Parameter { name, slot, setter: Part::of(setter), fallback }.wrap(PART.value())
    });
    define_method!(functions, id!("constructor"), |_native, parameters, decorator| {
        let decorator = Part::of(decorator);
        Parts::wrap_in(parameters, |parameters| Constructor { parameters, decorator })
    });
    define_method!(functions, id!("define_constructor"), |_native, module| {
        define_method!(module, id!("initialize"), |instance, *arguments| {
            match *arguments {
                [] => initialize(instance, Hash::new().value(), true),
                [props] => initialize(instance, props, reflect::keywords_given()),
                _ => wrong_arity(arguments, 0, 1),
            }
            Value::NIL
        });
        Value::NIL
    });
}

/// `is_fresh` says that Ruby made the hash for this call, and so gave it no default.
#[inline(always)]
fn initialize(instance: Value, props: Value, is_fresh: bool) {
    Plans::for_call(instance.class(), |plans| {
        let constructor = plans.constructor();
        match Hash::plain(props) {
            Some(props) if constructor.decorator.is_open() => constructor.construct(instance, props, is_fresh),
            _ => ask_decorator(instance, id!("construct"), props),
        }
    });
}

#[cold]
fn ask_decorator(instance: Value, step: Id, argument: Value) {
    decorator_of(instance.class()).call(step, &[instance, argument]);
}

pub struct Constructor {
    parameters: Parts<Parameter>,
    /// Past the decorator's `construct_props_with_defaults` and its kin.
    decorator: Part<Shortcut>,
}

impl Constructor {
    #[inline(always)]
    fn construct(&self, instance: Value, props: Hash, is_fresh: bool) {
        let mut row = Row::new();
        let is_gathered = row.gather(props, &self.parameters, |parameter, key| parameter.name == key);
        let mut used = 0;
        for (position, parameter) in self.parameters.iter().enumerate() {
            let given = if is_gathered { row.get(position) } else { props.get(parameter.name) };
            match given.or_else(|| if is_fresh { None } else { parameter.default_in(props) }) {
                Some(value) => {
                    parameter.setter.assign(instance, value);
                    used += 1;
                }
                None => parameter.omit(instance),
            }
        }
        if !is_gathered && used < props.size() {
            ask_decorator(instance, id!("reject_unrecognized_props"), props.value());
        }
    }
}

struct Parameter {
    name: Value,
    slot: Slot,
    setter: Part<Setter>,
    fallback: Fallback,
}

impl Parameter {
    /// The hash's own default counts only for a prop that would otherwise be `nil`.
    fn default_in(&self, props: Hash) -> Option<Value> {
        matches!(self.fallback, Fallback::Nil).then(|| props.get_or_default(self.name)).filter(|value| !value.is_nil())
    }

    #[inline(always)]
    fn omit(&self, instance: Value) {
        match self.fallback {
            Fallback::Unset => {}
            Fallback::Default(default) => self.slot.set(instance, default.value()),
            Fallback::Factory(source) => drop(self.setter.assign(instance, source.call(id!("default"), &[]))),
            Fallback::Nil if self.setter.takes_nil() => self.slot.set(instance, Value::NIL),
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
        self.decorator.mark();
    }
}

impl Data for Parameter {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Parameter> = DataType::new(c"Granita props parameter");
        &TYPE
    }

    fn mark(&self) {
        self.name.mark();
        self.slot.mark();
        self.setter.mark();
        self.fallback.mark();
    }
}
