//! What a call has shown about its method's type parameters.

use crate::Type;

/// The types seen below and above each [`Kind::Unknown`](crate::Kind::Unknown), in the order of their sighting.
#[derive(Clone, Debug, Default)]
pub struct Constraints {
    lower: Vec<(Type, Type)>,
    upper: Vec<(Type, Type)>,
}

impl Constraints {
    pub fn add_lower_bound(&mut self, unknown: Type, bound: Type) {
        self.lower.push((unknown, bound));
    }

    pub fn add_upper_bound(&mut self, unknown: Type, bound: Type) {
        self.upper.push((unknown, bound));
    }

    pub fn lower_bounds(&self, unknown: Type) -> impl Iterator<Item = Type> {
        bounds_of(&self.lower, unknown)
    }

    pub fn upper_bounds(&self, unknown: Type) -> impl Iterator<Item = Type> {
        bounds_of(&self.upper, unknown)
    }
}

fn bounds_of(bounds: &[(Type, Type)], unknown: Type) -> impl Iterator<Item = Type> {
    bounds.iter().filter(move |pair| pair.0 == unknown).map(|pair| pair.1)
}
