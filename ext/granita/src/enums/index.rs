//! The values of one enum, by their serialized values.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use magnus::{Class, Error, Module, RArray, RModule, Ruby};

use crate::raw::{Data, DataType, Value, id};

static CLASS: OnceLock<Value> = OnceLock::new();

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("EnumIndex", ruby.class_object())?;
    class.undef_default_alloc_func();
    CLASS.get_or_init(|| Value::from_magnus(class).keep_forever());
    Ok(())
}

/// Lives in a hidden variable of its enum class, and dies with it.
pub struct Index {
    /// The frozen Ruby hash, which has the last word on every key.
    mapping: Value,
    /// A shortcut to the keys that are ASCII strings, which are equal in all the usual encodings.
    /// Each has one possible slot, so a key that loses its slot to another is only found in `mapping`.
    slots: OnceLock<Box<[Option<Slot>]>>,
    overridden: AtomicBool,
}

struct Slot {
    key: Box<[u8]>,
    value: Value,
}

impl Index {
    /// Indexes `class` by `mapping`, a frozen hash from serialized values to values.
    pub fn attach(class: Value, mapping: Value) {
        let index = Self { mapping, slots: OnceLock::new(), overridden: AtomicBool::new(false) };
        let object = index.wrap(*CLASS.get().expect("the extension is initialized"));
        // The slots are filled last: until `object` holds them, compaction could move their values.
        let entries = mapping.call(id!("to_a"), &[]);
        Self::unwrap(object).slots.get_or_init(|| slots_for(entries));
        class.set_ivar(id!("granita_enum_index"), object);
    }

    /// `None` until the class's `enums` block has run.
    #[inline]
    pub fn of<'a>(class: Value) -> Option<&'a Self> {
        let object = class.ivar(id!("granita_enum_index"));
        (!object.is_nil()).then(|| Self::unwrap(object))
    }

    /// The value that is serialized as `key`, or `nil`. May call Ruby.
    #[inline]
    pub fn find(&self, key: Value) -> Value {
        key.with_key_bytes(|bytes| {
            let slots = self.slots.get()?;
            let slot = slots[position(bytes, slots.len())].as_ref()?;
            (*slot.key == *bytes).then_some(slot.value)
        })
        .unwrap_or_else(|| self.mapping.value_for_key(key))
    }

    /// Whether the class has its own version of a step of the look-up.
    #[inline]
    pub fn is_overridden(&self) -> bool {
        self.overridden.load(Relaxed)
    }

    pub fn note_override(&self) {
        self.overridden.store(true, Relaxed);
    }
}

impl Data for Index {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Index> = DataType::new(c"Granita::Native::EnumIndex");
        &TYPE
    }

    fn mark(&self) {
        self.mapping.mark();
        self.slots.get().into_iter().flatten().flatten().for_each(|slot| slot.value.mark());
    }
}

/// `entries` is an array of pairs. Nothing here allocates a Ruby object, so no value moves.
fn slots_for(entries: Value) -> Box<[Option<Slot>]> {
    let entries = RArray::from_value(entries.to_magnus()).expect("a hash has an array of entries");
    let mut slots: Box<[_]> = (0..(entries.len() * 4).next_power_of_two()).map(|_| None).collect();
    for at in 0..entries.len() {
        let Ok(pair) = entries.entry::<RArray>(at as isize) else { continue };
        let (Ok(key), Ok(value)) = (pair.entry::<magnus::Value>(0), pair.entry::<magnus::Value>(1)) else { continue };
        let Some(key) = Value::from_magnus(key).with_key_bytes(|bytes| bytes.is_ascii().then(|| Box::from(bytes)))
        else {
            continue;
        };
        let at = position(&key, slots.len());
        slots[at].get_or_insert(Slot { key, value: Value::from_magnus(value) });
    }
    slots
}

/// `length` is a power of two. A poor hash only costs speed, so it reads just the two ends of the key.
#[inline]
fn position(key: &[u8], length: usize) -> usize {
    const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

    let ends = if let (Some(head), Some(tail)) = (key.first_chunk(), key.last_chunk()) {
        u64::from_le_bytes(*head).wrapping_mul(SPREAD) ^ u64::from_le_bytes(*tail)
    } else if let (Some(head), Some(tail)) = (key.first_chunk(), key.last_chunk()) {
        u64::from(u32::from_le_bytes(*head)) << 32 | u64::from(u32::from_le_bytes(*tail))
    } else {
        key.iter().fold(0, |bytes, &byte| bytes << 8 | u64::from(byte))
    };
    let mixed = (ends ^ ends >> 32).wrapping_add(key.len() as u64).wrapping_mul(SPREAD);
    (mixed >> 40) as usize & (length - 1)
}
