//! "Did you mean".

use granita_syntax::Name;

const MOST_SUGGESTIONS: usize = 3;

/// The few candidates that are nearest to `wanted`, if any is near enough to be a slip. Their order does not
/// depend on that of `candidates`.
pub(crate) fn closest(wanted: &str, candidates: impl Iterator<Item = Name>) -> Vec<Name> {
    let limit = (wanted.len() / 3).clamp(1, 3);
    let plausible = candidates.filter(|name| name.as_str().len().abs_diff(wanted.len()) <= limit);
    let mut near: Vec<_> = plausible
        .filter(|name| !name.as_str().starts_with('<'))
        .map(|name| (strsim::osa_distance(wanted, name.as_str()), name))
        .filter(|&(distance, _)| (1..=limit).contains(&distance) && distance < wanted.len())
        .collect();
    near.sort_unstable_by_key(|&(distance, name)| (distance, name.as_str()));
    near.dedup();
    let best = near.first().map(|nearest| nearest.0);
    near.into_iter().take_while(|it| Some(it.0) == best).take(MOST_SUGGESTIONS).map(|it| it.1).collect()
}
