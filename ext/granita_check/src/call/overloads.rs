//! Choosing one of a method's signatures.

use std::cell::Cell;

use granita_syntax::tree::ParameterKind;
use granita_syntax::{Reporter, Strictness, code};
use granita_types::Constraints;
use smallvec::SmallVec;

use super::dispatch::Receiver;
use super::{Caller, Keywords, Send, Target};
use crate::symbols::{MethodId, Signature, TypedParameter};
use crate::types::{Mentions, NIL, Type, UNTYPED};

type Candidates<'a> = SmallVec<[&'a Signature; 8]>;

impl<'s> Caller<'s> {
    /// If no signature takes the arguments and the block, it gives the nearest, whose errors are then reported.
    /// Nothing if several may, and the call's types cannot tell which.
    pub(super) fn choose_overload(&self, send: &Send, receiver: Receiver, method: MethodId) -> Option<&'s Signature> {
        match self.program.signatures(method) {
            [only] => Some(only),
            all if send.spread.is_some() || all[0].notation.is_some() => {
                self.first_that_fits(send, receiver, method, all)
            }
            all => Some(self.shortest_that_fits(send, receiver, all)),
        }
    }

    fn first_that_fits(
        &self,
        send: &Send,
        receiver: Receiver,
        method: MethodId,
        all: &'s [Signature],
    ) -> Option<&'s Signature> {
        let faults = |signature: &Signature| {
            let (reporter, mut target) = (&mut Reporter::new(Strictness::True), Target::giving(UNTYPED));
            let mut trial = Caller { reporter, untyped_usages: &Cell::new(0), ..*self };
            trial.check_arguments(send, receiver, method, signature, &mut target.constraints);
            trial.check_block(send, receiver, method, signature, &mut target);
            let errors = std::mem::replace(reporter, Reporter::silent()).into_diagnostics();
            (errors.iter().filter(|error| error.code != code::WRONG_ARGUMENT_TYPE).count(), errors.len())
        };
        let ranked: Vec<_> = all.iter().map(|signature| (faults(signature), signature)).collect();
        let &(_, best) = ranked.iter().min_by_key(|(faults, _)| *faults)?;
        let is_vague = send.spread.is_some() || send.positional.iter().any(|argument| argument.ty == UNTYPED);
        let has_rival = ranked.iter().any(|(faults, other)| *faults == (0, 0) && other.result != best.result);
        (!is_vague || !has_rival).then_some(best)
    }

    /// Sorbet's rule.
    fn shortest_that_fits(&self, send: &Send, receiver: Receiver, all: &'s [Signature]) -> &'s Signature {
        let mut candidates: Candidates = all.iter().collect();
        candidates.sort_by_key(|signature| signature.parameters.len());
        let fitting: Candidates =
            candidates.iter().copied().filter(|it| self.takes_arguments(send, receiver, it)).collect();
        let fallback = fitting.first().copied().unwrap_or(&all[0]);
        if !fitting.is_empty() {
            candidates = fitting;
        }
        candidates.retain(|signature| self.takes_block(send, signature));
        let given = send.positional.len() + usize::from(!matches!(send.keywords, Keywords::None));
        let large_enough = candidates.iter().find(|signature| signature.parameters.len() >= given);
        large_enough.or(candidates.first()).copied().unwrap_or(fallback)
    }

    fn takes_arguments(&self, send: &Send, receiver: Receiver, signature: &Signature) -> bool {
        let takes = |parameter: &TypedParameter, actual: Type| {
            parameter.ty.is_none_or(|ty| self.fits(&mut Constraints::default(), actual, self.seen_by(ty, receiver)))
        };
        let mut positional = signature.parameters.iter().filter(|parameter| parameter.kind.is_positional()).peekable();
        let mut next_takes = |actual| {
            let parameter = positional.peek().copied();
            positional.next_if(|parameter| parameter.kind != ParameterKind::Rest);
            parameter.is_some_and(|parameter| takes(parameter, actual))
        };
        if !send.positional.iter().all(|argument| next_takes(argument.ty)) {
            return false;
        }
        let keywords = || signature.parameters.iter().filter(|parameter| parameter.kind.is_keyword());
        match send.keywords {
            Keywords::None => true,
            _ if keywords().next().is_none() => {
                self.keywords_as_hash(send.keywords).is_none_or(|hash| next_takes(hash.ty))
            }
            Keywords::Splat(_) => true,
            Keywords::Pairs(pairs) => pairs.iter().all(|(key, value)| {
                let name = self.program.as_symbol(key.ty);
                let parameter = keywords().find(|it| Some(it.name) == name || it.kind == ParameterKind::KeywordRest);
                parameter.is_some_and(|parameter| takes(parameter, value.ty))
            }),
        }
    }

    fn takes_block(&self, send: &Send, signature: &Signature) -> bool {
        let program = self.program;
        match (send.block, signature.block.as_deref().map(|block| block.ty)) {
            (Some(_), declared) => declared.is_some_and(|ty| ty != Some(NIL)),
            (None, Some(Some(ty))) => !program.mentions(ty, Mentions::UNKNOWN) && program.is_subtype(NIL, ty),
            (None, _) => true,
        }
    }
}
