//! What could be written at the cursor.

use granita_syntax::tree::{Call, ConstantBase, ConstantPath, Expr, ExprKind, FieldKind, ParameterKind};
use granita_syntax::{Name, Reporter, Span};
use rustc_hash::FxHashSet;

use super::arguments::{pairs, site_of};
use super::rename::KEYWORDS;
use super::words::{is_word_byte, text};
use super::{Draft, Home, Referent};
use crate::Program;
use crate::resolve::Lexical;
use crate::survey::Survey;
use crate::symbols::{ClassId, MethodId, Symbol, Visibility};
use crate::types::{NO_RETURN, Type, UNTYPED};

pub struct Candidate {
    pub name: String,
    pub kind: CandidateKind,
    /// Its type or signature. For [`CandidateKind::Sig`], the code.
    pub detail: String,
    pub home: Option<Home>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CandidateKind {
    Sig,
    KeywordArgument,
    Local,
    Field,
    Method,
    Class,
    Module,
    Constant,
    Keyword,
}

/// A candidate before it is described, which takes far longer than finding it.
#[derive(Clone, Copy)]
enum Choice {
    Variable(CandidateKind, Type),
    Field(ClassId, Name),
    Method(MethodId, Type),
    Constant(Symbol),
    Keyword,
    /// Its signatures are not loaded, since nothing names it yet.
    Library,
}

/// The nearest first.
type Choices = Vec<(&'static str, Choice)>;

impl Draft<'_> {
    /// The best `limit` of what could stand for the placeholder at `span`, given what was `typed` there.
    pub fn complete(
        &self,
        source: &[u8],
        span: Span,
        typed: &str,
        libraries: &[&'static str],
        limit: usize,
    ) -> Vec<Candidate> {
        let mut found = None;
        self.each_near(span.start, |expr, scope, method| {
            let is_placeholder = match &expr.kind {
                ExprKind::Call(call) => !call.method_span.is_empty() && call.method_span.end == span.end,
                ExprKind::Constant { name, .. } | ExprKind::Field(_, name) => {
                    name.as_str().as_bytes() == text(source, span)
                }
                _ => false,
            };
            found = found.or(is_placeholder.then_some((expr, Lexical { file: self.file, scope }, method)));
        });
        let Some((expr, lexical, method)) = found else { return Vec::new() };

        let (program, mut choices, mut sig) = (&*self.program, Choices::new(), None);
        let class = program.self_class(self.file, lexical.scope, method);
        match &expr.kind {
            ExprKind::Constant { .. } => program.add_constants(lexical, expr, libraries, &mut choices),
            ExprKind::Field(kind, _) => self.add_fields(class, *kind, &mut choices),
            ExprKind::Call(call) => {
                let survey = program.trace(self.file, Some(span.start));
                let is_bare = call.is_on_self() && call.receiver.span.is_empty();
                if is_bare {
                    sig = self.sig_after(source, span).filter(|_| "sig".starts_with(typed));
                    self.add_keywords(&survey, source, span, &mut choices);
                    add_locals(&survey, &mut choices);
                }
                let receiver = site_of(&survey, call).map(|site| site.receiver);
                let receiver = receiver.or(call.is_on_self().then(|| program.self_type(class)));
                program.add_methods(receiver.unwrap_or(UNTYPED), call, &mut choices);
                if is_bare && !typed.is_empty() {
                    choices.extend(KEYWORDS.split_whitespace().map(|keyword| (keyword, Choice::Keyword)));
                }
            }
            _ => {}
        }
        let best = best_of(choices, typed).take(limit).map(|(name, choice)| program.candidate(name, choice));
        sig.into_iter().chain(best).collect()
    }

    /// For the method that starts on the next line, if it has none.
    fn sig_after(&self, source: &[u8], span: Span) -> Option<Candidate> {
        let methods = &self.program.parsed(self.file).outline.methods;
        let (method, index) = methods.iter().zip(0..).find(|(method, _)| method.span.start >= span.end)?;
        let between = text(source, Span::new(span.end, method.span.start));
        let modifiers = between.trim_ascii_start();
        let is_next = between.contains(&b'\n') && modifiers.iter().all(|&byte| is_word_byte(byte) || byte == b' ');
        if !is_next || !method.sigs.is_empty() {
            return None;
        }
        let survey = self.program.trace(self.file, Some(method.span.start));
        let detail = self.program.suggest_sig(self.file, survey.guesses.iter().find(|guess| guess.method == index)?);
        Some(Candidate { name: "sig".into(), kind: CandidateKind::Sig, detail, home: None })
    }

    /// Those of the call that the placeholder is an argument of.
    fn add_keywords(&self, survey: &Survey, source: &[u8], span: Span, choices: &mut Choices) -> Option<()> {
        let (program, call) = (&*self.program, self.call_around(source, span.start)?);
        call.arguments.iter().chain(pairs(call).map(|pair| &pair.key)).find(|argument| argument.span == span)?;
        let site = site_of(survey, call)?;
        let method = program.symbols.dealias(*program.methods_reached(site).first()?);
        for parameter in program.signatures(method).iter().flat_map(|signature| &signature.parameters) {
            if matches!(parameter.kind, ParameterKind::Keyword | ParameterKind::OptionalKeyword)
                && pairs(call).all(|pair| pair.key.as_symbol() != Some(parameter.name))
            {
                let ty = program.as_seen_by(parameter.ty.unwrap_or(UNTYPED), method, Some(site.receiver));
                let label = parameter.name.with_suffix(":").as_str();
                choices.push((label, Choice::Variable(CandidateKind::KeywordArgument, ty)));
            }
        }
        Some(())
    }

    /// The declared ones, and then those that the class's methods in this file assign.
    fn add_fields(&self, class: ClassId, kind: FieldKind, choices: &mut Choices) {
        fn add_assigned(expr: &Expr, choices: &mut Choices) {
            if let ExprKind::Assign(assign) = &expr.kind
                && let ExprKind::Field(_, name) = assign.target.kind
            {
                choices.push((name.as_str(), Choice::Variable(CandidateKind::Field, UNTYPED)));
            }
            expr.each_child(|child| add_assigned(child, choices));
        }
        let symbols = &self.program.symbols;
        let owner = if kind == FieldKind::Class { symbols.outermost_attached(class) } else { class };
        for &ancestor in &symbols[owner].ancestors {
            add_sorted(symbols[ancestor].fields.names().map(|name| (name, Choice::Field(ancestor, name))), choices);
        }
        let methods = self.program.parsed(self.file).outline.methods.iter().zip(self.program.methods_in(self.file));
        for (method, _) in methods.filter(|(_, id)| symbols[**id].owner == class) {
            add_assigned(&method.definition.body, choices);
        }
    }
}

impl Program {
    fn add_constants(&self, lexical: Lexical, constant: &Expr, libraries: &[&'static str], choices: &mut Choices) {
        let Some(ConstantPath { base, .. }) = constant.as_constant() else { return };
        let owners: Vec<ClassId> = match base {
            ConstantBase::Lexical => self.nesting(lexical).chain(self.providers(self.class_at(lexical))).collect(),
            ConstantBase::Root => vec![ClassId::ROOT],
            ConstantBase::Under(base) => match self.resolve_constant(lexical, base, &mut Reporter::silent()) {
                Some(Symbol::Class(class)) => vec![class],
                _ => Vec::new(),
            },
        };
        for &owner in &owners {
            let is_visible = |name| base == ConstantBase::Lexical || !self.private_constants.contains(&(owner, name));
            let constants = self.symbols[owner].constants.iter().filter(|&(name, _)| is_visible(name));
            add_sorted(constants.map(|(name, symbol)| (name, Choice::Constant(symbol))), choices);
        }
        choices.extend(libraries.iter().filter(|_| owners.contains(&ClassId::ROOT)).map(|&it| (it, Choice::Library)));
    }

    /// A value that may be `nil` is offered what it has otherwise.
    fn add_methods(&self, receiver: Type, call: &Call, choices: &mut Choices) {
        let receiver = Some(self.without_nil(receiver)).filter(|&ty| ty != NO_RETURN).unwrap_or(receiver);
        let instances = self.instances_in(receiver);
        let mut seen = FxHashSet::default();
        for provider in instances.iter().flat_map(|&(_, class)| self.providers(class)) {
            let methods = self.symbols[provider].methods.iter().filter(|&(name, method)| {
                seen.insert(name)
                    && (call.is_on_self() || self.symbols[method].visibility != Visibility::Private)
                    && (instances.len() == 1 || self.always_has(receiver, name))
            });
            add_sorted(methods.map(|(name, method)| (name, Choice::Method(method, receiver))), choices);
        }
    }

    fn candidate(&self, name: &str, choice: Choice) -> Candidate {
        let (kind, detail, referent) = match choice {
            Choice::Variable(kind, ty) => (kind, self.show(ty).to_string(), None),
            Choice::Field(class, name) => {
                let ty = self.field_type(self.symbols[class].fields[name]);
                (CandidateKind::Field, self.show(ty).to_string(), Some(Referent::Field(class, name)))
            }
            Choice::Method(method, receiver) => {
                let method = self.symbols.dealias(method);
                let label = self.signatures(method).first().map(|first| self.label(method, first, Some(receiver)).text);
                (CandidateKind::Method, label.unwrap_or_default(), Some(Referent::Method(method)))
            }
            Choice::Constant(symbol) => {
                let kind = match self.follow_alias(symbol) {
                    Some(Symbol::Class(class)) if self.symbols[class].flags.is_module => CandidateKind::Module,
                    Some(Symbol::Class(_)) => CandidateKind::Class,
                    _ => CandidateKind::Constant,
                };
                (kind, self.describe_constant(symbol), Some(Referent::Constant(symbol)))
            }
            Choice::Keyword => (CandidateKind::Keyword, String::new(), None),
            Choice::Library => (CandidateKind::Module, "In the standard library".into(), None),
        };
        Candidate { name: name.into(), kind, detail, home: referent.and_then(|referent| self.main_home(referent)) }
    }
}

fn add_locals(survey: &Survey, choices: &mut Choices) {
    let locals = survey.trace.iter().flat_map(|trace| &trace.locals_at_focus);
    add_sorted(locals.map(|&(name, ty)| (name, Choice::Variable(CandidateKind::Local, ty))), choices);
}

fn add_sorted(group: impl Iterator<Item = (Name, Choice)>, choices: &mut Choices) {
    let before = choices.len();
    choices.extend(group.map(|(name, choice)| (name.as_str(), choice)));
    choices[before..].sort_unstable_by_key(|choice| choice.0);
}

/// Of the names that can be typed, those that match: the closest match first, and then the nearest.
fn best_of(choices: Choices, typed: &str) -> impl Iterator<Item = (&'static str, Choice)> {
    let mut seen = FxHashSet::default();
    let is_word = |name: &str| name.bytes().next().is_some_and(|first| is_word_byte(first) || first == b'@');
    let matching = choices.into_iter().filter_map(|choice| Some((super::closeness(typed, choice.0)?, choice)));
    let mut matching: Vec<_> = matching.filter(|(_, (name, _))| is_word(name) && seen.insert(*name)).collect();
    matching.sort_by_key(|(closeness, _)| *closeness);
    matching.into_iter().map(|(_, choice)| choice)
}
