//! Types and type parameters.

use super::{BRACE, BRACKET, Parsed, Parser, method_name_length, word_length};
use crate::rbs::syntax::{Base, Field, Literal, Type, TypeKind, TypeParameter};

impl<'s> Parser<'s, '_> {
    pub fn ty(&mut self) -> Parsed<Type<'s>> {
        self.joined("|", TypeKind::Union, |parser| parser.joined("&", TypeKind::Intersection, Self::tight_type))
    }

    /// `[unchecked out A < Upper > Lower = Default, B]`
    pub fn type_parameters(&mut self) -> Parsed<Vec<TypeParameter<'s>>> {
        self.expect("[", "`[`")?;
        self.list(BRACKET, Self::type_parameter)
    }

    pub(super) fn any_type_parameters(&mut self) -> Parsed<Vec<TypeParameter<'s>>> {
        if self.sees("[") { self.type_parameters() } else { Ok(Vec::new()) }
    }

    pub(super) fn any_type_arguments(&mut self) -> Parsed<Vec<Type<'s>>> {
        if !self.eat("[") {
            return Ok(Vec::new());
        }
        if self.sees("]") { self.fail("a type") } else { self.list(BRACKET, Self::ty) }
    }

    /// A type in which any `|` or `&` is enclosed, as a result must be: there `|` starts the next overload.
    pub(super) fn tight_type(&mut self) -> Parsed<Type<'s>> {
        let start = self.position();
        let ty = self.nested(Self::simple_type)?;
        if !self.eat("?") {
            return Ok(ty);
        }
        Ok(Type { span: self.span_from(start), kind: TypeKind::Optional(Box::new(ty)) })
    }

    fn joined(
        &mut self,
        operator: &str,
        join: fn(Vec<Type<'s>>) -> TypeKind<'s>,
        operand: impl Fn(&mut Self) -> Parsed<Type<'s>>,
    ) -> Parsed<Type<'s>> {
        let start = self.position();
        let first = operand(self)?;
        if !self.sees(operator) {
            return Ok(first);
        }
        let mut operands = vec![first];
        while self.eat(operator) {
            operands.push(operand(self)?);
        }
        Ok(Type { span: self.span_from(start), kind: join(operands) })
    }

    fn simple_type(&mut self) -> Parsed<Type<'s>> {
        let start = self.position();
        let kind = if self.eat("(") {
            let ty = self.ty()?;
            self.expect(")", "`)`")?;
            return Ok(ty);
        } else if self.eat("[") {
            TypeKind::Tuple(self.list(BRACKET, Self::ty)?)
        } else if self.eat("{") {
            TypeKind::Record(self.list(BRACE, Self::field)?)
        } else if self.eat("^") {
            TypeKind::Proc(Box::new(self.function()?))
        } else if let Some(literal) = self.literal()? {
            TypeKind::Literal(literal)
        } else {
            self.named_type()?
        };
        Ok(Type { span: self.span_from(start), kind })
    }

    fn named_type(&mut self) -> Parsed<TypeKind<'s>> {
        if self.eat_keyword("singleton").is_some() {
            self.expect("(", "`(`")?;
            let class = self.path("the name of a class")?;
            self.expect(")", "`)`")?;
            return Ok(TypeKind::Singleton(class, self.any_type_arguments()?));
        }
        let path = self.path("a type")?;
        Ok(TypeKind::Base(match path.text {
            "bool" => Base::Bool,
            "bot" => Base::Bot,
            "class" => Base::Class,
            "false" => Base::False,
            "instance" => Base::Instance,
            "nil" => Base::Nil,
            "self" => Base::SelfType,
            "top" => Base::Top,
            "true" => Base::True,
            "untyped" | "__todo__" => Base::Untyped,
            "void" => Base::Void,
            _ => return Ok(TypeKind::Named(path, self.any_type_arguments()?)),
        }))
    }

    fn literal(&mut self) -> Parsed<Option<Literal<'s>>> {
        let length = match self.unread() {
            [b'"' | b'\'', ..] => return Ok(Some(Literal::String(self.quoted(0)?.text))),
            [b':', b'"' | b'\'', ..] => return Ok(Some(Literal::Symbol(self.quoted(1)?.text))),
            [b':', b':', ..] => return Ok(None),
            [b':', name @ ..] => {
                let sigils = name.iter().take_while(|byte| matches!(byte, b'@' | b'$')).count();
                1 + sigils + method_name_length(&name[sigils..])
            }
            _ => return Ok(self.integer()),
        };
        if length == 1 {
            return Ok(None);
        }
        Ok(Some(Literal::Symbol(self.take(length).text.trim_start_matches(':'))))
    }

    fn integer(&mut self) -> Option<Literal<'s>> {
        let text = self.unread();
        let sign = usize::from(matches!(text, [b'+' | b'-', ..]));
        text.get(sign).filter(|first| first.is_ascii_digit())?;
        let digits = self.take(sign + word_length(&text[sign..])).text;
        Some(Literal::Integer(digits.replace('_', "").parse().ok()))
    }

    fn field(&mut self) -> Parsed<Field<'s>> {
        let is_optional = self.eat("?");
        let key = match self.label()? {
            Some(label) => Type { span: label.span, kind: TypeKind::Literal(Literal::Symbol(label.text)) },
            None => {
                let key = self.nested(Self::simple_type)?;
                self.expect("=>", "`=>`")?;
                key
            }
        };
        Ok(Field { is_optional, key, value: self.ty()? })
    }

    fn type_parameter(&mut self) -> Parsed<TypeParameter<'s>> {
        let start = self.position();
        let is_unchecked = self.eat_keyword("unchecked").is_some();
        let variance = self.eat_keyword("in").or_else(|| self.eat_keyword("out"));
        if !self.unread().first().is_some_and(u8::is_ascii_uppercase) {
            return self.fail("the name of a type parameter");
        }
        let name = self.take(word_length(self.unread()));
        let mut upper = self.type_after("<")?;
        let lower = self.type_after(">")?;
        if upper.is_none() {
            upper = self.type_after("<")?;
        }
        let default = self.type_after("=")?;
        Ok(TypeParameter { span: self.span_from(start), name, is_unchecked, variance, upper, lower, default })
    }

    fn type_after(&mut self, symbol: &str) -> Parsed<Option<Type<'s>>> {
        self.eat(symbol).then(|| self.ty()).transpose()
    }
}
