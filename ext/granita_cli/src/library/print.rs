//! Writes a library as an RBI file. Classes nest as their names do, so that a copied sig finds its constants.

use std::collections::BTreeMap;

use granita_syntax::outline::Visibility;
use granita_syntax::tree::ParameterKind;

use super::{Constant, Kind, Library, Method, Module, Parameter, TOP_LEVEL, join, split};

enum Member<'a> {
    Module(&'a Module, Kind),
    Constant(&'a Constant),
}

struct Printer<'a> {
    /// For each class that is written, what stands in it, by full name. The top level is the empty name.
    members: BTreeMap<&'a str, BTreeMap<String, Member<'a>>>,
    /// Gives the comment that ends a method's line.
    remark: &'a dyn Fn(&Method) -> Option<String>,
    text: String,
    depth: usize,
    wants_gap: bool,
    is_at_opening: bool,
}

impl Library {
    /// Leaves out the methods and mixins of the modules whose kind is not known.
    pub fn print(&self, header: &str, remark: &dyn Fn(&Method) -> Option<String>) -> String {
        let mut members: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
        for (path, module) in &self.modules {
            if let Some(kind) = module.kind.filter(|_| path != TOP_LEVEL || module.has_behavior()) {
                members.entry(self.home_of(path)).or_default().insert(path.clone(), Member::Module(module, kind));
            }
            for (name, constant) in &module.constants {
                let path = join(path, name);
                members.entry(self.home_of(&path)).or_default().insert(path, Member::Constant(constant));
            }
        }
        let text = header.to_owned();
        let mut printer = Printer { members, remark, text, depth: 0, wants_gap: true, is_at_opening: false };
        printer.members_of("");
        printer.text
    }

    /// The nearest class around `path` that is written.
    fn home_of(&self, path: &str) -> &str {
        let owners = std::iter::successors(Some(split(path).0), |owner| Some(split(owner).0));
        let mut found = owners.take_while(|owner| *owner != TOP_LEVEL).filter_map(|it| self.modules.get_key_value(it));
        found.find(|(_, module)| module.kind.is_some()).map_or("", |(path, _)| path)
    }
}

impl Module {
    fn has_behavior(&self) -> bool {
        let lists = [&self.includes, &self.extends, &self.class_methods, &self.statements, &self.enum_values];
        !(self.methods.is_empty() && self.fields.is_empty() && lists.iter().all(|list| list.is_empty()))
    }
}

impl Method {
    /// Its parameters, each with a name that a sig can give a type to.
    pub fn named_parameters(&self) -> Vec<Parameter> {
        let mut named: Vec<Parameter> = Vec::new();
        let has_block = self.parameters.iter().any(|parameter| parameter.kind == ParameterKind::Block);
        let block = (self.uses_block && !has_block).then(|| Parameter::new(ParameterKind::Block, "block"));
        for (index, mut parameter) in self.parameters.iter().cloned().chain(block).enumerate() {
            let name = parameter.name.as_str();
            let is_keyword = matches!(parameter.kind, ParameterKind::Keyword | ParameterKind::OptionalKeyword);
            let is_local =
                name.starts_with(|first: char| !first.is_uppercase()) && !granita_syntax::is_reserved(name.as_bytes());
            if !(is_keyword || is_local && super::is_word(name)) || named.iter().any(|other| other.name == name) {
                parameter.name = format!("_arg{index}");
            }
            named.push(parameter);
        }
        named
    }
}

impl Printer<'_> {
    fn members_of(&mut self, owner: &str) {
        for (path, member) in self.members.remove(owner).unwrap_or_default() {
            let name = path[owner.len()..].trim_start_matches(':');
            match member {
                Member::Module(module, kind) => self.module(&path, name, module, kind),
                Member::Constant(Constant::Value(ty)) => self.line(&format!("{name} = T.let(T.unsafe(nil), {ty})")),
                Member::Constant(Constant::Alias(code) | Constant::Written(code)) => {
                    self.line(&format!("{name} = {code}"))
                }
            }
        }
    }

    fn module(&mut self, path: &str, name: &str, module: &Module, kind: Kind) {
        let head = match (kind, &module.superclass) {
            (Kind::Module, _) => format!("module {name}"),
            (Kind::Class, None) => format!("class {name}"),
            (Kind::Class, Some(superclass)) => format!("class {name} < {superclass}"),
        };
        if !module.has_behavior() && !self.members.contains_key(path) {
            return self.line(&format!("{head}; end"));
        }
        self.block(&head, |printer| {
            let class_methods = if kind == Kind::Module { &module.class_methods[..] } else { &[] };
            let mixins = [
                ("include", &module.includes[..]),
                ("extend", &module.extends),
                ("mixes_in_class_methods", class_methods),
            ];
            for (call, names) in mixins {
                names.iter().for_each(|name| printer.line(&format!("{call} {name}")));
            }
            module.statements.iter().for_each(|code| printer.line(code));
            printer.gap();
            if !module.enum_values.is_empty() {
                printer.block("enums do", |it| {
                    module.enum_values.iter().for_each(|name| it.line(&format!("{name} = new")))
                });
            }
            printer.members_of(path);
            printer.side(module, false);
            if module.methods.keys().chain(module.fields.keys()).any(|key| key.0) {
                printer.block("class << self", |printer| printer.side(module, true));
            }
        });
    }

    fn side(&mut self, module: &Module, is_singleton: bool) {
        let fields: Vec<_> = module.fields.iter().filter(|(key, _)| key.0 == is_singleton).collect();
        if !fields.is_empty() {
            self.block("def __fields", |printer| {
                fields.iter().for_each(|((_, name), ty)| printer.line(&format!("{name} = T.let(T.unsafe(nil), {ty})")));
            });
        }
        let sections = [
            (Visibility::Public, None),
            (Visibility::Protected, Some("protected")),
            (Visibility::Private, Some("private")),
        ];
        for (visibility, mut heading) in sections {
            self.gap();
            for ((_, name), method) in
                module.methods.iter().filter(|(key, it)| key.0 == is_singleton && it.visibility == visibility)
            {
                if let Some(heading) = heading.take() {
                    self.line(heading);
                    self.gap();
                }
                self.method(name, method);
            }
        }
    }

    fn method(&mut self, name: &str, method: &Method) {
        // A sig that was copied knows nothing of a block that the method does not name.
        let mut parameters = method.named_parameters();
        if method.sigs.iter().any(|sig| !sig.starts_with('#')) {
            parameters.truncate(method.parameters.len());
            for (parameter, written) in parameters.iter_mut().zip(&method.parameters) {
                if written.name.is_empty() && !matches!(written.kind, ParameterKind::Required) {
                    parameter.name.clear();
                }
            }
        }
        let list: Vec<_> = parameters.iter().map(spell).collect();
        let list = if list.is_empty() { String::new() } else { format!("({})", list.join(", ")) };
        let remark = (self.remark)(method).map(|remark| format!(" # {}", remark.replace(char::is_control, "?")));
        if !method.sigs.is_empty() {
            self.gap();
        }
        method.sigs.iter().for_each(|sig| self.line(sig));
        self.line(&format!("def {name}{list}; end{}", remark.unwrap_or_default()));
        self.wants_gap = !method.sigs.is_empty();
    }

    fn block(&mut self, head: &str, body: impl FnOnce(&mut Self)) {
        self.gap();
        self.line(head);
        (self.depth, self.is_at_opening) = (self.depth + 1, true);
        body(self);
        (self.depth, self.wants_gap) = (self.depth - 1, false);
        self.line("end");
        self.gap();
    }

    const fn gap(&mut self) {
        self.wants_gap = !self.is_at_opening;
    }

    /// Code of several lines keeps the indentation that it has relative to its last.
    fn line(&mut self, code: &str) {
        if self.wants_gap {
            self.text.push('\n');
        }
        let margin = code.lines().skip(1).last().map_or("", |last| &last[..last.len() - last.trim_start().len()]);
        for line in code.lines() {
            self.text.extend(std::iter::repeat_n("  ", self.depth));
            self.text.push_str(line.strip_prefix(margin).unwrap_or(line));
            self.text.push('\n');
        }
        (self.wants_gap, self.is_at_opening) = (false, false);
    }
}

fn spell(Parameter { kind, name, .. }: &Parameter) -> String {
    match kind {
        ParameterKind::Required | ParameterKind::BlockLocal => name.clone(),
        ParameterKind::Optional => format!("{name} = T.unsafe(nil)"),
        ParameterKind::Rest => format!("*{name}"),
        ParameterKind::Keyword => format!("{name}:"),
        ParameterKind::OptionalKeyword => format!("{name}: T.unsafe(nil)"),
        ParameterKind::KeywordRest => format!("**{name}"),
        ParameterKind::Block => format!("&{name}"),
    }
}
