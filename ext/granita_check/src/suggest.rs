//! "Did you mean".

use granita_syntax::Name;

use crate::Program;
use crate::symbols::{ClassId, Members, PerClass};

const MOST_SUGGESTIONS: usize = 3;

#[derive(Default)]
pub(crate) struct Dictionaries {
    methods: PerClass<Dictionary>,
    constants: PerClass<Dictionary>,
}

impl Program {
    /// The [`closest`] of the methods that the `classes` define.
    pub(crate) fn closest_methods(&self, wanted: &str, classes: impl Iterator<Item = ClassId>) -> Vec<Name> {
        let (symbols, kept) = (&self.symbols, &self.dictionaries.methods);
        closest_in(wanted, classes.map(|it| kept.get_or_init(symbols, it, || Dictionary::of(&symbols[it].methods))))
    }

    /// The [`closest`] of the constants that the `classes` hold.
    pub(crate) fn closest_constants(&self, wanted: &str, classes: impl Iterator<Item = ClassId>) -> Vec<Name> {
        let (symbols, kept) = (&self.symbols, &self.dictionaries.constants);
        closest_in(wanted, classes.map(|it| kept.get_or_init(symbols, it, || Dictionary::of(&symbols[it].constants))))
    }
}

/// The few candidates that are nearest to `wanted`, if any is near enough to be a slip. Their order does not
/// depend on that of `candidates`.
pub(crate) fn closest(wanted: &str, candidates: impl Iterator<Item = Name>) -> Vec<Name> {
    let limit = most_edits(wanted);
    let mut near: Vec<_> = candidates
        .filter_map(|name| Some((distance(wanted.as_bytes(), name.as_str().as_bytes(), limit)?, name)))
        .filter(|(_, name)| !name.as_str().starts_with('<'))
        .filter(|&(distance, _)| (1..wanted.len()).contains(&distance))
        .collect();
    near.sort_unstable_by_key(|&(distance, name)| (distance, name.as_str()));
    near.dedup();
    let best = near.first().map(|nearest| nearest.0);
    near.into_iter().take_while(|it| Some(it.0) == best).take(MOST_SUGGESTIONS).map(|it| it.1).collect()
}

fn closest_in<'a>(wanted: &str, dictionaries: impl Iterator<Item = &'a Dictionary>) -> Vec<Name> {
    let (shape, limit) = (Shape::of(wanted), most_edits(wanted));
    closest(wanted, dictionaries.flat_map(|dictionary| dictionary.around(shape, limit)))
}

fn most_edits(wanted: &str) -> usize {
    (wanted.len() / 3).clamp(1, 3)
}

/// Names by length, with what rules most of them out. A first check of a large project can have an error for every
/// few lines, and each searches thousands of names.
struct Dictionary(Box<[(Shape, Name)]>);

#[derive(Clone, Copy)]
struct Shape {
    length: usize,
    /// A bit for each byte that occurs. Some bytes share one.
    bytes: u64,
}

impl Dictionary {
    fn of<V: Copy>(members: &Members<V>) -> Self {
        let mut words: Box<[_]> = members.names().map(|name| (Shape::of(name.as_str()), name)).collect();
        words.sort_unstable_by_key(|(shape, _)| shape.length);
        Self(words)
    }

    /// All that are within `limit` edits, and some others. One edit drops at most one byte, and adds at most one.
    fn around(&self, wanted: Shape, limit: usize) -> impl Iterator<Item = Name> {
        let first = self.0.partition_point(|(shape, _)| shape.length + limit < wanted.length);
        let words = self.0[first..].iter().take_while(move |(shape, _)| shape.length <= wanted.length + limit);
        let is_few = move |bytes: u64| bytes.count_ones() as usize <= limit;
        words
            .filter(move |(shape, _)| is_few(wanted.bytes & !shape.bytes) && is_few(shape.bytes & !wanted.bytes))
            .map(|&(_, name)| name)
    }
}

impl Shape {
    fn of(text: &str) -> Self {
        Self { length: text.len(), bytes: text.bytes().fold(0, |bits, byte| bits | 1 << (byte % 64)) }
    }
}

/// The fewest insertions, deletions, replacements and swaps that make one of the other, if `limit` are enough.
fn distance(left: &[u8], right: &[u8], limit: usize) -> Option<usize> {
    if left.len().abs_diff(right.len()) > limit {
        return None;
    }
    let shared = left.iter().zip(right).take_while(|(left, right)| left == right).count();
    let (left, right) = (&left[shared..], &right[shared..]);
    if left.is_empty() || right.is_empty() {
        return Some(left.len() + right.len());
    }
    let limit = limit.checked_sub(1)?;
    let is_swap = matches!((left, right), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    let edits = [(1, 1), (1, 0), (0, 1), (2, 2)].into_iter().take(3 + usize::from(is_swap));
    edits
        .filter_map(|(from_left, from_right)| distance(&left[from_left..], &right[from_right..], limit))
        .min()
        .map(|rest| rest + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dictionary_rules_out_no_name_that_is_near() {
        let word = |number: usize| {
            String::from_iter((0..1 + number % 11).map(|at| b"abcde_p0"[(number * 7919) >> (2 * at) & 7] as char))
        };
        let mut members = Members::default();
        (0..1500).for_each(|number| members.insert(Name::new(&word(number)), ()));
        let (dictionary, mut found) = (Dictionary::of(&members), 0);
        for wanted in (1500..1800).map(word) {
            let expected = closest(&wanted, members.names());
            assert_eq!(closest_in(&wanted, [&dictionary].into_iter()), expected, "{wanted}");
            found += expected.len();
        }
        assert!(found > 300, "{found}");
    }

    #[test]
    fn counts_each_kind_of_slip_up_to_the_limit() {
        let slips =
            [("length", Some(0)), ("lenght", Some(1)), ("lngth", Some(1)), ("langths", Some(2)), ("depth", None)];
        for (slip, edits) in slips {
            assert_eq!(distance(slip.as_bytes(), b"length", 2), edits, "{slip}");
        }
    }
}
