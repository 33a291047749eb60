//! Constants, literals and calls: what types, sigs and DSLs are made of.

use super::super::calls::cast_or_call;
use super::super::{empty, implied_call};
use super::{MAX_LIST, Place, Reader, is_reserved};
use crate::tree::{Block, BlockArgument, Call, ConstantBase, Expr, ExprKind, Literal, Local, Packed, Pair, build};
use crate::{Name, Span, name};

impl Reader<'_> {
    /// An operand, an assignment of one to a constant, or a call without parentheses.
    pub(super) fn expression_statement(&mut self) -> Option<Expr> {
        let start = self.at;
        if self.peek().is_ascii_lowercase() {
            let word = self.called_name()?;
            let name_span = self.since(start);
            if let [b' ', b'A'..=b'Z' | b'a'..=b'z' | b':' | b'"' | b'\'', ..] = self.rest()
                && self.skip(b" ")
                && !self.skip_keyword(b"do")
            {
                return self.command(word, name_span);
            }
            self.at = start;
        }
        let target = self.operand()?;
        if target.as_constant().is_none() || !self.skip(b" =") {
            return Some(target);
        }
        self.skip_blanks()?;
        let value = self.operand()?;
        Some(build::assign(self.since(start), target, value))
    }

    fn command(&mut self, word: &[u8], name_span: Span) -> Option<Expr> {
        let mut call = self.bare_call(word, name_span)?;
        let first = self.at;
        if self.skip_keyword(b"def") {
            call.arguments = [self.method(first)?].into();
        } else {
            let (arguments, pairs) = self.within(Place::Command, |this| this.list(None))?;
            call = Call { arguments: arguments.into(), ..call }.with_pairs(pairs);
        }
        Some(call.at(self.since(name_span.start as usize)))
    }

    /// A call on `self`, unless Ruby or lowering makes something else of the word.
    fn bare_call(&self, word: &[u8], span: Span) -> Option<Call> {
        let is_special = is_reserved(word) || matches!(word, b"it" | b"defined?" | b"block_given?" | [b'_', b'_', ..]);
        let call = || implied_call(span, build::implicit_self(span), Name::from_bytes(word), Vec::new());
        (!is_special).then(|| Call { method_span: span, ..call() })
    }

    /// A primary, and the chain of calls on it.
    pub(super) fn operand(&mut self) -> Option<Expr> {
        self.within(self.place, |this| {
            let start = this.at;
            let mut operand = this.primary()?;
            loop {
                let link = this.at;
                operand = if this.skip(b"[") {
                    let (arguments, pairs) = this.list(Some(b']'))?;
                    let call = implied_call(this.since(link), operand, name!("[]"), arguments).with_pairs(pairs);
                    Call { method_span: this.since(link), ..call }.at(this.since(start))
                } else if this.skip_dot() {
                    this.skip_blanks()?;
                    let name_start = this.at;
                    let (method, method_span) = (Name::from_bytes(this.called_name()?), this.since(name_start));
                    (method != name!("block_given?")).then_some(())?;
                    this.rest_of_call(
                        start,
                        Call { method_span, ..implied_call(method_span, operand, method, Vec::new()) },
                    )?
                } else {
                    return Some(operand);
                };
                this.deepen()?;
            }
        })
    }

    /// Also at the start of the next line.
    fn skip_dot(&mut self) -> bool {
        let start = self.at;
        if self.skip_newline() {
            self.skip_spaces();
        }
        let is_next = self.skip(b".");
        if !is_next {
            self.at = start;
        }
        is_next
    }

    fn primary(&mut self) -> Option<Expr> {
        let start = self.at;
        let kind = match self.rest() {
            [b'A'..=b'Z', ..] | [b':', b':', ..] => return self.constant(),
            [b'a'..=b'z' | b'_', ..] => match self.called_name()? {
                b"nil" => ExprKind::Literal(Literal::Nil),
                b"true" => ExprKind::Literal(Literal::True),
                b"false" => ExprKind::Literal(Literal::False),
                b"self" => ExprKind::SelfValue,
                word if !is_reserved(word) && self.is_parameter(word) => {
                    // Its own default may not name it, and what follows a variable can read differently.
                    let local = Local::Named(Name::from_bytes(word));
                    (self.parameters.last()?.local != local && matches!(self.peek(), b',' | b')'))
                        .then_some(ExprKind::Local(local))?
                }
                word => return self.rest_of_call(start, self.bare_call(word, self.since(start))?),
            },
            [b':', next, ..] => {
                self.at += 1;
                let name = if *next == b'"' { Name::from_bytes(self.quoted()?) } else { self.method_name()? };
                ExprKind::Literal(Literal::Symbol(name))
            }
            [b'"' | b'\'', ..] => ExprKind::Literal(Literal::String(Name::from_bytes(self.quoted()?))),
            [b'[', ..] => {
                self.at += 1;
                let (elements, _) = self.list(Some(b']')).filter(|(_, pairs)| pairs.is_empty())?;
                ExprKind::Array(elements.into())
            }
            [b'{', ..] => {
                self.at += 1;
                let (_, pairs) = self.list(Some(b'}')).filter(|(elements, _)| elements.is_empty())?;
                ExprKind::Hash(pairs.into())
            }
            _ => ExprKind::Literal(self.number()?),
        };
        Some(Expr::new(self.since(start), kind))
    }

    fn is_parameter(&self, word: &[u8]) -> bool {
        self.parameters.iter().any(|it| matches!(it.local, Local::Named(name) if name.as_str().as_bytes() == word))
    }

    fn number(&mut self) -> Option<Literal> {
        let start = self.at;
        self.skip(b"-");
        matches!(self.word(), b"0" | [b'1'..=b'9', ..]).then_some(())?;
        let is_float = matches!(self.rest(), [b'.', b'0'..=b'9', ..]) && self.skip(b".");
        self.word();
        let digits = &self.source[start..self.at];
        let text = str::from_utf8(digits).ok().filter(|text| text.len() < 19 && !text.contains(['e', 'E']))?;
        Some(if is_float {
            Literal::Float(Packed(text.parse().ok()?))
        } else {
            Literal::Integer(Packed(text.parse().ok()?))
        })
    }

    pub(super) fn constant(&mut self) -> Option<Expr> {
        let (start, depth) = (self.at, self.depth);
        let mut base = if self.skip(b"::") { ConstantBase::Root } else { ConstantBase::Lexical };
        loop {
            let word = Some(self.word()).filter(|word| matches!(word, [b'A'..=b'Z', ..]))?;
            (matches!(base, ConstantBase::Under(_)) || !matches!(word, b"BEGIN" | b"END")).then_some(())?;
            let constant = build::constant(self.since(start), base, Name::from_bytes(word));
            if !self.skip(b"::") {
                self.depth = depth;
                return Some(constant);
            }
            self.deepen()?;
            base = ConstantBase::Under(constant);
        }
    }

    /// Any arguments in parentheses, and any block.
    fn rest_of_call(&mut self, start: usize, mut call: Call) -> Option<Expr> {
        if self.skip(b"(") {
            let (arguments, pairs) = self.list(Some(b')'))?;
            call = Call { arguments: arguments.into(), ..call }.with_pairs(pairs);
        }
        let end = self.at;
        self.skip_spaces();
        let opening = self.at;
        if self.place != Place::Default && self.skip(b"{") {
            call.block = Some(self.block(opening, b"}")?);
        } else if matches!(self.place, Place::Class | Place::Block) && self.skip_keyword(b"do") {
            call.block = Some(self.block(opening, b"end")?);
        } else {
            self.at = end;
        }
        Some(cast_or_call(call, self.since(start)))
    }

    fn block(&mut self, start: usize, closer: &[u8]) -> Option<Box<BlockArgument>> {
        let statements = self.within(Place::Block, Self::statements)?;
        self.expect(closer)?;
        let span = self.since(start);
        let extent = statements.iter().map(|statement| statement.span).reduce(Span::cover);
        let body = extent.map_or_else(|| empty(span), |extent| build::sequence(extent, statements));
        Some(Box::new(BlockArgument::Literal(Block { span, parameters: Box::default(), body })))
    }

    /// Operands and then pairs, between commas, through the `closer`. Without one, it ends where no comma follows.
    fn list(&mut self, closer: Option<u8>) -> Option<(Vec<Expr>, Vec<Pair>)> {
        let (first, mut pairs) = (self.pending.len(), Vec::<Pair>::new());
        loop {
            self.skip_blanks()?;
            if Some(self.peek()) == closer {
                break;
            }
            let (key, is_label) = match self.label() {
                Some(label) => (label, true),
                None => (self.operand()?, false),
            };
            if is_label || self.skip(b" =>") {
                if closer.is_some() {
                    self.skip_blanks()?
                } else {
                    self.expect(b" ")?
                }
                (pairs.len() < MAX_LIST && pairs.iter().all(|pair| pair.key.kind != key.kind)).then_some(())?;
                pairs.push(Pair { key, value: self.operand()? });
            } else {
                pairs.is_empty().then_some(())?;
                self.pending.push(key);
            }
            if !self.skip(b",") {
                break;
            }
        }
        if let Some(closer) = closer {
            self.skip_blanks()?;
            self.expect(&[closer])?;
        }
        Some((self.pending.split_off(first), pairs))
    }

    /// `name:` or `"name":`, before a blank.
    fn label(&mut self) -> Option<Expr> {
        let start = self.at;
        let text = if matches!(self.peek(), b'"' | b'\'') { self.quoted() } else { self.called_name() };
        if let (Some(text), [b':', b' ' | b'\n' | b'\r', ..]) = (text, self.rest()) {
            self.at += 1;
            return Some(build::symbol(self.since(start), Name::from_bytes(text)));
        }
        self.at = start;
        None
    }
}
