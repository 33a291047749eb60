//! The types of methods, procs and blocks.

use super::{PARENTHESIS, Parsed, Parser, quoted_length, word_length};
use crate::ParameterKind;
use crate::rbs::syntax::{Block, Function, MethodType, Parameter, Type, Word};

impl<'s> Parser<'s, '_> {
    pub fn method_type(&mut self) -> Parsed<MethodType<'s>> {
        Ok(MethodType { type_parameters: self.any_type_parameters()?, function: self.function()? })
    }

    pub(super) fn function(&mut self) -> Parsed<Function<'s>> {
        let start = self.position();
        let parameters = self.parameters()?;
        let receiver = self.receiver()?;
        let block = self.nested(Self::block)?;
        self.expect("->", "`->`")?;
        let result = self.tight_type()?;
        Ok(Function { span: self.span_from(start), parameters, receiver, block, result })
    }

    /// The `name` of `name:`, if that is next.
    pub(super) fn label(&mut self) -> Parsed<Option<Word<'s>>> {
        let text = self.unread();
        let is_quoted = matches!(text, [b'`' | b'"' | b'\'', ..]);
        let length = match word_length(text) {
            0 if is_quoted => quoted_length(text).unwrap_or(0),
            length => length + usize::from(length > 0 && matches!(text.get(length), Some(b'?' | b'!'))),
        };
        let after = text[length..].trim_ascii_start();
        if length == 0 || !after.starts_with(b":") || after.starts_with(b"::") {
            return Ok(None);
        }
        let label = if is_quoted { self.quoted(0)? } else { self.take(length) };
        self.take(1);
        Ok(Some(label))
    }

    fn parameters(&mut self) -> Parsed<Option<Vec<Parameter<'s>>>> {
        if !self.eat("(") {
            return Ok(Some(Vec::new()));
        }
        let mut ahead = self.clone();
        if ahead.eat("?") && ahead.eat(")") {
            *self = ahead;
            return Ok(None);
        }
        let mut follows_keyword = false;
        let parameter = |parser: &mut Self| {
            let parameter = parser.parameter(follows_keyword)?;
            follows_keyword = parameter.kind.is_keyword();
            Ok(parameter)
        };
        self.list(PARENTHESIS, parameter).map(Some)
    }

    fn parameter(&mut self, follows_keyword: bool) -> Parsed<Parameter<'s>> {
        let start = self.position();
        let (kind, keyword) = if self.eat("**") {
            (ParameterKind::KeywordRest, None)
        } else if self.eat("*") {
            (ParameterKind::Rest, None)
        } else {
            match (self.eat("?"), self.label()?) {
                (false, None) => (ParameterKind::Required, None),
                (true, None) => (ParameterKind::Optional, None),
                (false, label) => (ParameterKind::Keyword, label),
                (true, label) => (ParameterKind::OptionalKeyword, label),
            }
        };
        if follows_keyword && kind.is_positional() {
            return self.fail("a keyword parameter");
        }
        let ty = self.ty()?;
        let variable = match word_length(self.unread()) {
            0 if self.sees("`") => Some(self.quoted(0)?),
            0 => None,
            length => Some(self.take(length)),
        };
        Ok(Parameter { span: self.span_from(start), kind, name: keyword.or(variable), ty })
    }

    fn receiver(&mut self) -> Parsed<Option<Type<'s>>> {
        if !self.eat("[") {
            return Ok(None);
        }
        self.expect("self", "`self:`")?;
        self.expect(":", "`:`")?;
        let ty = self.ty()?;
        self.expect("]", "`]`")?;
        Ok(Some(ty))
    }

    fn block(&mut self) -> Parsed<Option<Box<Block<'s>>>> {
        let start = self.position();
        let is_optional = self.eat("?");
        if !is_optional && !self.sees("{") {
            return Ok(None);
        }
        self.expect("{", "`{`")?;
        let function = self.function()?;
        self.expect("}", "`}`")?;
        Ok(Some(Box::new(Block { span: self.span_from(start), is_optional, function })))
    }
}
