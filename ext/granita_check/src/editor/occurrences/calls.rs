//! The names of called methods, and of their keywords.

use granita_syntax::tree::{BlockArgument, Call, CallForm, ExprKind, Keywords, Pair, ParameterKind};
use granita_syntax::{Reporter, Span, name};

use super::Walker;
use crate::Program;
use crate::editor::words::{find_word, stem, text};
use crate::editor::{Referent, Role, Spelling};
use crate::survey::CallSite;
use crate::symbols::{MethodId, Symbol};

impl Program {
    /// One for each class of the receiver. Unlike the call itself, it stops at an alias.
    pub(in crate::editor) fn methods_reached(&self, site: &CallSite) -> Vec<MethodId> {
        let is_redirected = site.method.is_some() && [name!("new"), name!("<super>")].contains(&site.name);
        let classes = self.instances_in(site.receiver).into_iter().filter(|_| !is_redirected);
        let mut methods = Vec::new();
        for method in classes.filter_map(|(_, class)| self.provided(class, site.name)) {
            if !methods.contains(&method) {
                methods.push(method);
            }
        }
        if methods.is_empty() { Vec::from_iter(site.method) } else { methods }
    }
}

impl<'a> Walker<'a> {
    pub(super) fn visit_call(&mut self, call: &'a Call) {
        self.visit(&call.receiver);
        let methods = self.add_call(call);
        for argument in &call.arguments {
            if let Some(name) = argument.as_symbol().filter(|_| call.method == name!("module_function")) {
                self.add_named_method(argument.span, self.program.class_at(self.lexical), name);
            }
            self.visit(argument);
        }
        match &call.keywords {
            Keywords::None => {}
            Keywords::Pairs(pairs) => pairs.iter().for_each(|pair| self.visit_pair(pair, &methods)),
            Keywords::Splat(merged) => merged.each_child(|part| match &part.kind {
                ExprKind::Hash(pairs) => pairs.iter().for_each(|pair| self.visit_pair(pair, &methods)),
                _ => self.visit(part),
            }),
        }
        match call.block.as_deref() {
            // The variables of a `for` outlive it.
            Some(BlockArgument::Literal(block)) if text(self.source, block.span).starts_with(b"for") => {
                self.bind_parameters(&block.parameters, None);
                self.visit(&block.body);
            }
            Some(BlockArgument::Literal(block)) => self.in_scope(block.span, false, |walker| {
                walker.bind_parameters(&block.parameters, None);
                walker.visit(&block.body);
            }),
            Some(BlockArgument::Pass(value)) => self.visit(value),
            None => {}
        }
    }

    fn add_call(&mut self, call: &Call) -> Vec<MethodId> {
        let (program, written) = (self.program, call.method_span);
        let is_implied = call.form.has(CallForm::SUPER) || call.method.as_str().starts_with("[]");
        let span = match find_word(self.source, written, stem(call.method.as_str())) {
            _ if written.is_empty() => None,
            _ if call.form.has(CallForm::SUPER) => Some(written),
            _ if is_implied => Some(Span::new(written.start, written.start + 1)),
            found => found,
        };
        let Some(span) = span else { return Vec::new() };

        let site = self.calls.get(&(written, call.method)).copied();
        let methods = site.map_or_else(|| Vec::from_iter(self.evident_method(call)), |it| program.methods_reached(it));
        let unknown = methods.is_empty().then_some(Referent::Unknown(call.method));
        for referent in methods.iter().map(|&method| Referent::Method(method)).chain(unknown) {
            let occurrence = self.add(span, referent, Role::Read);
            (occurrence.ty, occurrence.receiver) = site.map(|site| (site.result, site.receiver)).unzip();
            occurrence.is_bare = call.is_on_self() && call.receiver.span.is_empty();
            if is_implied || program.name_of(referent) != call.method {
                occurrence.spelling = Spelling::Implied;
            }
        }
        methods
    }

    /// In code that inference does not reach, only `self` and a class are known as receivers.
    fn evident_method(&self, call: &Call) -> Option<MethodId> {
        let class = match self.program.resolve_constant(self.lexical, &call.receiver, &mut Reporter::silent()) {
            Some(Symbol::Class(class)) => self.program.symbols.singleton_of(class),
            _ if call.is_on_self() => self.self_class(),
            _ => return None,
        };
        self.program.provided(class, call.method)
    }

    /// The key may be a keyword of the `methods`.
    pub(super) fn visit_pair(&mut self, Pair { key, value }: &'a Pair, methods: &[MethodId]) {
        let (program, before) = (self.program, self.found.len());
        let Some(name) = key.as_symbol() else { return [key, value].into_iter().for_each(|it| self.visit(it)) };
        for method in methods.iter().map(|&method| program.symbols.dealias(method)) {
            let mut parameters = program.signatures(method).iter().flat_map(|signature| &signature.parameters);
            let is_keyword = |kind| matches!(kind, ParameterKind::Keyword | ParameterKind::OptionalKeyword);
            if parameters.any(|parameter| parameter.name == name && is_keyword(parameter.kind)) {
                self.add_symbol(key.span, name, Referent::Keyword(method, name));
            }
        }
        let keys = self.found.len();
        self.visit(value);
        if value.span.start == key.span.start && text(self.source, key.span).ends_with(b":") {
            self.found[before..keys].iter_mut().for_each(|it| it.spelling = Spelling::ShorthandKey);
            self.found[keys..].iter_mut().for_each(|it| it.spelling = Spelling::ShorthandValue);
        }
    }
}
