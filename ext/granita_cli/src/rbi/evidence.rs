//! What one check of a library shows about the types of its results, fields and constants.

use granita_check::Program;
use granita_check::survey::{Assigned, Guess, Survey};
use granita_check::symbols::{ClassId, MethodId};
use granita_check::types::{Kind, Type, UNTYPED};
use granita_syntax::tree::FieldKind;
use granita_syntax::{FileId, Name, name};
use rustc_hash::FxHashMap;

/// A wider union says little, and is a burden to callers.
const MOST_ALTERNATIVES: usize = 5;

pub struct Evidence<'a> {
    program: &'a Program,
    guesses: FxHashMap<Name, Vec<(MethodId, &'a Guess)>>,
    fields: FxHashMap<Name, Vec<Write>>,
    constants: FxHashMap<(ClassId, Name), Vec<Type>>,
}

struct Write {
    class: ClassId,
    ty: Type,
    is_initializing: bool,
}

impl<'a> Evidence<'a> {
    pub fn new(program: &'a Program, surveys: &'a [Survey]) -> Self {
        let (guesses, fields, constants) = Default::default();
        let mut evidence = Self { program, guesses, fields, constants };
        (0..).map(FileId).zip(surveys).for_each(|(file, survey)| evidence.add(file, survey));
        evidence
    }

    fn add(&mut self, file: FileId, survey: &'a Survey) {
        let program = self.program;
        for guess in &survey.guesses {
            let method = program.methods_in(file)[guess.method as usize];
            self.guesses.entry(program.symbols[method].name).or_default().push((method, guess));
        }
        let constants = &program.parsed(file).outline.constants;
        let constants: FxHashMap<_, _> = constants.iter().map(|constant| (constant.value_span, constant)).collect();
        for assignment in &survey.assignments {
            match (assignment.target, constants.get(&assignment.span)) {
                (Assigned::Field { class, kind: FieldKind::Instance, name, is_initializing }, _) => {
                    self.fields.entry(name).or_default().push(Write { class, ty: assignment.ty, is_initializing });
                }
                (Assigned::Constant(_), Some(constant)) => {
                    if let Some(target) = constant.target.as_constant() {
                        let owner = program.classes_in(file)[constant.scope as usize];
                        self.constants.entry((owner, target.name)).or_default().push(assignment.ty);
                    }
                }
                _ => {}
            }
        }
    }

    /// A caller may get the result of an override too.
    pub fn result(&self, method: MethodId) -> Type {
        let symbols = &self.program.symbols;
        let (owner, name) = (symbols[method].owner, symbols[method].name);
        let family = self.guesses.get(&name).into_iter().flatten();
        let family = family.filter(|(other, _)| symbols.derives_from(symbols[*other].owner, owner));
        self.settle(family.map(|(_, guess)| guess.result))
    }

    /// What the body passes the parameter on as.
    pub fn demand(&self, method: MethodId, parameter: usize) -> Option<Type> {
        let (_, guess) = self.guesses.get(&self.program.symbols[method].name)?.iter().find(|it| it.0 == method)?;
        guess.parameters.get(parameter).copied().filter(|&ty| ty != UNTYPED)
    }

    pub fn constant(&self, owner: ClassId, name: &str) -> Type {
        let values = Name::find(name).and_then(|name| self.constants.get(&(owner, name)));
        self.settle(values.into_iter().flatten().copied())
    }

    /// Those that `class` writes. Its ancestors and descendants write the same variables.
    pub fn fields(&self, class: ClassId) -> impl Iterator<Item = (Name, Type)> {
        let symbols = &self.program.symbols;
        let own = self.fields.iter().filter(move |(_, writes)| writes.iter().any(|write| write.class == class));
        own.map(move |(&name, writes)| {
            let is_related =
                |it: &&Write| symbols.derives_from(class, it.class) || symbols.derives_from(it.class, class);
            let ty = self.settle(writes.iter().filter(is_related).map(|write| self.loosen(write.ty)));
            let maker = symbols.find_method(class, name!("initialize")).map(|method| symbols[method].owner);
            let is_set = writes.iter().any(|it| it.is_initializing && (it.class == class || Some(it.class) == maker));
            (name, if is_set { ty } else { self.program.nilable(ty) })
        })
    }

    /// One collection says little about the elements of the next, or about those that are added later.
    pub fn loosen(&self, ty: Type) -> Type {
        let program = self.program;
        let loosen = |&ty: &Type| match (program.kind(ty), program.class_of(program.underlying(ty))) {
            (Kind::Tuple(_) | Kind::Shape(_), Some(class)) => program.instance_type(class),
            _ => ty,
        };
        program.join_all(program.alternatives(&ty).iter().map(loosen))
    }

    /// A type to declare for all of these.
    pub fn settle(&self, types: impl IntoIterator<Item = Type>) -> Type {
        let ty = self.program.generalize(self.program.join_all(types));
        if self.program.alternatives(&ty).len() > MOST_ALTERNATIVES { UNTYPED } else { ty }
    }
}
