//! Arrays and tuples.

use granita_syntax::{Span, code, name, report};

use granita_types::Constraints;

use crate::call::dispatch::Receiver;
use crate::call::{Caller, Send, Target};
use crate::flow::Value;
use crate::symbols::ClassId;
use crate::types::{Atom, INTEGER, Kind, NIL, Type, UNTYPED, VOID};

/// How deep `flatten` follows a class whose `to_ary` gives more of its own kind.
const MOST_LEVELS: i64 = 16;

impl Caller<'_> {
    pub(super) fn on_array(&mut self, send: &Send, receiver: Receiver, target: &mut Target) -> Option<Type> {
        let (program, arguments) = (self.program, send.plain_arguments()?);
        if let Kind::Tuple(elements) = program.kind(receiver.ty)
            && let Some(result) = self.on_tuple(send, receiver.ty, elements)
        {
            return Some(result);
        }
        let element = || program.element_of(receiver.ty);
        let element = match send.name.as_str() {
            "compact" => program.without_nil(element()?),
            "flatten" => {
                let depth = self.flatten_depth(arguments)?;
                self.flatten(element()?, depth, send.span)
            }
            "product" => {
                let others = arguments.iter().map(|other| program.element_of(other.ty));
                program.tuple(std::iter::once(element()).chain(others).collect::<Option<Vec<_>>>()?)
            }
            "zip" => {
                if arguments.iter().any(|it| !matches!(program.kind(it.ty), Kind::Applied(..) | Kind::Tuple(_))) {
                    return Some(UNTYPED);
                }
                let other = |other: &Value| Some(program.nilable(program.element_of(other.ty)?));
                let columns = std::iter::once(element()).chain(arguments.iter().map(other));
                let row = program.tuple(columns.collect::<Option<Vec<_>>>()?);
                let Some((block, _)) = &mut target.block else { return Some(program.array_of(row)) };
                *block = program.proc_type(&[row], VOID)?;
                return Some(NIL);
            }
            "flat_map" | "collect_concat" => {
                target.flattens = matches!(program.kind(target.result), Kind::Unknown(_));
                return None;
            }
            "to_h" if send.block.is_none() => return self.hash_of_pairs(send, receiver),
            "transpose" => match program.kind(element()?) {
                Kind::Tuple(columns) => return Some(program.tuple(columns.iter().map(|&ty| program.array_of(ty)))),
                _ => return None,
            },
            "dig" => return self.dig(send, receiver),
            _ => return None,
        };
        Some(program.array_of(element))
    }

    fn on_tuple(&self, send: &Send, tuple: Type, elements: &[Type]) -> Option<Type> {
        let program = self.program;
        let or_nil = |element: Option<&Type>| element.copied().unwrap_or(NIL);
        Some(match (send.name.as_str(), send.positional) {
            ("[]", [index]) => {
                let index = self.as_integer(index.ty)?;
                let index = if index < 0 { index + elements.len() as i64 } else { index };
                or_nil(usize::try_from(index).ok().and_then(|index| elements.get(index)))
            }
            ("[]", [start, length]) => {
                let (start, length) = (self.as_integer(start.ty)?, self.as_integer(length.ty)?);
                let start = if start < 0 { start + elements.len() as i64 } else { start };
                let rest = usize::try_from(start).ok().and_then(|start| elements.get(start..));
                let slice =
                    rest.zip(usize::try_from(length).ok()).map(|(rest, length)| rest.iter().copied().take(length));
                slice.map_or(NIL, |slice| program.tuple(slice))
            }
            ("sum", []) if elements.is_empty() => INTEGER,
            ("sum", []) if send.block.is_none() => program.element_of(tuple)?,
            ("sample", [_]) if elements.is_empty() => tuple,
            ("sample", [_]) => program.underlying(tuple),
            ("first", []) => or_nil(elements.first()),
            ("last", []) => or_nil(elements.last()),
            ("min" | "max" | "sample", []) if elements.is_empty() => NIL,
            ("min" | "max" | "sample", []) => program.element_of(tuple)?,
            ("to_a", []) => tuple,
            ("concat", others) => {
                let mut all = elements.to_vec();
                for other in others {
                    let Kind::Tuple(more) = program.kind(other.ty) else { return None };
                    all.extend_from_slice(more);
                }
                program.tuple(all)
            }
            _ => return None,
        })
    }

    fn hash_of_pairs(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let program = self.program;
        let pair = *program.arguments_as(receiver.ty, ClassId::ENUMERABLE)?.first()?;
        let (key, value) = (program.unknown(name!("U")), program.unknown(name!("V")));
        let mut constraints = Constraints::default();
        if !self.fits(&mut constraints, pair, program.tuple([key, value])) {
            let (code, ty) = (code::WRONG_ARGUMENT_TYPE, program.show(receiver.ty));
            report!(self.reporter, code, send.span, "Expected a collection of pairs but found `{ty}` for `to_h`");
            return Some(UNTYPED);
        }
        let [key, value] = [key, value].map(|it| program.drop_literal(program.join_all(constraints.lower_bounds(it))));
        Some(program.hash_of(key, value))
    }

    fn as_integer(&self, ty: Type) -> Option<i64> {
        match self.program.kind(ty) {
            Kind::Literal(_, Atom::Integer(value)) => Some(*value),
            _ => None,
        }
    }

    fn flatten_depth(&mut self, arguments: &[Value]) -> Option<i64> {
        let [depth] = arguments else { return arguments.is_empty().then_some(MOST_LEVELS) };
        let levels = self.as_integer(depth.ty);
        if levels.is_none() {
            report!(
                self.reporter,
                code::DYNAMIC_DEPTH,
                depth.span,
                "The depth of `flatten` must be an integer literal"
            );
        }
        levels.map(|levels| if levels < 0 { MOST_LEVELS } else { levels.min(MOST_LEVELS) })
    }

    pub(in crate::call) fn flatten(&self, element: Type, depth: i64, span: Span) -> Type {
        let program = self.program;
        if depth == 0 {
            return element;
        }
        program.join_all(program.alternatives(&element).iter().map(|&member| {
            let to_ary = Send::implicit(Value::new(member, span), name!("to_ary"), &[], span);
            let nested = match program.class_of(member) {
                Some(class) if program.symbols.derives_from(class, ClassId::ARRAY) => program.element_of(member),
                Some(_) if self.responds(&to_ary, member) => program.element_of(self.probe(&to_ary)),
                _ => None,
            };
            nested.map_or(member, |nested| self.flatten(nested, depth - 1, span))
        }))
    }

    /// `a.dig(b, c)` is `a[b]&.dig(c)`.
    pub(super) fn dig(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let (program, (key, rest)) = (self.program, send.plain_arguments()?.split_first()?);
        let whole = if program.options.precise { receiver.ty } else { program.underlying(receiver.ty) };
        let whole = send.receiver.with_type(whole);
        let found = self.call(&Send::implicit(whole, name!("[]"), std::slice::from_ref(key), send.span));
        let Some(next) = rest.first().filter(|_| found != UNTYPED) else { return Some(found) };
        if program.is_subtype(found, NIL) {
            report!(
                self.reporter,
                code::DIG_TOO_DEEP,
                next.span,
                "Unused arguments to `dig`: the value is always `nil` here"
            );
            return Some(found);
        }
        let inner = Value::new(program.without_nil(found), key.span);
        let dug = self.call(&Send { name_span: next.span, ..Send::implicit(inner, send.name, rest, send.span) });
        Some(if program.options.precise && inner.ty == found { dug } else { program.nilable(dug) })
    }
}
