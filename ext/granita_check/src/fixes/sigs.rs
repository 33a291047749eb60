//! Fixes that write sigs and methods, and what a class needs to have them.

use granita_syntax::fix::Edit;
use granita_syntax::outline::{Method, Scope};
use granita_syntax::tree::{CallForm, MethodOrigin, ParameterKind};
use granita_syntax::{Diagnostic, FileId, Name, Span, name};

use crate::Program;
use crate::resolve::parameter_name;
use crate::survey::Guess;
use crate::symbols::{ClassId, MethodId, Signature};
use crate::types::{Type, UNTYPED, VOID};

/// A longer sig takes several lines.
const LONGEST_LINE: usize = 90;
/// The runtime relies on these, and cannot wrap them.
const HOOKS: [&str; 3] = ["method_added", "singleton_method_added", "method_missing"];

/// The parts of a sig.
#[derive(Default)]
struct Draft {
    links: Vec<String>,
    parameters: Vec<(Name, Type)>,
    result: Option<Type>,
}

impl Program {
    /// `guesses` has one for each method that is defined where the error is.
    pub(super) fn offer_sig(&self, error: &mut Diagnostic, file: FileId, guesses: &[&Guess]) -> Option<()> {
        let methods = &self.parsed(file).outline.methods;
        let (guess, others) = guesses.split_first()?;
        let (method, id) = (&methods[guess.method as usize], self.methods_in(file)[guess.method as usize]);
        let definition = &method.definition;
        let is_word = |name: Name| name.as_str().starts_with(|first: char| first.is_alphabetic() || first == '_');
        // One sig serves an `attr_accessor`, but not a list of attributes.
        if others.iter().any(|other| methods[other.method as usize].definition.name != definition.name.with_suffix("="))
            || method.is_in_block
            || HOOKS.contains(&definition.name.as_str())
            || !definition.parameters.iter().map(parameter_name).all(is_word)
        {
            return None;
        }

        let mut draft = self.inherited_draft(id, method).unwrap_or_else(|| self.guessed_draft(guess, method));
        let mut edits = Vec::from_iter(self.extension(file, method.scope, ClassId::T_SIG, method.span.start));
        if definition.uses_block.is_some() && definition.parameters.iter().all(|it| it.kind != ParameterKind::Block) {
            edits.push(Edit::Parameter(definition.header, "&_block".into()));
            draft.parameters.push((name!("_block"), UNTYPED));
        }
        edits.push(Edit::Above(method.span.start, self.write_sig(&draft, file, method.scope)));
        error.offer("Add a `sig`", edits);
        Some(())
    }

    /// The sig that the fix would add.
    pub(crate) fn suggest_sig(&self, file: FileId, guess: &Guess) -> String {
        let index = guess.method as usize;
        let (method, id) = (&self.parsed(file).outline.methods[index], self.methods_in(file)[index]);
        let draft = self.inherited_draft(id, method).unwrap_or_else(|| self.guessed_draft(guess, method));
        self.write_sig(&draft, file, method.scope)
    }

    /// `void` would hide the result from callers at run time, so only `initialize` gets it.
    fn guessed_draft(&self, guess: &Guess, method: &Method) -> Draft {
        let definition = &method.definition;
        let parameters = definition.parameters.iter().map(parameter_name).zip(guess.parameters.iter().copied());
        let is_void = definition.name == name!("initialize") && definition.origin == MethodOrigin::Written;
        let result = if is_void { VOID } else { self.generalize(guess.result) };
        Draft { links: Vec::new(), parameters: parameters.collect(), result: Some(result) }
    }

    /// The sig of the method that this one implements, if their parameters agree.
    fn inherited_draft(&self, id: MethodId, method: &Method) -> Option<Draft> {
        let (owner, name) = (self.symbols[id].owner, self.symbols[id].name);
        let parent = self.symbols.find_method_among(self.symbols.ancestors_after(owner), name)?;
        let [signature] = self.signatures(self.symbols.dealias(parent)) else { return None };
        let modifiers = signature.modifiers;
        if !modifiers.is_abstract && !modifiers.is_overridable && !modifiers.is_override {
            return None;
        }
        let mut draft = self.override_draft(signature, owner);
        let kinds = signature.parameters_and_block().map(|parameter| parameter.kind);
        let own = &method.definition.parameters;
        let inherited = std::mem::take(&mut draft.parameters);
        let is_alike = kinds.eq(own.iter().map(|parameter| parameter.kind));
        for (index, parameter) in own.iter().enumerate() {
            let name = parameter_name(parameter);
            let same = inherited.get(index).filter(|it| is_alike && (!parameter.kind.is_keyword() || it.0 == name));
            draft.parameters.push((name, same.map_or(UNTYPED, |it| it.1)));
        }
        Some(draft)
    }

    fn override_draft(&self, signature: &Signature, class: ClassId) -> Draft {
        let seen = |ty: Option<Type>| ty.map_or(UNTYPED, |ty| self.as_seen_inside(ty, class));
        let mut links = vec!["override".to_owned()];
        if !signature.type_parameters.is_empty() {
            let names: Vec<_> = signature.type_parameters.iter().map(|name| format!(":{name}")).collect();
            links.push(format!("type_parameters({})", names.join(", ")));
        }
        let parameters = signature.parameters_and_block().map(|it| (it.name, seen(it.ty)));
        Draft { links, parameters: parameters.collect(), result: Some(seen(signature.result)) }
    }

    fn write_sig(&self, draft: &Draft, file: FileId, scope: u32) -> String {
        let spell = |ty| self.spell(ty, file, scope);
        let parameters: Vec<_> = draft.parameters.iter().map(|&(name, ty)| format!("{name}: {}", spell(ty))).collect();
        let result =
            draft.result.filter(|&ty| ty != VOID).map_or("void".into(), |ty| format!("returns({})", spell(ty)));
        let chain = |list: String| {
            let params = (!parameters.is_empty()).then(|| format!("params({list})"));
            draft.links.iter().cloned().chain(params).chain([result.clone()]).collect::<Vec<_>>().join(".")
        };
        match format!("sig {{ {} }}", chain(parameters.join(", "))) {
            line if line.len() <= LONGEST_LINE || parameters.is_empty() => line,
            _ => format!("sig do\n  {}\nend", chain(format!("\n    {}\n  ", parameters.join(",\n    ")))),
        }
    }

    pub(super) fn offer_override(&self, error: &mut Diagnostic, file: FileId, method: &Method) -> Option<()> {
        let sig = &self.parsed(file).outline.sigs[method.sigs.clone().next_back()? as usize];
        let call = sig.as_call()?;
        let edit = if call.form.has(CallForm::GENERATED) {
            Edit::Above(sig.span.start, "# @override".into())
        } else {
            let first =
                std::iter::successors(call.literal_block()?.body.as_call(), |it| it.receiver.as_call()).last()?;
            let (old, new) = (first.method.to_string(), format!("override.{}", first.method));
            Edit::Replace { span: first.method_span, old, new }
        };
        error.offer("Add `override`", [edit]);
        Some(())
    }

    /// The `extend` that gives a class `sig`, `abstract!` or `type_member`.
    pub(super) fn offer_helper(&self, error: &mut Diagnostic, file: FileId) -> Option<()> {
        let is_named = |helper: &ClassId| {
            error
                .notes
                .iter()
                .any(|note| note.message.contains(&format!("`extend {}`", self.symbols.class_name(*helper))))
        };
        let helper = [ClassId::T_SIG, ClassId::T_HELPERS, ClassId::T_GENERIC].into_iter().find(is_named)?;
        let outline = &self.parsed(file).outline;
        let scope = innermost(&outline.scopes, error.span);
        let first = outline.methods.iter().filter(|it| it.scope == scope).find_map(|it| it.sigs.clone().next());
        let edit =
            self.extension(file, scope, helper, first.map_or(error.span, |sig| outline.sigs[sig as usize].span).start)?;
        error.fix = None;
        error.offer(format!("Add `extend {}`", self.symbols.class_name(helper)), [edit]);
        Some(())
    }

    /// Nothing if the class has the helper. At the top level, it goes above the statement at `start`.
    fn extension(&self, file: FileId, scope: u32, helper: ClassId, start: u32) -> Option<Edit> {
        let singleton = self.symbols.singleton_of(self.classes_in(file)[scope as usize]);
        let (outline, line) = (&self.parsed(file).outline, format!("extend {}", self.symbols.class_name(helper)));
        (!self.symbols.derives_from(singleton, helper)).then(|| match scope {
            0 => {
                let first = outline.methods.iter().find(|method| method.scope == 0).map(|method| method.span.start);
                Edit::Above(first.map_or(start, |first| first.min(start)), line)
            }
            _ => Edit::AtStart(outline.scopes[scope as usize].header, line),
        })
    }

    /// Definitions for abstract methods, which raise until someone writes them.
    pub(crate) fn offer_methods(&self, error: &mut Diagnostic, file: FileId, class: ClassId, missing: &[MethodId]) {
        let scopes = &self.parsed(file).outline.scopes;
        let Some(scope) = scopes.iter().position(|scope| scope.header == error.span).map(|it| it as u32) else {
            return;
        };
        // Of a class that is opened several times, one place is enough.
        if self.symbols[class].location != Some(file.at(error.span)) {
            return;
        }
        let receiver = if self.symbols[class].attached.is_some() { "self." } else { "" };
        let definition = |&method: &MethodId| {
            let signature = &self.signatures(method)[0];
            let sig = self.write_sig(&self.override_draft(signature, class), file, scope);
            let parameters = signature.parameters_and_block();
            let list = parameters.map(|it| write_parameter(it.kind, it.name)).collect::<Vec<_>>().join(", ");
            let list = if list.is_empty() { list } else { format!("({list})") };
            let kernel = if self.symbols.derives_from(class, ClassId::KERNEL) { "" } else { "::Kernel." };
            let name = self.symbols[method].name;
            format!("{sig}\ndef {receiver}{name}{list}\n  {kernel}raise NotImplementedError\nend")
        };
        let text = missing.iter().map(definition).collect::<Vec<_>>().join("\n\n");
        let edits = self.extension(file, scope, ClassId::T_SIG, 0).into_iter();
        error.offer("Define the abstract methods", edits.chain([Edit::AtEnd(scopes[scope as usize].span, text)]));
    }
}

fn write_parameter(kind: ParameterKind, name: Name) -> String {
    let name = name.as_str().trim_start_matches(['*', '&']);
    match kind {
        ParameterKind::Required | ParameterKind::BlockLocal => name.to_owned(),
        ParameterKind::Optional => format!("{name} = T.unsafe(nil)"),
        ParameterKind::Rest => format!("*{name}"),
        ParameterKind::Keyword => format!("{name}:"),
        ParameterKind::OptionalKeyword => format!("{name}: T.unsafe(nil)"),
        ParameterKind::KeywordRest => format!("**{name}"),
        ParameterKind::Block => format!("&{name}"),
    }
}

fn innermost(scopes: &[Scope], span: Span) -> u32 {
    scopes.iter().rposition(|scope| scope.span.contains(span)).unwrap_or(0) as u32
}
