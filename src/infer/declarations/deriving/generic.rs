//! The `Rep` of a type that derives `Generic`, and the `Rep1` of one that derives `Generic1`.

use crate::base::{Global, grow};
use crate::classes::Deriving;
use crate::infer::driver::Driver;
use crate::infer::{ConstructorInfo, Environment};
use crate::types::{Kind, Shape, Type};

struct Representer<'a> {
    environment: &'a Environment,
    /// The last parameter, for `Generic1`, and its kind.
    parameter: Option<Type>,
    kind: Type,
}

fn generics(name: &str) -> Global {
    Global::library("GHC.Generics", name)
}

impl Driver<'_> {
    pub(super) fn representation(&self, deriving: &Deriving) -> Option<Type> {
        let parameter = deriving.dropped.last().copied();
        let kind = parameter.map_or(Kind::star(), Type::kind).0;
        let maker = Representer { environment: &self.environment, parameter, kind };
        let (data, name) =
            (deriving.data.as_ref()?, deriving.head.arguments().last()?.constructor()?);
        let constructors = data.constructors.iter().map(|shape| {
            maker.constructor(&*self.environment.constructor(shape.name)?, &shape.fields)
        });
        let sum = maker.balanced(&constructors.collect::<Option<Vec<_>>>()?, "V1", ":+:")?;
        let [name, module, package] =
            [name.name.as_str(), name.module.name(), "main"].map(Type::text);
        maker.marked("D", "MetaData", &[name, module, package, Type::truth(data.is_newtype)], sum)
    }
}

impl Representer<'_> {
    fn named(&self, name: &str) -> Option<Type> {
        self.environment.type_constructor(generics(name))
    }

    fn promoted(&self, name: Global) -> Option<Type> {
        Some(Type::con(name.promoted(), Kind(self.environment.constructor(name)?.signature)))
    }

    fn applied(&self, name: &str, arguments: &[Type]) -> Option<Type> {
        Some(self.named(name)?.app(self.kind).apps(arguments.iter().copied()))
    }

    fn marked(&self, tag: &str, meta: &str, facts: &[Type], inner: Type) -> Option<Type> {
        let meta = self.promoted(generics(meta))?.apps(facts.iter().copied());
        self.applied("M1", &[self.named(tag)?, meta, inner])
    }

    fn balanced(&self, parts: &[Type], none: &str, both: &str) -> Option<Type> {
        match parts {
            [] => self.applied(none, &[]),
            [only] => Some(*only),
            _ => {
                let (left, right) = parts.split_at(parts.len() / 2);
                self.applied(
                    both,
                    &[self.balanced(left, none, both)?, self.balanced(right, none, both)?],
                )
            }
        }
    }

    fn constructor(&self, info: &ConstructorInfo, types: &[Type]) -> Option<Type> {
        let constant = |name: &str| self.promoted(generics(name));
        let maybe = |name: &str| Some(self.promoted(Global::core(name))?.app(Kind::symbol().0));
        let selectors = info.fields.iter().zip(types).map(|(field, ty)| {
            let label = match field.label {
                Some(label) => maybe("Just")?.app(Type::text(label.label())),
                None => maybe("Nothing")?,
            };
            let [written, decided] = match field.strict {
                true => ["SourceStrict", "DecidedStrict"],
                false => ["NoSourceStrictness", "DecidedLazy"],
            };
            let facts =
                [label, constant("NoSourceUnpackedness")?, constant(written)?, constant(decided)?];
            self.marked("S", "MetaSel", &facts, self.field(ty.expand())?)
        });
        let product = self.balanced(&selectors.collect::<Option<Vec<_>>>()?, "U1", ":*:")?;
        let (name, is_record) =
            (info.name.name.as_str(), info.fields.iter().any(|it| it.label.is_some()));
        let fixity = match name.starts_with(':') && types.len() == 2 && !is_record {
            true => constant("InfixI")?.apps([constant("LeftAssociative")?, Type::number(9u8)]),
            false => constant("PrefixI")?,
        };
        self.marked("C", "MetaCons", &[Type::text(name), fixity, Type::truth(is_record)], product)
    }

    fn field(&self, ty: Type) -> Option<Type> {
        let Some(parameter) = self.parameter.filter(|it| ty.mentions(*it)) else {
            return match ty.is_lifted() {
                true => self.applied("K1", &[self.named("R")?, ty]),
                false => self.unboxed(ty),
            };
        };
        match ty.shape() {
            Shape::App(container, element) if element == parameter => {
                self.applied("Rec1", &[container])
            }
            Shape::App(container, element) => {
                let inner = grow(|| self.field(element))?;
                Some(self.named(":.:")?.apps([Kind::star().0, self.kind, container, inner]))
            }
            _ => self.named("Par1"),
        }
    }

    /// `UInt` for `Int#`, and so on.
    fn unboxed(&self, ty: Type) -> Option<Type> {
        let name = format!("U{}", ty.constructor()?.name.as_str().trim_end_matches('#'));
        match &self.environment.type_info(generics(&name))?.definition {
            crate::infer::Definition::Synonym(synonym) => {
                Some(synonym.scheme.body().instantiate(&[self.kind]))
            }
            _ => None,
        }
    }
}
