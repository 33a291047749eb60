//! The running program as a [`Universe`], for the length of one query.

use std::cell::{Cell, RefCell};

use granita_types::{Bounds, CoreClass, Kind, KindOf, Names, Store, Type, Universe, Variance};
use magnus::value::ReprValue;
use magnus::{Error, RString, Ruby};

use super::classes;
use super::registry::BuiltIn;
use crate::raw::{Data, DataType, Id, Value, id, peek, reflect};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Name {
    /// A type object, spelled by its `name`.
    Type(Value),
    /// Any other object, spelled by its `to_s`.
    Plain(Value),
}

impl Name {
    fn object(self) -> Value {
        let (Self::Type(object) | Self::Plain(object)) = self;
        object
    }
}

/// Its calls into Ruby never unwind. The first failure is kept, later calls give `nil` without
/// running, and [`Program::finish`] reports it.
pub struct Program<'a> {
    pub ruby: &'a Ruby,
    store: Store<Value, Name>,
    /// The first type object that was seen for each type, by index.
    objects: RefCell<Vec<Option<Value>>>,
    /// Wraps [`Pins`].
    pins: Value,
    failure: Cell<Option<Error>>,
    failed: Cell<bool>,
}

impl<'a> Program<'a> {
    pub fn new(ruby: &'a Ruby) -> Self {
        let pins = Pins::default().wrap(classes::HOLDER.value());
        let (store, objects, failure, failed) = Default::default();
        Self { ruby, store, objects, pins, failure, failed }
    }

    pub fn finish<T>(self, answer: T) -> Result<T, Error> {
        Pins::unwrap(self.pins).0.take();
        self.failure.take().map_or(Ok(answer), Err)
    }

    pub fn has_failed(&self) -> bool {
        self.failed.get()
    }

    pub fn fail(&self, error: Error) {
        if !self.failed.replace(true) {
            self.failure.set(Some(error));
        }
    }

    /// Keeps an object alive and in place until the query ends.
    pub fn pin(&self, value: Value) -> Value {
        Pins::unwrap(self.pins).0.borrow_mut().push(value);
        value
    }

    pub fn call(&self, receiver: Value, name: Id, arguments: &[Value]) -> Value {
        if self.has_failed() {
            return Value::NIL;
        }
        match reflect::try_call(receiver, name, arguments) {
            Ok(result) => self.pin(result),
            Err(error) => {
                self.fail(error);
                Value::NIL
            }
        }
    }

    pub fn associate(&self, ty: Type, object: Value) {
        let mut objects = self.objects.borrow_mut();
        if objects.len() <= ty.index() {
            objects.resize(ty.index() + 1, None);
        }
        objects[ty.index()].get_or_insert(object);
    }

    pub fn object(&self, ty: Type) -> Option<Value> {
        self.objects.borrow().get(ty.index()).copied().flatten()
    }

    fn string(&self, receiver: Value, name: Id, arguments: &[Value]) -> Option<String> {
        let text = RString::from_value(self.call(receiver, name, arguments).to_magnus())?;
        text.to_string().or_else(|_| text.funcall("dump", ())).ok()
    }
}

impl Universe for Program<'_> {
    type Class = Value;
    type Name = Name;

    const COVARIANT_SHAPES: bool = false;
    const VOID_FITS_UNTYPED: bool = false;

    fn kind(&self, ty: Type) -> &KindOf<Self> {
        self.store.kind(ty)
    }

    fn intern(&self, kind: KindOf<Self>) -> Type {
        self.store.intern(kind)
    }

    fn core_class(&self, class: CoreClass) -> Value {
        match class {
            CoreClass::Nil => Value::NIL.class(),
            CoreClass::True => Value::TRUE.class(),
            CoreClass::False => Value::FALSE.class(),
            CoreClass::Array => classes::ARRAY.value(),
            CoreClass::Hash => classes::HASH.value(),
            CoreClass::Proc => classes::PROC.value(),
        }
    }

    fn singleton_class(&self, class: Value) -> Value {
        self.call(class, id!("singleton_class"), &[])
    }

    fn derives_from(&self, class: Value, ancestor: Value) -> bool {
        peek::derives_from(class, ancestor)
    }

    fn inherited_arguments(&self, class: Value, arguments: &[Type], ancestor: Value) -> Vec<Type> {
        let enumerates_pairs = arguments.len() == 2 && class != ancestor;
        if enumerates_pairs { vec![self.intern(Kind::Tuple(arguments.into()))] } else { arguments.to_vec() }
    }

    fn variance(&self, class: Value, _parameter: usize) -> Variance {
        if is_erased(class) { Variance::Erased } else { Variance::Covariant }
    }

    /// Every variable is a subtype of everything, but only a class's own is also a supertype.
    fn bounds(&self, variable: Name) -> Bounds {
        let is_parameter = BuiltIn::inherited_by(variable.object()) == Some(BuiltIn::Parameter);
        let lower = if is_parameter { Kind::NoReturn } else { Kind::Untyped };
        Bounds { lower: self.intern(lower), upper: self.intern(Kind::Untyped) }
    }

    /// sorbet-runtime relates fewer kinds of type than the static checker does.
    fn widens(&self, sub: &KindOf<Self>, sup: &KindOf<Self>) -> bool {
        match (sub, sup) {
            (Kind::Tuple(_), Kind::Applied(class, _)) => *class == classes::ARRAY.value(),
            (Kind::Shape(_), Kind::Applied(class, _)) => *class == classes::HASH.value(),
            (Kind::Tuple(_) | Kind::Shape(_) | Kind::Proc { .. }, _) => false,
            (Kind::Class(_) | Kind::ClassOf(_) | Kind::Literal(..), Kind::Applied(class, _)) => is_erased(*class),
            _ => true,
        }
    }

    fn opaque_is_subtype(&self, opaque: Name, sup: Type) -> bool {
        let (Name::Type(sub), Some(sup)) = (opaque, self.object(sup)) else { return false };
        self.call(sub, id!("subtype_of_single?"), &[sup]).is_truthy()
    }
}

impl Names for Program<'_> {
    /// Asks the `T::Types::Simple`, whose `name` programs patch.
    fn class_name(&self, class: Value) -> Option<String> {
        self.string(self.object(self.intern(Kind::Class(class)))?, id!("name"), &[])
    }

    fn generic_name(&self, class: Value) -> Option<String> {
        let name = RString::from_value(reflect::module_name(class).to_magnus())?;
        Some(format!("T::{}", name.to_string().ok()?))
    }

    fn attached_name(&self, class: Value) -> Option<String> {
        self.text(Name::Plain(class))
    }

    fn text(&self, name: Name) -> Option<String> {
        match name {
            Name::Type(object) => self.string(object, id!("name"), &[]),
            Name::Plain(object) => self.string(object, id!("to_s"), &[]),
        }
    }

    fn label(&self, key: Name) -> String {
        self.string(classes::CONSTRUCTORS.value(), id!("shape_label"), &[key.object()]).unwrap_or_default()
    }
}

fn is_erased(class: Value) -> bool {
    class == classes::CLASS.value() || class == classes::MODULE.value()
}

/// The objects that a query holds outside the stack.
#[derive(Default)]
struct Pins(RefCell<Vec<Value>>);

impl Data for Pins {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Pins> = DataType::new(c"Granita type query");
        &TYPE
    }

    fn mark(&self) {
        self.0.borrow().iter().for_each(|value| value.mark());
    }
}
