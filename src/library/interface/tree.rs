//! A type as GHC prints it. Constructors, equations and the heads of declarations fit it too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a> {
    /// `None` for what is syntax, and, until it is normalised, for a name of the module itself.
    pub module: Option<&'a str>,
    pub text: &'a str,
    pub is_promoted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    List,
    PromotedList,
    Tuple,
    PromotedTuple,
    UnboxedTuple,
    UnboxedSum,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binder<'a> {
    pub name: &'a str,
    pub kind: Option<Type<'a>>,
    pub is_inferred: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Type<'a> {
    #[default]
    Star,
    Var(&'a str),
    Con(Name<'a>),
    Literal(&'a str),
    Apply(Box<Type<'a>>, Vec<Type<'a>>),
    /// `@k` or `@{k}`. In a library's signatures, `@k` serves for both.
    KindArgument(Box<Type<'a>>),
    Function(Box<[Type<'a>; 2]>),
    Bracketed(Bracket, Vec<Type<'a>>),
    /// `forall a.`
    Forall(Vec<Binder<'a>>, Box<Type<'a>>),
    /// `forall a ->`
    Required(Vec<Binder<'a>>, Box<Type<'a>>),
    Qualified(Box<[Type<'a>; 2]>),
    Kinded(Box<[Type<'a>; 2]>),
    /// `?x :: type`
    Implicit(&'a str, Box<Type<'a>>),
    Strict(Box<Type<'a>>),
    Record(Vec<(&'a str, Type<'a>)>),
    /// `(TypeError ...)`: GHC does not show the message.
    CustomError,
}

impl<'a> Type<'a> {
    pub fn con(module: &'a str, text: &'a str) -> Type<'a> {
        Type::Con(Name { module: Some(module), text, is_promoted: false })
    }

    pub fn promoted(module: &'a str, text: &'a str) -> Type<'a> {
        Type::Con(Name { module: Some(module), text, is_promoted: true })
    }

    pub fn applied(self, arguments: Vec<Type<'a>>) -> Type<'a> {
        match self {
            head if arguments.is_empty() => head,
            Type::Apply(head, mut earlier) => {
                earlier.extend(arguments);
                Type::Apply(head, earlier)
            }
            head => Type::Apply(Box::new(head), arguments),
        }
    }

    pub fn spine(&self) -> (&Type<'a>, &[Type<'a>]) {
        match self {
            Type::Apply(head, arguments) => (head, arguments),
            _ => (self, &[]),
        }
    }

    pub fn head_name(&self) -> Option<Name<'a>> {
        if let Type::Con(name) = self.spine().0 { Some(*name) } else { None }
    }

    pub fn is_visible(&self) -> bool {
        !matches!(self, Type::KindArgument(_))
    }

    pub fn visible_arguments(&self) -> impl DoubleEndedIterator<Item = &Type<'a>> {
        self.spine().1.iter().filter(|argument| argument.is_visible())
    }

    /// What follows the quantifiers and contexts.
    pub fn body(&self) -> &Type<'a> {
        let mut body = self;
        loop {
            body = match body {
                Type::Forall(_, inner) => inner,
                Type::Qualified(parts) => &parts[1],
                _ => return body,
            }
        }
    }

    pub fn body_mut(&mut self) -> &mut Type<'a> {
        match self {
            Type::Forall(_, inner) => inner.body_mut(),
            Type::Qualified(parts) => parts[1].body_mut(),
            body => body,
        }
    }

    pub fn variables(&mut self) -> Vec<&'a str> {
        let (mut variables, mut pending) = (Vec::new(), vec![self]);
        while let Some(part) = pending.pop() {
            if let Type::Var(name) = part {
                variables.push(*name);
            }
            pending.extend(part.children_mut());
        }
        variables
    }

    pub fn children_mut(&mut self) -> Vec<&mut Type<'a>> {
        use Type::*;
        match self {
            Star | Var(_) | Con(_) | Literal(_) | CustomError => Vec::new(),
            Apply(head, arguments) => [&mut **head].into_iter().chain(arguments).collect(),
            KindArgument(inner) | Implicit(_, inner) | Strict(inner) => vec![inner],
            Function(parts) | Qualified(parts) | Kinded(parts) => parts.iter_mut().collect(),
            Bracketed(_, parts) => parts.iter_mut().collect(),
            Forall(binders, body) | Required(binders, body) => {
                binders.iter_mut().flat_map(|it| &mut it.kind).chain([&mut **body]).collect()
            }
            Record(fields) => fields.iter_mut().map(|(_, ty)| ty).collect(),
        }
    }
}
