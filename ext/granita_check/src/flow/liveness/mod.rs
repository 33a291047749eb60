//! Whether a variable can still be read.
//!
//! A test that leaves a variable without a possible value makes a branch unreachable only if the variable is
//! read from there on. That is rare, so it is worked out on demand, backwards over the tree.

mod digest;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::rc::Rc;

use granita_syntax::Name;
use granita_syntax::tree::{BlockArgument, Call, CallForm, Expr, ExprKind, FieldKind, Local, Rescue};
use rustc_hash::FxHashMap;

use digest::Digest;

/// In one body. A digest covers all that is nested in its sequence, so many could take memory by the square.
const MOST_DIGESTS: usize = 16;

/// What a variable is called in the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    SelfValue,
    MethodBlock,
    Local(Local),
    Field(FieldKind, Name),
    /// What a pure method gives for a variable.
    Result(super::Subject, Name),
}

impl Place {
    pub fn of(expr: &Expr) -> Option<Self> {
        match expr.kind {
            ExprKind::SelfValue => Some(Self::SelfValue),
            ExprKind::MethodBlock => Some(Self::MethodBlock),
            ExprKind::Local(local) => Some(Self::Local(local)),
            ExprKind::Field(kind, name) => Some(Self::Field(kind, name)),
            _ => None,
        }
    }
}

/// Answers the questions about one body.
pub(crate) struct Liveness {
    /// A sequence of more statements than this gets a digest, since it may be asked about at each of them.
    long: usize,
    digests: RefCell<FxHashMap<*const Expr, Rc<Digest>>>,
}

impl Default for Liveness {
    fn default() -> Self {
        Self { long: 200, digests: RefCell::default() }
    }
}

impl Liveness {
    /// Whether any of `places` may be read, before it is assigned, from the start of `point`, a part of `body`.
    /// With `after`, from the end of `point` instead.
    pub fn is_read_from(&self, body: &Expr, point: &Expr, after: bool, places: &[Place]) -> bool {
        let mut search = Search { liveness: Some(self), after, places, ..Search::at(point) };
        search.before(body, false);
        search.found.unwrap_or(true)
    }

    fn digest(&self, statements: &[Expr]) -> Option<Rc<Digest>> {
        let mut digests = (statements.len() > self.long).then(|| self.digests.borrow_mut())?;
        let has_room = digests.len() < MOST_DIGESTS || digests.contains_key(&statements.as_ptr());
        let always_returns = |statement: &Expr| !Search::at(&Expr::default()).before(statement, true);
        let make = || Rc::new(Digest::of(statements, always_returns));
        has_room.then(|| Rc::clone(digests.entry(statements.as_ptr()).or_insert_with(make)))
    }
}

#[derive(Clone, Copy)]
struct Search<'a> {
    /// Without it, no digest is used.
    liveness: Option<&'a Liveness>,
    point: &'a Expr,
    after: bool,
    places: &'a [Place],
    found: Option<bool>,
    jumps: Jumps,
}

/// Whether the variable is live where each jump lands.
#[derive(Clone, Copy, Default)]
struct Jumps {
    at_break: bool,
    at_next: bool,
    at_retry: bool,
}

impl<'a> Search<'a> {
    fn at(point: &'a Expr) -> Self {
        Self { liveness: None, point, after: false, places: &[], found: None, jumps: Jumps::default() }
    }

    /// Whether the variable is live before `expr`, given whether it is after.
    fn before(&mut self, expr: &Expr, live: bool) -> bool {
        if self.found.is_some() {
            return live;
        }
        let before = match &expr.kind {
            ExprKind::Assign(assign) => self.before(&assign.value, live && !self.is_wanted(&assign.target)),
            ExprKind::If(branch) => {
                let live = self.before(&branch.then, live) | self.before(&branch.otherwise, live);
                self.before(&branch.condition, live)
            }
            ExprKind::While(repeat) => {
                let again = live || self.mentions(expr);
                let in_body = self.within(Jumps { at_break: live, at_next: again, ..self.jumps }, &repeat.body);
                self.before(&repeat.condition, live || in_body)
            }
            ExprKind::Rescue(rescue) => self.before_rescue(rescue, live),
            ExprKind::Call(call) => self.before_call(expr, call, live),
            ExprKind::Return(value) => self.before(value, false),
            ExprKind::Break(value) => self.before(value, self.jumps.at_break),
            ExprKind::Next(value) => self.before(value, self.jumps.at_next),
            ExprKind::Retry => self.jumps.at_retry,
            ExprKind::Sequence(items) => self.before_sequence(items, live),
            _ => self.before_children(expr, None, live) || self.is_wanted(expr),
        };
        if std::ptr::eq(expr, self.point) {
            self.found = Some(if self.after { live } else { before });
        }
        before
    }

    fn before_sequence(&mut self, items: &[Expr], live: bool) -> bool {
        let Some(digest) = self.liveness.and_then(|liveness| liveness.digest(items)) else {
            return items.iter().rev().fold(live, |live, item| self.before(item, live));
        };
        let home = digest.home_of(self.point);
        // The first statement that reads the variable, or that hides all later reads, decides. Each is searched twice,
        // and so without digests, which would double the work at each level of nesting.
        let mut plain = Self { liveness: None, ..*self };
        let decides = |position: usize| match plain.before(&items[position], false) {
            true => Some(true),
            false => (!plain.before(&items[position], true)).then_some(false),
        };
        let live = digest.relevant_from(home.map_or(0, |home| home + 1), self.places).find_map(decides).unwrap_or(live);
        home.map_or(live, |home| self.before(&items[home], live))
    }

    fn before_call(&mut self, expr: &Expr, call: &Call, live: bool) -> bool {
        let forwards = call.form.has(CallForm::FORWARDS) && matches!(self.places, [Place::Local(_), ..]);
        let Some(BlockArgument::Literal(block)) = call.block.as_deref() else {
            return self.before_children(expr, None, live || forwards);
        };
        let is_parameter = block.parameters.iter().any(|it| self.places.contains(&Place::Local(it.local)));
        if is_parameter {
            self.within(Jumps::default(), &block.body);
            return self.before_children(expr, Some(&block.body), live || forwards);
        }
        let again = live || self.mentions(&block.body);
        self.within(Jumps { at_break: live, at_next: again, ..self.jumps }, &block.body);
        self.before_children(expr, Some(&block.body), again || forwards)
    }

    fn before_rescue(&mut self, rescue: &Rescue, live: bool) -> bool {
        let live = self.before(&rescue.ensure, live);
        let at_retry = self.mentions(&rescue.body);
        let outer = std::mem::replace(&mut self.jumps.at_retry, at_retry);
        let handled = rescue.clauses.iter().fold(false, |any, clause| self.before(&clause.body, live) | any);
        self.jumps.at_retry = outer;
        let otherwise = self.before(&rescue.otherwise, live);
        self.before(&rescue.body, otherwise || handled) || handled || live
    }

    fn before_children(&mut self, expr: &Expr, except: Option<&Expr>, live: bool) -> bool {
        let mut children = smallvec::SmallVec::<[&Expr; 8]>::new();
        expr.each_child(|child| children.push(child));
        children.retain(|child| except.is_none_or(|except| !std::ptr::eq(*child, except)));
        children.iter().rev().fold(live, |live, child| self.before(child, live))
    }

    fn within(&mut self, jumps: Jumps, body: &Expr) -> bool {
        let outer = std::mem::replace(&mut self.jumps, jumps);
        let live = self.before(body, jumps.at_next);
        self.jumps = outer;
        live
    }

    /// Whether the next round of a loop may read the variable. One that the loop assigns first is not.
    fn mentions(&self, body: &Expr) -> bool {
        self.first_use(body) == Some(true)
    }

    /// Whether the first mention is a read.
    fn first_use(&self, expr: &Expr) -> Option<bool> {
        if let ExprKind::Assign(assign) = &expr.kind {
            return self.first_use(&assign.value).or(self.is_wanted(&assign.target).then_some(false));
        }
        if let ExprKind::Sequence(items) = &expr.kind
            && let Some(digest) = self.liveness.and_then(|liveness| liveness.digest(items))
        {
            return digest.relevant_from(0, self.places).find_map(|position| self.first_use(&items[position]));
        }
        let mut first = self.is_wanted(expr).then_some(true);
        expr.each_child(|child| first = first.or_else(|| self.first_use(child)));
        first
    }

    fn is_wanted(&self, expr: &Expr) -> bool {
        Place::of(expr).is_some_and(|place| self.places.contains(&place))
    }
}
