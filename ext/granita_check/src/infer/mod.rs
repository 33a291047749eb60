//! Types the bodies of methods and classes, each in one pass over its tree.
//!
//! A loop or a block is followed once, from the state in which it is entered. That is sound because a variable
//! from outside it may not change its type inside.

mod blocks;
mod branches;
mod builtins;
mod casts;
mod conditions;
mod described;
mod entry;
mod expression;
mod jumps;
mod keys;
mod lenient;
mod patterns;
mod reach;
mod rescues;
mod sends;
mod splats;
mod surveying;
mod variables;

use std::cell::Cell;

use granita_syntax::outline::{Method, Outline};
use granita_syntax::tree::{Expr, MethodOrigin};
use granita_syntax::{FileId, Location, Reporter, Span, Strictness};

use crate::Program;
use crate::call::{Caller, Doubts};
use crate::flow::{Flow, Liveness, Variable};
use crate::resolve::Lexical;
use crate::survey::Survey;
use crate::symbols::{ClassId, MethodId, Signature};
use crate::types::{NO_RETURN, Type, UNTYPED};
use surveying::Surveyor;

pub(crate) fn check_file(program: &Program, file: FileId, reporter: &mut Reporter, mut survey: Option<&mut Survey>) {
    let (parsed, declared) = (program.parsed(file), &program.files[file.index()]);
    let scopes = parsed.outline.scopes.iter().zip(&declared.scopes).enumerate().map(|(index, (scope, &class))| {
        let class = if class == ClassId::ROOT { class } else { program.symbols.singleton_of(class) };
        Owner { lexical: Lexical { file, scope: index as u32 }, class, method: None, tree: &scope.body }
    });
    let (mut tools, mut lenient) = (Tools::new(program), Reporter::new(reporter.strictness()));
    let focus = survey.as_ref().and_then(|survey| survey.trace.as_ref()?.focus);
    for (index, owner) in (0..).zip(scopes).chain((0..).zip(Owner::methods(program, file))) {
        if focus.is_some_and(|focus| !owner.is_around(focus, &parsed.outline)) {
            continue;
        }
        let described =
            owner.method.filter(|&(id, _)| program.is_described(id)).and_then(|_| owner.described_signature(program));
        let reporter = if parsed.is_ts { &mut lenient } else { &mut *reporter };
        let mut body = tools.body(owner, parsed.is_ts, reporter, survey.as_deref_mut());
        body.check(described.as_ref());
        if let Some((_, method)) = owner.method.filter(|(_, method)| method.sigs.is_empty() && described.is_none()) {
            body.note_guess(index, &method.definition);
        }
    }
    lenient::pass_on(lenient, reporter);
    if let Some(survey) = survey {
        survey.untyped_usages = tools.untyped_usages.get();
    }
}

/// Checks bodies against their descriptions, where [`check_file`] does not: in a file that it passes by, and in
/// methods that also have a sig.
pub(crate) fn check_descriptions(program: &Program, file: FileId, is_inferred: bool, reporter: &mut Reporter) {
    let (mut tools, mut lenient) = (Tools::new(program), Reporter::new(Strictness::True));
    for owner in Owner::methods(program, file) {
        if owner.method.is_some_and(|(id, _)| !is_inferred || !program.is_described(id))
            && let Some(signature) = owner.described_signature(program)
        {
            tools.body(owner, true, &mut lenient, None).check(Some(&signature));
        }
    }
    lenient::pass_on(lenient, reporter);
}

/// What the bodies of a file use in turn.
struct Tools<'p> {
    program: &'p Program,
    flow: Flow<'p>,
    variables: variables::Variables,
    untyped_usages: Cell<u32>,
}

impl<'p> Tools<'p> {
    fn new(program: &'p Program) -> Self {
        Self { program, flow: Flow::new(program), variables: Default::default(), untyped_usages: Cell::new(0) }
    }

    fn body<'b>(
        &'b mut self,
        owner: Owner<'p>,
        is_lenient: bool,
        reporter: &'b mut Reporter,
        survey: Option<&'b mut Survey>,
    ) -> Body<'p, 'b> {
        self.flow.clear();
        self.flow.keeps_untyped = is_lenient;
        self.variables.clear();
        Body {
            program: self.program,
            reporter,
            owner,
            is_lenient,
            is_ts: self.program.parsed(owner.lexical.file).is_ts,
            flow: &mut self.flow,
            variables: &mut self.variables,
            liveness: Liveness::default(),
            reach: reach::Progress::default(),
            result: None,
            frames: Vec::new(),
            undecided: Vec::new(),
            doubts: Doubts::default(),
            untyped_usages: &self.untyped_usages,
            surveyor: survey.map(Surveyor::new),
        }
    }
}

/// The method or class that a body belongs to.
#[derive(Clone, Copy)]
struct Owner<'p> {
    lexical: Lexical,
    /// The class of `self`.
    class: ClassId,
    method: Option<(MethodId, &'p Method)>,
    tree: &'p Expr,
}

impl<'p> Owner<'p> {
    fn methods(program: &'p Program, file: FileId) -> impl Iterator<Item = Self> {
        program.parsed(file).outline.methods.iter().zip(program.methods_in(file)).map(move |(method, &id)| Self {
            lexical: Lexical { file, scope: method.scope },
            class: program.symbols[id].owner,
            method: Some((id, method)),
            tree: &method.definition.body,
        })
    }

    fn described_signature(&self, program: &Program) -> Option<Signature> {
        let (id, method) = self.method?;
        program.body_signature(id, self.lexical.file, &method.definition)
    }

    /// A method's sigs count as a part of it, and the bodies of its methods as no part of a class.
    fn is_around(&self, offset: u32, outline: &Outline) -> bool {
        let point = Span::new(offset, offset);
        let Some((_, method)) = self.method else {
            let hides =
                |it: &Method| it.definition.origin == MethodOrigin::Written && it.definition.body.span.contains(point);
            let is_inside = self.lexical.scope == 0 || outline.scopes[self.lexical.scope as usize].span.contains(point);
            return is_inside && !outline.methods.iter().any(hides);
        };
        outline.extent_of(method).contains(point)
    }
}

struct Body<'p, 'b> {
    program: &'p Program,
    reporter: &'b mut Reporter,
    owner: Owner<'p>,
    /// See [`lenient`].
    is_lenient: bool,
    is_ts: bool,
    flow: &'b mut Flow<'p>,
    variables: &'b mut variables::Variables,
    liveness: Liveness,
    reach: reach::Progress,
    /// What the method must return, and where it says so.
    result: Option<(Type, Location)>,
    /// The loops, blocks and rescue clauses that are open, outermost first.
    frames: Vec<jumps::Frame>,
    /// The types that patterns may have used up though no one of them does, each with the subject of its `case`.
    undecided: Vec<(Span, Type)>,
    doubts: Doubts,
    untyped_usages: &'b Cell<u32>,
    surveyor: Option<Surveyor<'b>>,
}

/// What becomes of the value of an expression.
#[derive(Clone, Copy, PartialEq)]
enum Usage {
    Unused,
    /// Another expression takes it as it is: a variable is not even copied.
    Operand,
    /// Each branch of the expression assigns its own value to the variable.
    Store(Variable),
}

impl Body<'_, '_> {
    fn caller(&mut self) -> Caller<'_> {
        let Owner { class, method, .. } = self.owner;
        let (origins, method) = (&self.flow.origins, method.map(|method| method.0));
        Caller {
            program: self.program,
            reporter: self.reporter,
            origins,
            doubts: &self.doubts,
            untyped_usages: self.untyped_usages,
            class,
            method,
            admits_nil: self.is_ts,
            unsolved: if self.is_lenient { UNTYPED } else { NO_RETURN },
        }
    }
}
