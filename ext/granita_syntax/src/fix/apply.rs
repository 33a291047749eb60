//! Makes many fixes in one file.

use std::collections::BTreeMap;

use super::{Fix, Order, Splice};

pub struct Applied {
    pub text: Vec<u8>,
    /// For each fix, whether it was made.
    pub made: Vec<bool>,
}

/// Makes each fix that suits the text, overlaps no earlier one, and leaves a file that parses.
///
/// A file with a syntax error is left alone, since nothing could show that a fix made it no worse.
pub fn apply(source: &[u8], fixes: &[&Fix]) -> Applied {
    let planned: Vec<_> = fixes.iter().map(|fix| fix.splices(source)).collect();
    let mut made = vec![false; fixes.len()];
    let mut chosen = Chosen::default();
    if !fixes.is_empty() && crate::lower::parses(source) {
        choose(source, &planned, &mut made, &mut chosen);
    }
    Applied { text: chosen.splice(source), made }
}

/// Tries all the fixes at once, and by halves if that does not parse.
fn choose(source: &[u8], planned: &[Option<Vec<Splice>>], made: &mut [bool], chosen: &mut Chosen) {
    let mut trial = chosen.clone();
    for (splices, made) in planned.iter().zip(&mut *made) {
        *made = splices.as_ref().is_some_and(|splices| trial.add(splices));
    }
    if !made.contains(&true) || crate::lower::parses(&trial.splice(source)) {
        *chosen = trial;
    } else if let [only] = made {
        *only = false;
    } else {
        let (earlier, later) = made.split_at_mut(planned.len() / 2);
        choose(source, &planned[..earlier.len()], earlier, chosen);
        choose(source, &planned[earlier.len()..], later, chosen);
    }
}

/// By their place in the result.
#[derive(Clone, Default)]
struct Chosen(BTreeMap<(u32, Order), Vec<Splice>>);

impl Chosen {
    /// Adds all or none. What two fixes share, such as an `extend T::Sig`, is added once.
    fn add(&mut self, splices: &[Splice]) -> bool {
        let key = |splice: &Splice| (splice.span.start, splice.order);
        let is_new = |splice: &&Splice| self.0.get(&key(splice)).is_none_or(|others| !others.contains(splice));
        let new: Vec<_> = splices.iter().filter(is_new).collect();
        let is_free = new.iter().all(|splice| !self.clashes(splice));
        if is_free {
            new.into_iter().for_each(|splice| self.0.entry(key(splice)).or_default().push(splice.clone()));
        }
        is_free
    }

    fn clashes(&self, splice: &Splice) -> bool {
        let (start, end) = (splice.span.start, splice.span.end);
        let takes_many = matches!(splice.order, Order::FileHead | Order::ClassHead | Order::Line);
        let before = self.0.range(..(start, Order::Close(0))).next_back();
        let mut after = self.0.range((start + 1, Order::Close(0))..);
        (!takes_many && self.0.contains_key(&(start, splice.order)))
            || before.is_some_and(|(_, others)| others.iter().any(|other| other.span.end > start))
            || after.next().is_some_and(|((other, _), _)| *other < end)
    }

    fn splice(&self, source: &[u8]) -> Vec<u8> {
        let (mut text, mut copied) = (Vec::with_capacity(source.len()), 0);
        for splice in self.0.values().flatten() {
            text.extend_from_slice(&source[copied..splice.span.start as usize]);
            text.extend_from_slice(splice.text.as_bytes());
            copied = splice.span.end as usize;
        }
        text.extend_from_slice(&source[copied..]);
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Span;
    use crate::fix::Edit;

    fn applied(source: &str, fixes: &[&[Edit]]) -> (String, Vec<bool>) {
        let fixes: Vec<_> = fixes.iter().map(|edits| Fix { title: String::new(), edits: edits.to_vec() }).collect();
        let Applied { text, made } = apply(source.as_bytes(), &fixes.iter().collect::<Vec<_>>());
        (String::from_utf8(text).unwrap(), made)
    }

    fn wrap(start: u32, end: u32, method: &str) -> Edit {
        Edit::Wrap(Span::new(start, end), method.into())
    }

    fn replace(start: u32, old: &str, new: &str) -> Edit {
        Edit::Replace { span: Span::new(start, start + old.len() as u32), old: old.into(), new: new.into() }
    }

    #[test]
    fn calls_nest_whatever_the_order_of_their_fixes() {
        let fixes: [&[Edit]; 3] = [&[wrap(0, 1, "f")], &[wrap(0, 3, "g")], &[replace(2, "b", "x")]];
        assert_eq!(applied("a.b.c", &fixes).0, "g(f(a).x).c");
    }

    #[test]
    fn a_fix_that_overlaps_another_is_left_out_whole() {
        let fixes: [&[Edit]; 3] =
            [&[replace(0, "a.b", "x")], &[replace(4, "c", "y"), replace(2, "b", "z")], &[wrap(0, 1, "f")]];
        assert_eq!(applied("a.b.c", &fixes), ("x.c".into(), vec![true, false, false]));
    }

    #[test]
    fn only_the_fix_that_would_not_parse_is_left_out() {
        let fixes: [&[Edit]; 3] = [&[wrap(5, 6, "f")], &[wrap(0, 1, "f")], &[wrap(7, 8, "f")]];
        assert_eq!(applied("a += b\nc", &fixes), ("a += f(b)\nf(c)".into(), vec![true, false, true]));
    }
}
