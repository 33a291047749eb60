//! Checks and stores the values of one prop.

use super::conversion::says_it_is_nil;
use super::part::PART;
use crate::check::Check;
use crate::raw::{Data, DataType, Id, Slot, Value, define_method, id, peek};
use crate::settings;

pub fn init(functions: Value) {
    define_method!(functions, id!("setter"), |_native, assigner, class, variable, ty, takes_nil| {
        let direct = (!variable.is_nil()).then(|| Direct {
            slot: Slot::new(class, Id::from_name(variable)),
            check: Check::of(ty),
            takes_nil: takes_nil.is_truthy(),
        });
        Setter { assigner, direct }.wrap(PART.value())
    });
}

pub struct Setter {
    /// A `T::Props::Private::Setter`, which does whatever is not done here.
    assigner: Value,
    direct: Option<Direct>,
}

struct Direct {
    slot: Slot,
    check: Check,
    takes_nil: bool,
}

impl Setter {
    /// Gives what the prop's writer returns.
    #[inline(always)]
    pub fn assign(&self, instance: Value, value: Value) -> Value {
        let Some(direct) = &self.direct else { return self.assigner.call(id!("assign"), &[instance, value]) };
        if direct.takes_nil && says_it_is_nil(value) {
            if !value.is_nil() {
                return self.assigner.call(id!("assign"), &[instance, value]);
            }
        } else if settings::checks() && !direct.check.accepts_deeply(value) {
            return self.assigner.call(id!("assign_invalid"), &[instance, value]);
        }
        direct.slot.set(instance, value);
        value
    }

    /// Assigns a value of a class that has passed before, and gives whether it did. It never calls Ruby.
    #[inline(always)]
    pub fn try_assign(&self, instance: Value, value: Value) -> bool {
        let Some(direct) = &self.direct else { return false };
        let may_be_null = direct.takes_nil && !value.is_special() && !peek::is_plain_string(value);
        !may_be_null && direct.check.remembers_deeply(value) && direct.slot.try_set(instance, value)
    }

    /// Whether assigning `nil` is sure to be nothing more than storing it.
    #[inline]
    pub fn takes_nil(&self) -> bool {
        self.direct.as_ref().is_some_and(|direct| direct.takes_nil || direct.check.accepts_deeply(Value::NIL))
    }
}

impl Data for Setter {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Setter> = DataType::new(c"Granita prop setter");
        &TYPE
    }

    fn mark(&self) {
        self.assigner.mark();
        if let Some(direct) = &self.direct {
            direct.slot.mark();
            direct.check.mark();
        }
    }
}
