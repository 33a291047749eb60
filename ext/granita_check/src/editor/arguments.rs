//! The call whose arguments the cursor is among.

use granita_syntax::tree::{Call, Expr, ExprKind, Pair, ParameterKind};
use granita_syntax::{Name, Span};

use super::words::{is_word_byte, text};
use super::{Draft, Home, Referent, SignatureLabel};
use crate::survey::{CallSite, Survey};
use crate::symbols::Signature;

pub struct CallHelp {
    pub name: Name,
    pub home: Option<Home>,
    /// Each with the index of the parameter that the cursor is at.
    pub signatures: Vec<(SignatureLabel, Option<usize>)>,
}

impl Draft<'_> {
    pub fn help_with_call(&self, source: &[u8], cursor: u32) -> Option<CallHelp> {
        let (program, survey) = (&*self.program, self.program.trace(self.file, Some(cursor)));
        let call = self.call_around(source, cursor)?;
        let site = site_of(&survey, call)?;
        let method = program.symbols.dealias(*program.methods_reached(site).first()?);
        let signatures = program.signatures(method).iter().map(|signature| {
            (program.label(method, signature, Some(site.receiver)), parameter_at(signature, call, cursor))
        });
        let home = program.main_home(Referent::Method(method));
        Some(CallHelp { name: call.method, home, signatures: signatures.collect() })
    }

    /// Each expression in the bodies and sigs around the cursor, with its scope and method.
    pub(super) fn each_near<'s>(&'s self, cursor: u32, mut visit: impl FnMut(&'s Expr, u32, Option<u32>)) {
        let (outline, cursor) = (&self.program.parsed(self.file).outline, Span::new(cursor, cursor));
        let mut pending: Vec<(&Expr, u32, Option<u32>)> = Vec::new();
        for (scope, index) in outline.scopes.iter().zip(0..) {
            pending.push((&scope.body, index, None));
            pending.extend(scope.superclass.iter().zip(scope.parent).map(|(it, parent)| (it, parent, None)));
        }
        for (method, index) in outline.methods.iter().zip(0..).filter(|it| it.0.span.contains(cursor)) {
            let defaults = method.definition.parameters.iter().filter_map(|parameter| parameter.default.as_deref());
            pending.extend(defaults.chain([&method.definition.body]).map(|it| (it, method.scope, Some(index))));
        }
        while let Some((expr, scope, method)) = pending.pop() {
            visit(expr, scope, method);
            match expr.kind {
                ExprKind::Hoisted(granita_syntax::outline::Hoisted::Sig(sig)) if expr.span.contains(cursor) => {
                    pending.push((&outline.sigs[sig as usize], scope, method));
                }
                _ => expr.each_child(|child| pending.push((child, scope, method))),
            }
        }
    }

    pub(super) fn call_around(&self, source: &[u8], cursor: u32) -> Option<&Call> {
        let mut calls = Vec::new();
        self.each_near(cursor, |expr, _, _| calls.extend(expr.as_call().map(|call| (call, expr.span))));
        let (call, _) = (calls.into_iter())
            .filter(|&(call, span)| {
                let is_named = text(source, call.method_span).first().is_some_and(|&byte| is_word_byte(byte));
                is_named && call.method_span.end < cursor && cursor <= reach(call, span, source)
            })
            .max_by_key(|(call, _)| call.method_span.start)?;
        call.literal_block().is_none_or(|block| cursor < block.span.start).then_some(call)
    }
}

/// The last position that is inside the call.
fn reach(call: &Call, span: Span, source: &[u8]) -> u32 {
    let values = call.arguments.iter().chain(pairs(call).map(|pair| &pair.value));
    let last = values.map(|value| value.span.end).max().unwrap_or(0);
    let is_closed = source.get(call.method_span.end as usize) == Some(&b'(') || call.literal_block().is_some();
    last.max(span.end.saturating_sub(u32::from(is_closed)))
}

pub(super) fn site_of<'a>(survey: &'a Survey, call: &Call) -> Option<&'a CallSite> {
    survey.calls.iter().find(|site| (site.name_span, site.name) == (call.method_span, call.method))
}

/// Keywords become a hash among the arguments while another argument is being typed after them.
pub(super) fn pairs(call: &Call) -> impl Iterator<Item = &Pair> {
    let hashes = call.arguments.iter().flat_map(|argument| match &argument.kind {
        ExprKind::Hash(pairs) if pairs.first().is_some_and(|first| first.key.span.start == argument.span.start) => {
            &pairs[..]
        }
        _ => &[],
    });
    hashes.chain(call.pairs())
}

fn parameter_at(signature: &Signature, call: &Call, cursor: u32) -> Option<usize> {
    let find = |wanted: &dyn Fn(Name, ParameterKind) -> bool| {
        signature.parameters.iter().position(|parameter| wanted(parameter.name, parameter.kind))
    };
    let is_given = |name| pairs(call).any(|pair| pair.key.as_symbol() == Some(name));
    let next_keyword = || find(&|name, kind| kind.is_keyword() && !is_given(name));
    match pairs(call).take_while(|pair| pair.key.span.start <= cursor).last() {
        Some(pair) if cursor <= pair.value.span.end && pair.key.as_symbol().is_some() => {
            find(&|name, kind| kind.is_keyword() && pair.key.as_symbol() == Some(name))
                .or_else(|| find(&|_, kind| kind == ParameterKind::KeywordRest))
        }
        Some(_) => next_keyword(),
        None => {
            let before = call.arguments.iter().filter(|argument| argument.span.end < cursor).count();
            let rest = find(&|_, kind| kind == ParameterKind::Rest).filter(|&rest| rest <= before);
            let is_positional = signature.parameters.get(before).is_some_and(|it| it.kind.is_positional());
            rest.or(is_positional.then_some(before)).or_else(next_keyword)
        }
    }
}
