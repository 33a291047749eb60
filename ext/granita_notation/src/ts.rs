//! The annotations of typed.rb, such as `#add / Integer -> Integer -> Integer`.

use crate::rbs::parser::{Parsed, method_name_length, word_length};
use crate::rbs::syntax::{
    Base, Block, Function, MethodType, Parameter, Path, Side, Type, TypeKind, TypeParameter, Word,
};
use crate::rbs::{Parser, SyntaxError};
use crate::{ParameterKind, Span};

#[derive(Clone, Debug, PartialEq)]
pub enum Annotation<'s> {
    /// `Owner#name[T] / A -> B`. Every parameter is required, or a rest.
    Method { owner: Option<Path<'s>>, side: Side, name: Word<'s>, ty: Box<MethodType<'s>> },
    /// `Owner#@name / Type`
    Variable { owner: Option<Path<'s>>, side: Side, name: Word<'s>, ty: Type<'s> },
    /// `type Name[T] super Parent[T], Other[T]`
    Type { name: Path<'s>, parameters: Vec<TypeParameter<'s>>, parents: Vec<(Path<'s>, Vec<Type<'s>>)> },
}

/// Reads the string that `ts` is given, which stands at `origin` in its file.
pub fn parse(text: &[u8], origin: u32) -> Result<Annotation<'_>, SyntaxError> {
    // To the parser, a `#` starts a comment.
    let mark = text.iter().position(|byte| !byte.is_ascii_alphanumeric() && !b"_: \t\n".contains(byte));
    match mark.filter(|&mark| b"#.".contains(&text[mark])) {
        Some(mark) => {
            let before = Parser::excerpt(&text[..mark], origin);
            let owner = if before.is_at_end() { None } else { Some(before.whole(|it| it.path("a class"))?) };
            let side = if text[mark] == b'#' { Side::Instance } else { Side::Singleton };
            Parser::excerpt(&text[mark + 1..], origin + mark as u32 + 1).whole(|parser| member(parser, owner, side))
        }
        None => Parser::excerpt(text, origin).whole(type_declaration),
    }
}

/// Reads the string that `cast` or `Class#call` is given.
pub fn parse_type(text: &[u8], origin: u32) -> Result<Type<'_>, SyntaxError> {
    Parser::excerpt(text, origin).whole(argument)
}

/// Whether a name can only be that of a type variable: a capital, and perhaps digits.
pub fn is_variable(name: &str) -> bool {
    matches!(name.as_bytes(), [b'A'..=b'Z', digits @ ..] if digits.iter().all(u8::is_ascii_digit))
}

fn member<'s>(parser: &mut Parser<'s, '_>, owner: Option<Path<'s>>, side: Side) -> Parsed<Annotation<'s>> {
    if let [b'@', name @ ..] = parser.unread() {
        let name = parser.take(1 + word_length(name));
        parser.expect("/", "`/`")?;
        return Ok(Annotation::Variable { owner, side, name, ty: ty(parser)? });
    }
    let name = match method_name_length(parser.unread()) {
        0 => return parser.fail("the name of a method"),
        length => parser.take(length),
    };
    let mut type_parameters = Vec::new();
    while parser.eat("[") {
        let variable = parser.path("a type variable")?;
        type_parameters.push(bounded(parser, Word { span: variable.span, text: variable.text })?);
    }
    parser.expect("/", "`/`")?;
    let ty = Box::new(MethodType { type_parameters, function: function(parser)? });
    Ok(Annotation::Method { owner, side, name, ty })
}

fn type_declaration<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Annotation<'s>> {
    if parser.eat_keyword("type").is_none() {
        return parser.fail("`#method`, `.method` or `type`");
    }
    let name = parser.path("the name of a class")?;
    let (mut parameters, mut own) = (Vec::new(), Vec::new());
    while parser.eat("[") {
        own.push(ty(parser)?);
        match own.last().map(|last| &last.kind) {
            Some(TypeKind::Named(path, arguments)) if arguments.is_empty() && !path.text.contains(':') => {
                parameters.push(bounded(parser, Word { span: path.span, text: path.text })?)
            }
            _ => parser.expect("]", "`]`")?,
        }
    }
    let mut parents = Vec::new();
    while if parents.is_empty() { parser.eat_keyword("super").is_some() } else { parser.eat(",") } {
        let (parent, mut given) = (parser.path("the name of a class")?, arguments(parser)?);
        // In `type Sum[Integer] super Monoid[T]`, the `T` is whatever `Sum` has in its place.
        for (argument, own) in given.iter_mut().zip(&own) {
            if let TypeKind::Named(path, _) = argument.kind
                && is_variable(path.text)
                && !parameters.iter().any(|parameter| parameter.name.text == path.text)
            {
                *argument = own.clone();
            }
        }
        parents.push((parent, given));
    }
    Ok(Annotation::Type { name, parameters, parents })
}

/// What follows the name in `[T < Upper]`.
fn bounded<'s>(parser: &mut Parser<'s, '_>, name: Word<'s>) -> Parsed<TypeParameter<'s>> {
    let (lower, upper) = bounds(parser)?;
    parser.expect("]", "`]`")?;
    Ok(TypeParameter { span: name.span, name, is_unchecked: false, variance: None, upper, lower, default: None })
}

fn bounds<'s>(parser: &mut Parser<'s, '_>) -> Parsed<(Option<Type<'s>>, Option<Type<'s>>)> {
    let upper = parser.eat("<").then(|| ty(parser)).transpose()?;
    Ok((parser.eat(">").then(|| ty(parser)).transpose()?, upper))
}

fn function<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Function<'s>> {
    let (start, mut parameters, mut block) = (parser.position(), Vec::new(), None);
    let mut has_arrow = parser.eat("->");
    loop {
        if block.is_none() && parser.eat("&") {
            let function = enclosed_function(parser)?;
            block = Some(Box::new(Block { span: function.span, is_optional: false, function }));
        } else {
            let mut ty = ty(parser)?;
            let kind = if parser.eat("...") { ParameterKind::Rest } else { ParameterKind::Required };
            if has_arrow && kind == ParameterKind::Required && (block.is_some() || !parser.sees("->")) {
                if ty.kind == TypeKind::Base(Base::Nil) {
                    ty.kind = TypeKind::Base(Base::Void);
                }
                let (span, parameters) = (parser.span_from(start), Some(parameters));
                return Ok(Function { span, parameters, receiver: None, block, result: ty });
            }
            parameters.push(Parameter { span: ty.span, kind, name: None, ty });
        }
        parser.expect("->", "`->`")?;
        has_arrow = true;
    }
}

fn enclosed_function<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Function<'s>> {
    parser.expect("(", "`(`")?;
    let function = parser.nested(function)?;
    parser.expect(")", "`->` or `)`")?;
    Ok(function)
}

fn ty<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Type<'s>> {
    let start = parser.position();
    if parser.sees("[") {
        return parser.nested(bracketed);
    }
    let kind = if parser.sees("(") { TypeKind::Proc(Box::new(enclosed_function(parser)?)) } else { named(parser)? };
    Ok(Type { span: parser.span_from(start), kind })
}

fn named<'s>(parser: &mut Parser<'s, '_>) -> Parsed<TypeKind<'s>> {
    if parser.eat_keyword("unit").is_some() {
        return Ok(TypeKind::Base(Base::Nil));
    }
    let before = parser.clone();
    let path = parser.path("a type")?;
    if !path.last().starts_with(|first: char| first.is_ascii_uppercase()) {
        return before.fail("a type");
    }
    Ok(of_class(path, arguments(parser)?))
}

/// The type that a class's name stands for.
pub fn of_class<'s>(path: Path<'s>, arguments: Vec<Type<'s>>) -> TypeKind<'s> {
    let untyped = Type { span: Span::default(), kind: TypeKind::Base(Base::Untyped) };
    match (path.text, arguments.len()) {
        ("Boolean", 0) => TypeKind::Base(Base::Bool),
        ("Pair", 0) => TypeKind::Tuple(vec![untyped; 2]),
        ("Pair", 2) => TypeKind::Tuple(arguments),
        _ => TypeKind::Named(path, arguments),
    }
}

fn arguments<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Vec<Type<'s>>> {
    let mut arguments = Vec::new();
    while parser.sees("[") {
        arguments.push(parser.nested(bracketed)?);
    }
    Ok(arguments)
}

fn bracketed<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Type<'s>> {
    parser.expect("[", "`[`")?;
    let inner = argument(parser)?;
    parser.expect("]", "`]`")?;
    Ok(inner)
}

/// A variable's bound counts where the variable is declared, and may be repeated here.
fn argument<'s>(parser: &mut Parser<'s, '_>) -> Parsed<Type<'s>> {
    let start = parser.position();
    let known = (!parser.eat("?")).then(|| ty(parser)).transpose()?;
    let (lower, upper) = bounds(parser)?;
    let kind = TypeKind::Wildcard { lower: lower.map(Box::new), upper: upper.map(Box::new) };
    Ok(known.unwrap_or(Type { span: parser.span_from(start), kind }))
}

#[cfg(test)]
mod tests {
    use super::{Annotation, parse};

    #[test]
    fn tells_a_method_s_name_from_the_marks_around_it() {
        for (text, expected) in [("#/ / A -> A", "/"), ("#[][T] / -> [T]", "[]"), ("A::B.b? / -> unit", "b?")] {
            assert!(matches!(parse(text.as_bytes(), 0), Ok(Annotation::Method { name, .. }) if name.text == expected));
        }
    }

    #[test]
    fn says_where_it_stopped() {
        let deep = format!("#a / -> {}", "[".repeat(10_000));
        for (text, start, expected) in [
            ("#a / Integer", 12, "`->`"),
            ("#a Integer -> A", 3, "`/`"),
            ("#a / A... -> A...", 17, "`->`"),
            ("#a / &(-> A) -> A -> A", 18, "nothing more"),
            ("#a / -> dynamic", 8, "a type"),
            ("a / -> A", 0, "`#method`, `.method` or `type`"),
            (&deep, 108, "less nesting"),
        ] {
            let error = parse(text.as_bytes(), 0).unwrap_err();
            assert_eq!((error.span.start, error.expected), (start, expected), "{text}");
        }
    }
}
