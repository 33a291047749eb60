//! The declarations of an `.rbs` file.

use super::{BRACKET, Parsed, Parser, method_name_length, word_length};
use crate::rbs::syntax::{Attribute, Declaration, Method, Namespace, NamespaceKind, Overloads, Path, Side, Word};

impl<'s> Parser<'s, '_> {
    pub fn file(&mut self) -> Parsed<Vec<Declaration<'s>>> {
        let mut declarations = Vec::new();
        while !self.is_at_end() {
            declarations.extend(self.declaration()?);
        }
        Ok(declarations)
    }

    /// What follows `type`.
    pub fn type_alias(&mut self) -> Parsed<Declaration<'s>> {
        let name = self.path("the name of a type alias")?;
        let type_parameters = self.any_type_parameters()?;
        self.expect("=", "`=`")?;
        Ok(Declaration::TypeAlias { name, type_parameters, ty: self.ty()? })
    }

    /// Visibility is read, and gives nothing.
    fn declaration(&mut self) -> Parsed<Option<Declaration<'s>>> {
        let is_pure = self.annotations()?;
        let text = self.unread();
        let length = match text {
            [b'$' | b'@', ..] => return self.variable(Side::Instance).map(Some),
            [b'A'..=b'Z' | b':', ..] => return self.constant().map(Some),
            _ => word_length(text),
        };
        let before = self.clone();
        let keyword = self.take(length);
        Ok(Some(match keyword.text {
            "def" => Declaration::Method(self.method(is_pure)?),
            "attr_reader" => Declaration::Attribute(self.attribute(true, false)?),
            "attr_writer" => Declaration::Attribute(self.attribute(false, true)?),
            "attr_accessor" => Declaration::Attribute(self.attribute(true, true)?),
            "alias" => {
                let (side, name) = self.sided_name()?;
                Declaration::Alias { side, name, original: self.sided_name()?.1 }
            }
            "include" | "extend" | "prepend" => {
                let module = self.path("the name of a module")?;
                Declaration::Mixin { keyword, module, arguments: self.any_type_arguments()? }
            }
            "class" => self.namespace(NamespaceKind::Class)?,
            "module" => self.namespace(NamespaceKind::Module)?,
            "interface" => self.namespace(NamespaceKind::Interface)?,
            "type" => self.type_alias()?,
            "self" if self.eat(".") => self.variable(Side::Singleton)?,
            "public" | "private" => return Ok(None),
            "use" => self.use_clauses()?,
            _ => return before.fail("a declaration"),
        }))
    }

    /// Whether `%a{pure}` is among them.
    fn annotations(&mut self) -> Parsed<bool> {
        let mut is_pure = false;
        while let [b'%', b'a', open, text @ ..] = self.unread() {
            let close = match open {
                b'{' => b'}',
                b'(' => b')',
                b'[' => b']',
                b'<' => b'>',
                other => *other,
            };
            let Some(length) = memchr::memchr(close, text) else { return self.fail("the end of the annotation") };
            is_pure |= &text[..length] == b"pure";
            self.take(length + 4);
        }
        Ok(is_pure)
    }

    fn use_clauses(&mut self) -> Parsed<Declaration<'s>> {
        let mut clauses = Vec::new();
        loop {
            let is_in_clause = |byte: &&u8| !byte.is_ascii_whitespace() && **byte != b',';
            let Word { span, text } = self.take(self.unread().iter().take_while(is_in_clause).count());
            let alias = self.eat_keyword("as").map(|_| self.path("a name")).transpose()?;
            clauses.push((Path { span, text }, alias));
            if !self.eat(",") {
                return Ok(Declaration::Use(clauses));
            }
        }
    }

    fn namespace(&mut self, kind: NamespaceKind) -> Parsed<Declaration<'s>> {
        let name = self.path("a name")?;
        if self.eat("=") {
            return Ok(Declaration::ClassAlias { name, target: self.path("a name")? });
        }
        let type_parameters = self.any_type_parameters()?;
        let (mut superclass, mut superclass_arguments, mut self_types) = (None, Vec::new(), Vec::new());
        if self.eat("<") {
            superclass = Some(self.path("the name of a class")?);
            superclass_arguments = self.any_type_arguments()?;
        } else if !self.sees("::") && self.eat(":") {
            self_types = self.self_types()?;
        }
        let mut members = Vec::new();
        while self.eat_keyword("end").is_none() {
            members.extend(self.nested(Self::declaration)?);
        }
        Ok(Declaration::Namespace(Namespace {
            kind,
            name,
            type_parameters,
            superclass,
            superclass_arguments,
            self_types,
            members,
        }))
    }

    fn self_types(&mut self) -> Parsed<Vec<Path<'s>>> {
        let mut paths = Vec::new();
        loop {
            paths.push(self.path("the name of a class or interface")?);
            if self.eat("[") {
                self.list(BRACKET, Self::ty)?;
            }
            if !self.eat(",") {
                return Ok(paths);
            }
        }
    }

    fn constant(&mut self) -> Parsed<Declaration<'s>> {
        let name = self.path("the name of a constant")?;
        self.expect(":", "`:`")?;
        Ok(Declaration::Constant { name, ty: self.ty()? })
    }

    fn variable(&mut self, side: Side) -> Parsed<Declaration<'s>> {
        let length = match self.unread() {
            [b'@', b'@', name @ ..] | [b'$', b'-', name @ ..] => 2 + word_length(name),
            [b'@', name @ ..] => 1 + word_length(name),
            [b'$', name @ ..] => 1 + word_length(name).max(1),
            _ => return self.fail("the name of a variable"),
        };
        let name = self.take(length);
        self.expect(":", "`:`")?;
        Ok(Declaration::Variable { name, side, ty: self.ty()? })
    }

    fn method(&mut self, is_pure: bool) -> Parsed<Method<'s>> {
        let (side, name) = self.sided_name()?;
        self.expect(":", "`:`")?;
        let (origin, text) = (self.position(), self.unread());
        let (length, next) = skim_overloads(text);
        self.rest.start += next as u32;
        self.skip_blanks();
        Ok(Method { name, side, is_pure, text: &text[..length], origin })
    }

    fn overloads(&mut self) -> Parsed<Overloads<'s>> {
        let mut types = Vec::new();
        loop {
            self.annotations()?;
            let is_partial = self.eat("...");
            if !is_partial {
                types.push(self.method_type()?);
            }
            if is_partial || !self.eat("|") {
                return Ok(Overloads { types, is_partial });
            }
        }
    }

    fn attribute(&mut self, reads: bool, writes: bool) -> Parsed<Attribute<'s>> {
        let (side, name) = self.sided_name()?;
        let has_other_variable = self.eat("(");
        if has_other_variable {
            if let [b'@', variable @ ..] = self.unread() {
                self.take(1 + word_length(variable));
            }
            self.expect(")", "`)`")?;
        }
        self.expect(":", "`:`")?;
        Ok(Attribute { name, side, reads, writes, has_other_variable, ty: self.ty()? })
    }

    fn sided_name(&mut self) -> Parsed<(Side, Word<'s>)> {
        let side = if self.eat("self.") {
            Side::Singleton
        } else if self.eat("self?.") {
            Side::Both
        } else {
            Side::Instance
        };
        let name = match self.unread() {
            [b'`', next, ..] if *next != b':' && !next.is_ascii_whitespace() => self.quoted(0)?,
            text => match method_name_length(text) {
                0 => return self.fail("the name of a method"),
                length => self.take(length),
            },
        };
        Ok((side, name))
    }
}

impl<'s> Method<'s> {
    pub fn overloads(&self) -> Parsed<Overloads<'s>> {
        Parser::excerpt(self.text, self.origin).whole(Parser::overloads)
    }
}

/// Where the types of a method end and the next declaration starts, going by how lines start. Few are ever parsed.
fn skim_overloads(text: &[u8]) -> (usize, usize) {
    let (mut length, mut start) = (0, 0);
    for end in memchr::memchr_iter(b'\n', text).chain([text.len()]) {
        let line = text[start..end].trim_ascii_start();
        if !matches!(line, [] | [b'#', ..]) {
            let is_unfinished = matches!(text[..length].last(), None | Some(b'|' | b',' | b'(' | b'{' | b'[' | b'>'));
            if (!is_unfinished || line.starts_with(b"def ")) && starts_declaration(line) {
                return (length, start);
            }
            let comment = memchr::memchr_iter(b'#', line).find(|&mark| line[mark - 1] == b' ');
            let code = line[..comment.unwrap_or(line.len())].trim_ascii_end();
            length = end - line.len() + code.len();
            if code.ends_with(b" end") {
                return (length - "end".len(), length - "end".len());
            }
        }
        start = end + 1;
    }
    (length, text.len())
}

/// Any other line that follows a complete type goes on with an operator or a bracket.
fn starts_declaration(line: &[u8]) -> bool {
    matches!(line, [b'a'..=b'z' | b'A'..=b'Z' | b'@' | b'$' | b'%', ..] | [b':', b':', ..])
}
