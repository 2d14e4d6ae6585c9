//! The declarations of types, families and classes.

use super::dump::{bare, kind_signature};
use super::grammar::{leading_type, whole_type};
use super::print::{Level, prefix_form};
use super::tree::{Binder, Type};
use super::{Converter, Entry};

/// What a declaration starts with, put together from its kind and its parameters.
struct Head<'a> {
    name: &'a str,
    /// With its `=>`, or empty.
    context: String,
    /// The visible ones.
    parameters: Vec<Binder<'a>>,
    result: Type<'a>,
    /// The whole kind, if it quantifies.
    signature: Option<String>,
}

impl<'a> Converter<'a> {
    pub(super) fn type_declaration(&self, block: &[&'a str]) -> Option<Entry> {
        let (roles, block) = match block.first()?.strip_prefix("type role ") {
            Some(roles) => (roles.split(' ').skip(1).collect(), &block[1..]),
            None => (Vec::new(), block),
        };
        let [signature, first, body @ ..] = block else { return None };
        let (keyword, text) = split_keyword(first)?;
        let (head, rest) = self.head(signature, text, matches!(keyword, "data" | "newtype"))?;
        let mut entry = Entry { declared: vec![head.name.into()], ..Entry::default() };
        let mut parts = Vec::from_iter(self.fixity(head.name));
        let name = prefix_form(head.name);
        parts.extend(head.signature.iter().map(|kind| format!("type {name} :: {kind}")));
        match keyword {
            "data" | "newtype" => {
                // Roles cannot be inferred where the constructors are left out.
                let count = head.parameters.len();
                let given = roles.get(roles.len().wrapping_sub(count)..);
                let roles = given.map_or(vec!["representational"; count], <[_]>::to_vec);
                parts.extend((count > 0).then(|| format!("type role {name} {}", roles.join(" "))));
                let constructors = self.constructors(rest, body, &mut entry)?;
                let kind =
                    if rest.starts_with('=') { String::new() } else { self.result_kind(&head) };
                let head = self.show_head(&head);
                parts.push(format!("{keyword} {head}{kind}{constructors}"));
            }
            "class" => parts.push(self.class(&head, rest, body, &mut entry)?),
            "type" => {
                let (right, _) = leading_type(rest.strip_prefix('=')?)?;
                let mut right = self.place.normal(right);
                if head.signature.is_some() || head.result != Type::Star {
                    right = Type::Kinded(Box::new([right, head.result.clone()]));
                }
                parts.push(format!("type {} = {}", self.show_head(&head), self.place.show(&right)));
            }
            _ => parts.push(self.family(keyword, &head, rest, body, &mut entry)?),
        }
        entry.code = parts.join("; ");
        Some(self.with_fixities(entry, 1))
    }

    /// The answer includes what follows the parameters in `text`.
    fn head(
        &self,
        signature: &'a str,
        text: &'a str,
        is_data: bool,
    ) -> Option<(Head<'a>, &'a str)> {
        let (name, kind) = kind_signature(signature)?;
        let kind = self.place.normal(whole_type(kind)?);
        let (written, rest) = leading_type(text)?;
        let (context, written) = match written {
            Type::Qualified(parts) => {
                let [context, written] = *parts;
                (self.place.show_at(&self.place.normal(context), Level::Operand) + " => ", written)
            }
            written => (String::new(), written),
        };
        let shown = self.place.show(&kind);
        let (mut parameters, mut result) = (Vec::new(), kind);
        for argument in written.spine().1 {
            let kind;
            (kind, result) = next_parameter(result)?;
            let variable = if let Type::Kinded(parts) = argument { &parts[0] } else { argument };
            if let Type::Var(name) = variable {
                parameters.push(Binder { name, kind, is_inferred: false });
            }
        }
        // An unlifted type cannot give its kind before an `=`.
        let is_needed =
            shown.contains("forall ") || (is_data && rest.starts_with('=') && result != Type::Star);
        let (name, signature) = (super::unqualified(name), is_needed.then_some(shown));
        Some((Head { name, context, parameters, result, signature }, rest))
    }

    fn show_head(&self, head: &Head) -> String {
        let (name, parameters) = (prefix_form(head.name), self.place.binders(&head.parameters));
        format!("{}{name} {parameters}", head.context).trim_end().to_owned()
    }

    fn result_kind(&self, head: &Head) -> String {
        match &head.result {
            Type::Star => String::new(),
            kind => format!(" :: {}", self.place.show(kind)),
        }
    }

    /// ` = A | B` or ` where {A :: T; B :: T}`, from what follows the head.
    pub(super) fn constructors(
        &self,
        mut rest: &'a str,
        body: &[&'a str],
        entry: &mut Entry,
    ) -> Option<String> {
        let mut shown = Vec::new();
        if rest == "where" {
            for line in body.iter().filter(|line| !line.starts_with("C type")) {
                let (name, ty) = line.split_once(" :: ")?;
                let ty = self.place.normal(whole_type(ty)?);
                let first =
                    if let Type::Function(parts) = ty.body() { Some(&parts[0]) } else { None };
                entry.add_constructor(bare(name), first);
                shown.push(format!("{} :: {}", prefix_form(bare(name)), self.place.show(&ty)));
            }
            return Some(format!(" where {{{}}}", shown.join("; ")));
        }
        while let Some(text) = rest.strip_prefix(['=', '|']) {
            let mut ty;
            (ty, rest) = leading_type(text)?;
            let name = ty.body().head_name()?.text;
            let fields = ty.body().spine().1.to_vec();
            entry.add_constructor(name, fields.first());
            let binder = prefix_form(name);
            *ty.body_mut() = Type::Star.applied(fields);
            let mut ty = self.place.normal(ty);
            let fields = ty.body().spine().1.to_vec();
            *ty.body_mut() = Type::Literal(&binder).applied(fields);
            shown.push(format!(
                " {} {}",
                if shown.is_empty() { '=' } else { '|' },
                self.place.show(&ty)
            ));
        }
        rest.is_empty().then(|| shown.concat())
    }

    fn family(
        &self,
        keyword: &str,
        head: &Head,
        rest: &str,
        body: &[&'a str],
        entry: &mut Entry,
    ) -> Option<String> {
        let is_closed = rest.split(' ').any(|word| word == "where");
        let result =
            match rest.trim_start_matches("where").trim_end_matches(" where").split_once('|') {
                Some((result, injectivity)) => {
                    entry.keys.extend((0..head.parameters.len()).map(|it| it.to_string()));
                    let result = result.split([' ', '=', '(']).find(|word| !word.is_empty())?;
                    let kind = self.place.show(&head.result);
                    format!(" = ({result} :: {kind}) | {}", injectivity.trim())
                }
                None => self.result_kind(head),
            };
        let lines = body.iter().filter(|line| !line.starts_with("axiom "));
        let equations = match lines.map(|line| self.equation(line)).collect::<Option<Vec<_>>>() {
            _ if !is_closed => String::new(),
            _ if body.first() == Some(&"..") => " where {..}".to_owned(),
            equations => {
                let equations: Vec<String> = equations?.into_iter().map(|it| it.1).collect();
                format!(" where {{{}}}", equations.join("; "))
            }
        };
        Some(format!("{keyword} {}{result}{equations}", self.show_head(head)))
    }

    /// Its left side, and its text.
    pub(super) fn equation(&self, text: &'a str) -> Option<(Type<'a>, String)> {
        let (left, rest) = leading_type(text)?;
        let right = self.place.normal(whole_type(rest.strip_prefix('=')?)?);
        let left = self.place.normal_head(left);
        let text = format!("{} = {}", self.place.show(&left), self.place.show(&right));
        Some((left, text))
    }

    fn class(
        &self,
        head: &Head,
        rest: &str,
        body: &[&'a str],
        entry: &mut Entry,
    ) -> Option<String> {
        let dependencies = rest.trim_end_matches("where").trim_end();
        let determined = dependencies.split(',').filter_map(|it| Some(it.split_once("->")?.1));
        let determined: Vec<&str> = determined.flat_map(str::split_whitespace).collect();
        let positions = head.parameters.iter().rev().enumerate();
        let free = positions.filter(|(_, parameter)| determined.contains(&parameter.name));
        entry.keys.extend(free.map(|(position, _)| position.to_string()));

        let (mut members, mut lines) = (Vec::new(), body.iter().peekable());
        while let Some(&line) = lines.next() {
            if kind_signature(line).is_some() {
                let (keyword, text) = split_keyword(lines.next()?)?;
                let (family, rest) = self.head(line, text, false)?;
                entry.declared.push(format!("({})", family.name));
                let mut own = Entry::default();
                members.push(self.family(keyword, &family, rest, &[], &mut own)?);
                entry.keys.extend(own.keys.iter().map(|it| format!("{}:{it}", family.name)));
                if let Some(line) = lines.next_if(|line| line.starts_with("Default:")) {
                    let right = self.place.normal(whole_type(&line["Default:".len()..])?);
                    members.push(format!(
                        "type {} = {}",
                        self.show_head(&family),
                        self.place.show(&right)
                    ));
                }
            } else if !line.starts_with("{-#") {
                let (name, ty) = line.split_once(" :: ")?;
                let ty = self.place.show(&self.place.normal(whole_type(ty)?));
                let default = name.strip_prefix("default ");
                let name = bare(default.unwrap_or(name));
                entry.declared.extend(default.is_none().then(|| name.to_owned()));
                let keyword = if default.is_some() { "default " } else { "" };
                members.push(format!("{keyword}{} :: {ty}", prefix_form(name)));
            }
        }
        let head = format!("class {} {dependencies}", self.show_head(head));
        Some(match members.is_empty() {
            true => head.trim_end().to_owned(),
            false => format!("{} where {{{}}}", head.trim_end(), members.join("; ")),
        })
    }
}

fn split_keyword(line: &str) -> Option<(&'static str, &str)> {
    let keywords = ["type family", "data family", "data", "newtype", "class", "type"];
    let (keyword, text) = keywords
        .into_iter()
        .find_map(|keyword| Some((keyword, line.strip_prefix(keyword)?.strip_prefix(' ')?)))?;
    Some((keyword, text.strip_suffix(" open").filter(|_| keyword == "type family").unwrap_or(text)))
}

/// The kind of the first parameter, visible or not, and the kind that is left.
fn next_parameter(kind: Type<'_>) -> Option<(Option<Type<'_>>, Type<'_>)> {
    let is_required = matches!(kind, Type::Required(..));
    match kind {
        Type::Function(parts) => {
            let [parameter, rest] = *parts;
            Some((Some(parameter), rest))
        }
        Type::Forall(mut binders, body) | Type::Required(mut binders, body) => {
            let first = binders.remove(0).kind;
            let quantified = if is_required { Type::Required } else { Type::Forall };
            Some((first, if binders.is_empty() { *body } else { quantified(binders, body) }))
        }
        _ => None,
    }
}
