//! "Did you mean".

use granita_syntax::Name;

const MOST_SUGGESTIONS: usize = 3;

/// The few candidates that are nearest to `wanted`, if any is near enough to be a slip. Their order does not
/// depend on that of `candidates`.
pub(crate) fn closest(wanted: &str, candidates: impl Iterator<Item = Name>) -> Vec<Name> {
    let limit = (wanted.len() / 3).clamp(1, 3);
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

/// The fewest insertions, deletions, replacements and swaps that make one of the other, if `limit` are enough.
/// Each error tries thousands of names, so this gives up early and allocates nothing.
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
    use super::distance;

    #[test]
    fn counts_each_kind_of_slip_up_to_the_limit() {
        let slips =
            [("length", Some(0)), ("lenght", Some(1)), ("lngth", Some(1)), ("langths", Some(2)), ("depth", None)];
        for (slip, edits) in slips {
            assert_eq!(distance(slip.as_bytes(), b"length", 2), edits, "{slip}");
        }
    }
}
