//! Gives Ruby what `granita_notation` parses, as nested arrays that each start with a tag.
//! `lib/granita/enforcement` reads them.

use granita_notation::rbs::syntax::{
    Base, Declaration, Function, Literal, MethodType, Path, Side, Type, TypeKind, TypeParameter, unescape,
};
use granita_notation::rbs::{self, Parser, SyntaxError, Uses};
use granita_notation::{ParameterKind, ts};
use magnus::{Error, IntoValue, Object, RArray, RModule, RString, Ruby, Symbol, Value, function};

/// Parsing makes no Ruby object, so nothing can raise or move before it is over.
enum Tree {
    Nil,
    Flag(bool),
    Number(i64),
    Tag(&'static str),
    Text(String),
    List(Vec<Tree>),
}

macro_rules! node {
    ($tag:expr $(, $part:expr)*) => { Tree::List(vec![Tree::Tag($tag) $(, $part)*]) };
}

pub fn init(native: RModule) -> Result<(), Error> {
    native.define_singleton_method("parse_notation", function!(parse_notation, 2))
}

/// A fault gives `[:malformed, offset, expected]`.
fn parse_notation(ruby: &Ruby, rule: Symbol, text: RString) -> Result<Value, Error> {
    // SAFETY: the bytes are copied before Ruby runs again.
    let text = unsafe { text.as_slice() }.to_vec();
    let (writer, parser) = (Writer::default(), Parser::excerpt(&text, 0));
    let parsed = match &*rule.name()? {
        "method" => parser.whole(Parser::method_type).map(|it| writer.method_type(&it)),
        "type" => parser.whole(Parser::ty).map(|it| writer.ty(&it)),
        "variables" => parser.whole(Parser::type_parameters).map(|it| writer.variables(&it)),
        "ts" => ts::parse(&text, 0).map(|it| writer.annotation(&it)),
        "builtins" => file(rbs::BUILTINS.as_bytes()),
        _ => file(&text),
    };
    let fault = |error: SyntaxError| node!("malformed", Tree::Number(error.span.start.into()), string(error.expected));
    parsed.unwrap_or_else(fault).to_ruby(ruby)
}

fn file(text: &[u8]) -> Result<Tree, SyntaxError> {
    let declarations = rbs::parse_file(text)?;
    Writer { uses: Uses::of(&declarations) }.declarations(&declarations)
}

impl Tree {
    fn to_ruby(&self, ruby: &Ruby) -> Result<Value, Error> {
        Ok(match self {
            Self::Nil => ().into_value_with(ruby),
            Self::Flag(flag) => flag.into_value_with(ruby),
            Self::Number(number) => number.into_value_with(ruby),
            Self::Tag(tag) => ruby.sym_new(*tag).into_value_with(ruby),
            Self::Text(text) => text.as_str().into_value_with(ruby),
            Self::List(parts) => {
                let array: RArray = ruby.ary_new_capa(parts.len());
                parts.iter().try_for_each(|part| array.push(part.to_ruby(ruby)?))?;
                array.into_value_with(ruby)
            }
        })
    }
}

fn string(text: &str) -> Tree {
    Tree::Text(text.to_owned())
}

fn list<T>(items: impl IntoIterator<Item = T>, write: impl FnMut(T) -> Tree) -> Tree {
    Tree::List(items.into_iter().map(write).collect())
}

fn maybe<T>(item: Option<T>, write: impl FnOnce(T) -> Tree) -> Tree {
    item.map_or(Tree::Nil, write)
}

/// For each method that a declaration stands for, whether it is a singleton method.
fn sides(side: Side) -> Tree {
    let sides = [(false, side != Side::Singleton), (true, side != Side::Instance)];
    list(sides.into_iter().filter(|side| side.1), |side| Tree::Flag(side.0))
}

#[derive(Default)]
struct Writer<'s> {
    uses: Uses<'s>,
}

impl Writer<'_> {
    fn declarations(&self, declarations: &[Declaration<'_>]) -> Result<Tree, SyntaxError> {
        let written = declarations.iter().map(|declaration| self.declaration(declaration));
        Ok(Tree::List(written.filter_map(Result::transpose).collect::<Result<_, _>>()?))
    }

    fn declaration(&self, declaration: &Declaration<'_>) -> Result<Option<Tree>, SyntaxError> {
        Ok(Some(match declaration {
            Declaration::Namespace(it) => {
                let (variables, members) = (self.variables(&it.type_parameters), self.declarations(&it.members)?);
                node!("namespace", string(it.name.text), variables, members)
            }
            Declaration::TypeAlias { name, type_parameters, ty } => {
                node!("type_alias", string(name.text), self.variables(type_parameters), self.ty(ty))
            }
            Declaration::Method(it) => {
                let overloads = list(&it.overloads()?.types, |overload| self.method_type(overload));
                node!(
                    "method",
                    string(it.name.text),
                    sides(it.side),
                    Tree::Number(it.name.span.start.into()),
                    overloads
                )
            }
            Declaration::Attribute(it) => {
                let (offset, reads, writes) = (it.name.span.start.into(), Tree::Flag(it.reads), Tree::Flag(it.writes));
                let (name, ty) = (string(it.name.text), self.ty(&it.ty));
                node!("attribute", name, sides(it.side), Tree::Number(offset), ty, reads, writes)
            }
            Declaration::Mixin { module, .. } => node!("mixin", self.path(*module)),
            _ => return Ok(None),
        }))
    }

    fn annotation(&self, annotation: &ts::Annotation<'_>) -> Tree {
        match annotation {
            ts::Annotation::Method { owner, side, name, ty } => {
                let (owner, is_singleton) = (maybe(*owner, |it| string(it.text)), *side == Side::Singleton);
                node!("method", owner, Tree::Flag(is_singleton), string(name.text), self.method_type(ty))
            }
            ts::Annotation::Type { parameters, .. } => node!("type", self.variables(parameters)),
            ts::Annotation::Variable { .. } => node!("variable"),
        }
    }

    /// Pairs of a name and an upper bound.
    fn variables(&self, variables: &[TypeParameter<'_>]) -> Tree {
        list(variables, |it| Tree::List(vec![string(it.name.text), maybe(it.upper.as_ref(), |upper| self.ty(upper))]))
    }

    fn method_type(&self, method: &MethodType<'_>) -> Tree {
        node!("overload", self.variables(&method.type_parameters), self.function(&method.function))
    }

    /// The kinds of the parameters are those of `Method#parameters`.
    fn function(&self, function: &Function<'_>) -> Tree {
        let parameters = maybe(function.parameters.as_ref(), |parameters| {
            list(parameters, |it| {
                let kind = match it.kind {
                    ParameterKind::Optional => "opt",
                    ParameterKind::Rest => "rest",
                    ParameterKind::Keyword => "keyreq",
                    ParameterKind::OptionalKeyword => "key",
                    ParameterKind::KeywordRest => "keyrest",
                    _ => "req",
                };
                node!(kind, maybe(it.name, |name| string(name.text)), self.ty(&it.ty))
            })
        });
        let block = maybe(function.block.as_ref(), |block| {
            let proc = self.function(&block.function);
            if block.is_optional { node!("optional", proc) } else { proc }
        });
        node!("proc", parameters, block, self.ty(&function.result))
    }

    fn path(&self, path: Path<'_>) -> Tree {
        list(self.uses.candidates(path), Tree::Text)
    }

    fn ty(&self, ty: &Type<'_>) -> Tree {
        let all = |types: &[Type<'_>]| list(types, |ty| self.ty(ty));
        match &ty.kind {
            TypeKind::Base(base) => node!(match base {
                Base::Bool => "bool",
                Base::Bot => "bot",
                Base::False => "false",
                Base::Nil => "nil",
                Base::True => "true",
                Base::Class | Base::Instance | Base::SelfType | Base::Top | Base::Untyped | Base::Void => "untyped",
            }),
            TypeKind::Named(path, arguments) => node!("name", self.path(*path), all(arguments)),
            TypeKind::Singleton(path, _) => node!("singleton", self.path(*path)),
            TypeKind::Literal(Literal::Integer(Some(value))) => node!("literal", Tree::Number(*value)),
            TypeKind::Literal(Literal::Integer(None)) => node!("name", list(["::Integer"], string), all(&[])),
            TypeKind::Literal(Literal::String(text)) => node!("literal", Tree::Text(unescape(text))),
            TypeKind::Literal(Literal::Symbol(text)) => node!("symbol", Tree::Text(unescape(text))),
            TypeKind::Union(members) => node!("union", all(members)),
            TypeKind::Intersection(members) => node!("intersection", all(members)),
            TypeKind::Optional(inner) => node!("optional", self.ty(inner)),
            TypeKind::Tuple(elements) => node!("tuple", all(elements)),
            TypeKind::Record(fields) => node!(
                "record",
                list(fields, |it| Tree::List(vec![self.ty(&it.key), self.ty(&it.value), Tree::Flag(it.is_optional)]))
            ),
            TypeKind::Proc(function) => self.function(function),
            TypeKind::Wildcard { upper, .. } => upper.as_ref().map_or(node!("untyped"), |upper| self.ty(upper)),
        }
    }
}
