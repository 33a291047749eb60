//! Deals the parameters of an overload out to those of a `def`, as Ruby deals out arguments.

use super::{DescribedParameter, Notation, Overload};
use crate::Name;
use crate::tree::{Local, Parameter, ParameterKind as Kind};

#[derive(Default)]
pub struct Dealt {
    /// For each parameter of the `def`, the indices of the overload's that reach it.
    pub reached: Vec<Vec<usize>>,
    /// The parameter of a `def` without keywords that gets the declared ones as a hash.
    pub gathers_keywords: Option<usize>,
    pub misfit: Option<Misfit>,
}

/// Why some call that the overload allows would raise `ArgumentError`.
#[derive(Clone, Copy)]
pub enum Misfit {
    /// The `def` has no room for the declared parameter of this index.
    Surplus(usize),
    /// The `def` needs its parameter of this index, which a call may leave out.
    Unfilled(usize),
}

impl Overload {
    pub fn deal(&self, own: &[Parameter]) -> Dealt {
        let mut dealt = Dealt { reached: vec![Vec::new(); own.len()], ..Dealt::default() };
        let Some(declared) = &self.parameters else { return dealt };
        // `ts` lists keywords among the rest, without their names.
        let is_placed = |kind: Kind| kind.is_positional() || (self.notation == Notation::Ts && kind.is_keyword());
        let places: Vec<_> = (0..own.len()).filter(|&place| is_placed(own[place].kind)).collect();
        let (positional, keywords): (Vec<_>, Vec<_>) =
            (0..declared.len()).partition(|&it| declared[it].kind.is_positional());

        let gathered = keywords.first().copied().filter(|_| !own.iter().any(|parameter| parameter.kind.is_keyword()));
        let arguments: Vec<_> = positional.into_iter().chain(gathered).collect();
        dealt.by_position(declared, &arguments, own, &places);
        match gathered {
            Some(hash) => dealt.gathers_keywords = dealt.reached.iter().position(|all| all.contains(&hash)),
            None => dealt.by_name(declared, &keywords, own),
        }

        let is_sure = |&index: &usize| !matches!(declared[index].kind, Kind::Optional | Kind::OptionalKeyword);
        let is_unfilled = |&place: &usize| {
            matches!(own[place].kind, Kind::Required | Kind::Keyword) && !dealt.reached[place].iter().any(is_sure)
        };
        dealt.misfit = dealt.misfit.or((0..own.len()).find(is_unfilled).map(Misfit::Unfilled));
        dealt
    }
}

impl Dealt {
    fn by_position(
        &mut self,
        declared: &[DescribedParameter],
        mut left: &[usize],
        own: &[Parameter],
        places: &[usize],
    ) {
        let is_rest = |index: &usize| declared[*index].kind == Kind::Rest;
        for (position, &place) in places.iter().enumerate() {
            let later = places[position + 1..].iter().map(|&later| own[later].kind);
            let count = match own[place].kind {
                Kind::Rest => {
                    left.len().saturating_sub(later.count()).max(usize::from(left.first().is_some_and(is_rest)))
                }
                // A declared rest also reaches the parameters before the `def`'s own.
                _ if left.first().is_some_and(is_rest) => {
                    self.reached[place].push(left[0]);
                    0
                }
                Kind::Optional if left.len() <= later.filter(|&kind| kind == Kind::Required).count() => 0,
                _ => left.len().min(1),
            };
            self.reached[place].extend(&left[..count]);
            left = &left[count..];
        }
        let is_dealt = |index: &usize| self.reached.iter().any(|all| all.contains(index));
        self.misfit = left.iter().copied().find(|index| !is_dealt(index)).map(Misfit::Surplus);
    }

    fn by_name(&mut self, declared: &[DescribedParameter], keywords: &[usize], own: &[Parameter]) {
        let is_named = |place: &usize| matches!(own[*place].kind, Kind::Keyword | Kind::OptionalKeyword);
        let place_of =
            |name: Name| (0..own.len()).filter(is_named).find(|&place| own[place].local == Local::Named(name));
        let rest = own.iter().position(|parameter| parameter.kind == Kind::KeywordRest);
        for &index in keywords {
            if declared[index].kind == Kind::KeywordRest {
                let free: Vec<_> = (0..own.len()).filter(is_named).filter(|&it| self.reached[it].is_empty()).collect();
                free.into_iter().chain(rest).for_each(|place| self.reached[place].push(index));
                continue;
            }
            match declared[index].name.and_then(place_of).or(rest) {
                Some(place) => self.reached[place].push(index),
                None => self.misfit = self.misfit.or(Some(Misfit::Surplus(index))),
            }
        }
    }
}
