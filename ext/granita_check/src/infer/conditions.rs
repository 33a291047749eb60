//! The calls that ask about a variable, such as `nil?` and `is_a?`.

use granita_syntax::Name;
use granita_types::Universe;

use super::Body;
use crate::flow::{Fact, Knowledge, Narrowing, Value};
use crate::symbols::ClassId;
use crate::types::{FALSY, Kind, NIL, Type, UNTYPED};

impl Body<'_, '_> {
    /// Adds to the result of a call what its truthiness says about the receiver and the argument.
    pub(super) fn as_test(&mut self, result: Value, method: Name, receiver: Value, arguments: &[Value]) -> Value {
        use Narrowing::{Nothing, To, Without};
        let program = self.program;

        let knowledge = match (method.as_str(), arguments) {
            ("!", []) => self.flow.learn(Fact::NegationOf(receiver)),
            ("nil?", []) => self.test(receiver, To(NIL), Without(NIL)),
            ("blank?", []) => self.test(receiver, Nothing, Without(FALSY)),
            ("present?", []) => self.test(receiver, Without(FALSY), Nothing),
            ("is_a?" | "kind_of?", &[class]) => self.test_class(receiver, class.ty),
            ("instance_of?", &[class]) => match program.instances_of(class.ty) {
                Some(instances) if self.is_final(instances) => self.test(receiver, To(instances), Without(instances)),
                instances => self.test(receiver, instances.map_or(Nothing, To), Nothing),
            },
            ("==" | "equal?", &[other]) => self.test_equality(receiver, other),
            ("!=", &[other]) => {
                let knowledge = self.test_equality(receiver, other);
                self.flow.learn(Fact::NegationOf(Value { knowledge, ..result }))
            }
            ("===", &[subject]) => self.test_pattern(subject, receiver.ty),
            ("<" | "<=", &[other]) if program.is_instance_of(other.ty, ClassId::MODULE) => {
                self.test_ancestry(receiver, other.ty, method.as_str() == "<=")
            }
            _ => return result,
        };
        Value { knowledge, ..result }
    }

    pub(super) fn test(&mut self, value: Value, if_truthy: Narrowing, if_falsy: Narrowing) -> Knowledge {
        if matches!(if_truthy, Narrowing::To(ty) if matches!(self.program.kind(ty), Kind::Literal(..))) {
            self.forget_literal(value);
        }
        value.subject.map_or(Knowledge::NONE, |subject| self.flow.learn(Fact::Test { subject, if_truthy, if_falsy }))
    }

    fn test_class(&mut self, value: Value, class: Type) -> Knowledge {
        let program = self.program;
        let class = match program.kind(class) {
            Kind::Union(_) => return Knowledge::NONE,
            Kind::Variable(variable) => program.bounds(*variable).upper,
            _ => class,
        };
        let Some(instances) = program.instances_of(class) else { return Knowledge::NONE };
        // A class that is not named outright may be any subclass, whose instances are only some of these.
        let is_exact = program.class_of(class).is_some_and(|class| program.symbols[class].attached.is_some());
        self.test(
            value,
            Narrowing::To(instances),
            if is_exact { Narrowing::Without(instances) } else { Narrowing::Nothing },
        )
    }

    /// `pattern === subject`
    pub(super) fn test_pattern(&mut self, subject: Value, pattern: Type) -> Knowledge {
        if self.program.has_one_value(pattern) {
            self.test(subject, Narrowing::To(pattern), Narrowing::Without(pattern))
        } else {
            self.test_class(subject, pattern)
        }
    }

    /// Equal values have each other's types. Unequal ones tell something only if one is the sole value of its type.
    fn test_equality(&mut self, left: Value, right: Value) -> Knowledge {
        let [forwards, backwards] = [(left, right.ty), (right, left.ty)].map(|(value, other)| {
            let is_sole = self.program.has_one_value(other) || self.is_one_module(other);
            self.test(value, Narrowing::To(other), if is_sole { Narrowing::Without(other) } else { Narrowing::Nothing })
        });
        self.flow.both(forwards, backwards)
    }

    /// Whether `ty` is the `T.class_of` something that has no subclasses.
    fn is_one_module(&self, ty: Type) -> bool {
        let symbols = &self.program.symbols;
        let attached = self.program.class_of(ty).and_then(|class| symbols[class].attached);
        attached.is_some_and(|attached| symbols[attached].flags.is_final || symbols[attached].flags.is_module)
    }

    /// `class < other`
    fn test_ancestry(&mut self, class: Value, other: Type, includes_itself: bool) -> Knowledge {
        let program = self.program;
        let Some(ancestor) = program.class_of(other).and_then(|other| program.symbols[other].attached) else {
            return Knowledge::NONE;
        };
        if class.ty == UNTYPED {
            return Knowledge::NONE;
        }
        if program.symbols[ancestor].flags.is_module {
            let narrowed = program.applied(ClassId::MODULE, &[program.instance_type(ancestor)]);
            return self.test(class, Narrowing::To(narrowed), Narrowing::Nothing);
        }
        self.test(
            class,
            Narrowing::To(other),
            if includes_itself { Narrowing::Without(other) } else { Narrowing::Nothing },
        )
    }

    fn is_final(&self, ty: Type) -> bool {
        self.program.class_of(ty).is_some_and(|class| self.program.symbols[class].flags.is_final)
    }
}
