//! Pairs a method's parameters with the types of its `sig`.

use crate::raw::{Array, Hash, Value, id, peek};

/// The kind, the name and the type of each parameter, in one flat array. Nothing if the names differ or are in another
/// order, or if a required parameter follows an optional one: Ruby then decides. `utils` coerces, and may raise.
pub fn typed(parameters: Value, raw_types: Value, utils: Value) -> Option<Value> {
    let (required, optional) = (id!("req").to_symbol(), id!("opt").to_symbol());
    // With room for all, nothing is allocated while the two are read.
    let flat = Array::with_capacity(3 * Hash::plain(raw_types)?.size());
    let (mut remaining, mut follows_optional) = (peek::elements(parameters)?, false);
    let mut add = |name, raw_type| {
        let mut parts = peek::elements(remaining.next()?)?;
        let kind = parts.next().filter(|&kind| !(follows_optional && kind == required))?;
        follows_optional |= kind == optional;
        (parts.next()? == name).then(|| [kind, name, raw_type].into_iter().for_each(|part| flat.push(part)))
    };
    if !peek::all_pairs(raw_types, |name, raw_type| add(name, raw_type).is_some()) || remaining.next().is_some() {
        return None;
    }
    let mut parts = [false, false, true].into_iter().cycle();
    Some(flat.map(|part| if parts.next() == Some(true) { utils.call(id!("coerce"), &[part]) } else { part }).value())
}
