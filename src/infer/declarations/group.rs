//! A group of mutually recursive data types, synonyms, classes and families. Their kinds are
//! inferred together, and then each body is read again with those kinds.

use super::deriving::Clauses;
use super::header::{Draft, Header};
use crate::base::{Extension, Global};
use crate::classes::Declarations;
use crate::infer::driver::Driver;
use crate::infer::kinds::{Mark, Needs};
use crate::infer::{Definition, KindReason, RoleFault, Synonym};
use crate::syntax::ast::{Flavour, Module, TypeBody, TypeDecl, TypeExpr};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Type};
use rustc_hash::FxHashMap;

/// What the declarations of a module leave for later.
pub(super) struct Found<'m> {
    pub declarations: Declarations,
    pub clauses: Vec<Clauses<'m>>,
}

type Member<'m> = (Global, &'m TypeDecl);

fn class_of(decl: &TypeDecl) -> Option<Global> {
    if let TypeBody::Family(family) = &decl.body { family.class?.global() } else { None }
}

/// Each sort of declaration may need those before it to be complete.
fn precedence(decl: &TypeDecl) -> u8 {
    match decl.body {
        TypeBody::Synonym(_) => 0,
        TypeBody::Family(_) => 1,
        TypeBody::Data(_) | TypeBody::Class(_) => 2,
    }
}

impl Driver<'_> {
    /// Adds a group to the environment, and its classes and derivings to `found`.
    pub(super) fn declare_type_group<'m>(
        &mut self,
        module: &'m Module,
        group: &[usize],
        found: &mut Found<'m>,
    ) {
        let decls = group.iter().filter_map(|index| module.types.get(*index));
        let mut members: Vec<Member> =
            decls.filter_map(|it| Some((it.name.global()?, it))).collect();
        members.sort_by_key(|(_, decl)| class_of(decl).is_some());
        self.kinds.declaring.extend(members.iter().map(|member| member.0));
        let headers = self.deeper(|driver, mark| driver.infer_headers(&members, mark));
        members.sort_by_key(|(_, decl)| precedence(decl));
        for &(name, decl) in &members {
            let Some(header) = headers.get(&name) else { continue };
            self.enter_declaration(None, decl.span);
            self.deeper(|driver, mark| {
                driver.scope.level += 1;
                driver.scope.type_variables = header.scope();
                driver.define_member((name, decl), header, mark, module, found);
            });
        }
        self.kinds.declaring.clear();
    }

    fn infer_headers(&mut self, members: &[Member], mark: Mark) -> FxHashMap<Global, Header> {
        let mut headers: FxHashMap<Global, Header> = FxHashMap::default();
        let mut open = Vec::new();
        for &(name, decl) in members {
            let class = class_of(decl).map(|class| headers.get(&class));
            if !self.has_complete_kind(decl) || matches!(class, Some(None)) {
                open.push((name, decl));
                continue;
            }
            self.enter_declaration(None, decl.span);
            self.scope.type_variables = class.flatten().map(Header::scope).unwrap_or_default();
            let header = match &decl.signature {
                Some(signature) => self.header_with_signature((name, decl), signature),
                None => {
                    let draft = self.draft_header(decl);
                    let mut header = self.finish_header((name, decl), &draft, mark);
                    if class.is_none() {
                        // Its families are read in the scope of the finished head.
                        header.origins = header.parameters.iter().map(|it| it.ty.shape()).collect();
                    }
                    header
                }
            };
            self.add_header((name, decl), header, &mut headers);
        }
        let drafts = self.draft_group(&open);
        for (name, decl) in open {
            self.enter_declaration(None, decl.span);
            let header = self.finish_header((name, decl), &drafts[&name], mark);
            self.add_header((name, decl), header, &mut headers);
        }
        headers
    }

    fn add_header(
        &mut self,
        (name, decl): Member,
        header: Header,
        headers: &mut FxHashMap<Global, Header>,
    ) {
        if let TypeBody::Family(family) = &decl.body {
            let class = class_of(decl).and_then(|class| Some((class, headers.get(&class)?)));
            self.define_family((name, decl), family, &header, class);
        } else {
            self.environment.add_type(name, header.constructor, Definition::Pending);
        }
        headers.insert(name, header);
    }

    /// Reads the heads and the bodies for their kinds. Each name has only one kind meanwhile.
    fn draft_group(&mut self, members: &[Member]) -> FxHashMap<Global, Draft> {
        let mut drafts: FxHashMap<Global, Draft> = FxHashMap::default();
        for &(name, decl) in members {
            self.enter_declaration(None, decl.span);
            let class = class_of(decl).and_then(|class| drafts.get(&class));
            self.scope.type_variables = class.map(|it| it.scope.clone()).unwrap_or_default();
            let draft = self.draft_header(decl);
            drafts.insert(name, draft);
        }
        for &(name, decl) in members {
            let definition = match &decl.body {
                TypeBody::Family(family) => super::family::drafted(family, decl.parameters.len()),
                _ => Definition::Pending,
            };
            self.environment.add_type(name, Type::con(name, drafts[&name].kind()), definition);
        }
        // A synonym's kind is known from its right-hand side, which makes errors point at uses.
        let mut members = members.to_vec();
        members.sort_by_key(|(_, decl)| precedence(decl));
        for (name, decl) in members {
            self.enter_declaration(None, decl.span);
            self.scope.type_variables = drafts[&name].scope.clone();
            self.reading(|it| it.is_draft = true, |it| it.draft_body((name, decl), &drafts[&name]));
        }
        drafts
    }

    fn draft_body(&mut self, (name, decl): Member, draft: &Draft) {
        self.declared_context(&decl.context);
        match &decl.body {
            TypeBody::Synonym(body) => {
                self.written_type(body, Needs::kind(Kind(draft.result)));
            }
            TypeBody::Data(data) => self.draft_constructors(data, draft.result),
            TypeBody::Class(class) => {
                for signature in class.decls.signatures.iter().chain(&class.default_signatures) {
                    self.value_signature(&signature.ty, Needs::lifted());
                }
            }
            TypeBody::Family(family) => {
                if let Flavour::Closed(equations) = &family.flavour {
                    self.closed_equations(name, equations);
                }
            }
        }
    }

    fn define_member<'m>(
        &mut self,
        (name, decl): Member<'m>,
        header: &Header,
        mark: Mark,
        module: &Module,
        found: &mut Found<'m>,
    ) {
        if let (Some(roles), TypeBody::Synonym(_) | TypeBody::Family(_)) = (&decl.roles, &decl.body)
        {
            self.refuse(roles.span, RoleFault::NotData);
        }
        match &decl.body {
            TypeBody::Synonym(body) => self.define_synonym((name, decl), header, body, mark),
            TypeBody::Data(data) => {
                found.clauses.extend(self.define_data((name, decl), data, header, mark))
            }
            TypeBody::Family(family) => {
                if let Flavour::Closed(equations) = &family.flavour {
                    self.closed_equations(name, equations);
                }
            }
            TypeBody::Class(body) => {
                let mut class = self.define_class((name, decl), body, header, mark);
                class.closed = module.closed.iter().any(|it| it.global() == Some(name));
                found.declarations.classes.push(class);
            }
        }
    }

    fn define_synonym(
        &mut self,
        (name, decl): Member,
        header: &Header,
        written: &TypeExpr,
        mark: Mark,
    ) {
        let reason =
            decl.signature.as_ref().map_or(KindReason::Place, |it| KindReason::Annotation(it.span));
        let body = self.written_type(written, Needs::of(header.result, reason));
        self.fix_unknowns(&[body], mark, written.span);
        let mut body = self.apply(body);
        if self.checks_form() && !body.has(Has::ERROR) {
            let results =
                std::iter::successors(Some(header.result), |it| Some(it.as_function()?.1));
            let checked = if results.last().map(Type::unalias) == Some(PRIMITIVE.constraint) {
                self.require(
                    Extension::ConstraintKinds,
                    "a synonym for a constraint",
                    written.span,
                );
                self.check_pred(Pred(body), written.span, false).map(|()| body)
            } else {
                self.check_rank(body, false, written.span)
            };
            body = checked.unwrap_or_else(|_| Type::error());
        }
        let synonym = Synonym {
            scheme: header.quantify(&[], body),
            takes: header.takes(),
            uses_all_parameters: body.variables(Has::RIGID).len() == header.parameters.len(),
        };
        self.environment.add_type(name, header.constructor, Definition::Synonym(synonym));
    }
}
