//! Choosing one of a method's signatures.

use granita_syntax::tree::ParameterKind;
use granita_types::Constraints;
use smallvec::SmallVec;

use super::dispatch::Receiver;
use super::{Caller, Keywords, Send};
use crate::symbols::{Signature, TypedParameter};
use crate::types::{Mentions, NIL, Type};

type Candidates<'a> = SmallVec<[&'a Signature; 8]>;

impl Caller<'_> {
    /// The signature with the fewest parameters that takes the arguments and the block. If none does, the
    /// nearest, whose errors are then reported.
    pub(super) fn choose_overload<'s>(&self, send: &Send, receiver: Receiver, all: &'s [Signature]) -> &'s Signature {
        if let [only] = all {
            return only;
        }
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
        match (send.block, signature.block.map(|block| block.ty)) {
            (Some(_), declared) => declared.is_some_and(|ty| ty != Some(NIL)),
            (None, Some(Some(ty))) => !program.mentions(ty, Mentions::UNKNOWN) && program.is_subtype(NIL, ty),
            (None, _) => true,
        }
    }
}
