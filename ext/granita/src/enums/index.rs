//! The values of one enum, by their serialized values.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use magnus::{Class, Error, Module, RArray, RModule, Ruby};

use crate::raw::{Data, DataType, Recent, Value, id};

static CLASS: OnceLock<Value> = OnceLock::new();
/// By class. Reading a variable of a class costs as much as the rest of a look-up.
static RECENT: Recent<Index> = Recent::new();

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("EnumIndex", ruby.class_object())?;
    class.undef_default_alloc_func();
    CLASS.get_or_init(|| Value::from_magnus(class).keep_forever());
    RECENT.watch_collector();
    Ok(())
}

/// Lives in a hidden variable of its enum class, and dies with it.
pub struct Index {
    class: Value,
    /// The frozen Ruby hash, which has the last word on every key.
    mapping: Value,
    /// A shortcut to the keys that are ASCII strings, which are equal in all the usual encodings.
    /// Each has a few possible slots, and one that finds them all taken is only in `mapping`.
    slots: OnceLock<Box<[Option<Slot>]>>,
    overridden: AtomicBool,
}

struct Slot {
    ends: Ends,
    key: Box<[u8]>,
    value: Value,
}

impl Index {
    /// Indexes `class` by `mapping`, a frozen hash from serialized values to values.
    pub fn attach(class: Value, mapping: Value) {
        let index = Self { class, mapping, slots: OnceLock::new(), overridden: AtomicBool::new(false) };
        let object = index.wrap(*CLASS.get().expect("the extension is initialized"));
        // The slots are filled last: until `object` holds them, compaction could move their values.
        let entries = mapping.call(id!("to_a"), &[]);
        Self::unwrap(object).slots.get_or_init(|| slots_for(entries));
        class.set_ivar(id!("granita_enum_index"), object);
    }

    /// `None` until the class's `enums` block has run.
    #[inline]
    pub fn of<'a>(class: Value) -> Option<&'a Self> {
        RECENT.get(class).filter(|index| index.class == class).or_else(|| Self::read(class))
    }

    #[cold]
    fn read<'a>(class: Value) -> Option<&'a Self> {
        let object = class.ivar(id!("granita_enum_index"));
        (!object.is_nil()).then(|| {
            RECENT.put(class, object);
            Self::unwrap(object)
        })
    }

    /// The value that is serialized as `key`, or `nil`. May call Ruby.
    #[inline(always)]
    pub fn find(&self, key: Value) -> Value {
        key.with_key_bytes(|bytes| {
            let slots = self.slots.get()?;
            let ends = Ends::of(bytes);
            let mut candidates = ends.positions(slots.len()).map_while(|at| slots[at].as_ref());
            candidates.find(|slot| slot.ends == ends && (ends.is_whole() || *slot.key == *bytes)).map(|slot| slot.value)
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
        self.class.mark();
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
        let Some(key) =
            Value::from_magnus(key).with_key_bytes(|bytes| bytes.is_ascii().then(|| Box::<[u8]>::from(bytes)))
        else {
            continue;
        };
        let ends = Ends::of(&key);
        if let Some(free) = ends.positions(slots.len()).find(|&at| slots[at].is_none()) {
            slots[free] = Some(Slot { ends, key, value: Value::from_magnus(value) });
        }
    }
    slots
}

/// The length of a key and up to eight bytes from each end of it.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Ends {
    length: usize,
    head: u64,
    tail: u64,
}

impl Ends {
    #[inline]
    fn of(key: &[u8]) -> Self {
        let (head, tail) = if let (Some(head), Some(tail)) = (key.first_chunk(), key.last_chunk()) {
            (u64::from_le_bytes(*head), u64::from_le_bytes(*tail))
        } else if let (Some(head), Some(tail)) = (key.first_chunk(), key.last_chunk()) {
            (u32::from_le_bytes(*head).into(), u32::from_le_bytes(*tail).into())
        } else {
            (key.iter().fold(0, |bytes, &byte| bytes << 8 | u64::from(byte)), 0)
        };
        Self { length: key.len(), head, tail }
    }

    /// Whether the two ends cover the key.
    #[inline]
    fn is_whole(self) -> bool {
        self.length <= 16
    }

    /// Where the key may be among `slots`, which is a power of two.
    #[inline]
    fn positions(self, slots: usize) -> impl Iterator<Item = usize> {
        const TRIES: usize = 4;

        let folded = self.head ^ self.tail.rotate_left(23) ^ self.length as u64;
        let first = ((folded ^ folded >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize;
        (first..first + TRIES).map(move |at| at & (slots - 1))
    }
}
