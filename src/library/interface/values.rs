//! The declarations of variables and pattern synonyms.

use super::dump::bare;
use super::grammar::whole_type;
use super::print::prefix_form;
use super::tree::Type;
use super::{Converter, Entry};

impl<'a> Converter<'a> {
    pub(super) fn variable(&self, name: &str, ty: &'a str) -> Option<Entry> {
        let ty = self.place.show(&self.place.normal(whole_type(ty)?));
        let fixity = self.fixity(name).map(|it| format!("; {it}")).unwrap_or_default();
        Some(Entry { code: format!("{} :: {ty}{fixity}", prefix_form(name)), ..Entry::default() })
    }

    pub(super) fn pattern(&self, name: &str, ty: &'a str, block: &[&'a str]) -> Option<Entry> {
        let ty = whole_type(ty)?;
        let builder = format!("$b{name} :: ");
        let first_lines = || self.dump.blocks.iter().filter_map(|block| block.first());
        let is_two_way = first_lines().any(|line| line.starts_with(&builder));
        let arguments = arguments(&ty);
        let fields = self.fields(name, &arguments, block);
        let shown = prefix_form(name);
        let mut code =
            format!("pattern {shown} :: {}", self.place.show(&self.place.normal(ty.clone())));
        let arrow = if is_two_way { "=" } else { "<-" };
        if !fields.is_empty() {
            let fields: Vec<String> = fields.iter().map(|it| prefix_form(it)).collect();
            code += &format!("; pattern {shown} {{{}}} {arrow} _", fields.join(", "));
        } else if !is_two_way {
            let variables: String = (1..=arguments.len()).map(|it| format!(" x{it}")).collect();
            code += &format!("; pattern {shown}{variables} <- _");
        }
        let declared = [name].into_iter().chain(fields).map(String::from).collect();
        Some(self.with_fixities(Entry { code, declared, keys: Vec::new() }, 0))
    }

    /// GHC 9.0 does not list them, so they are put in order by the types of their selectors.
    fn fields(&self, name: &str, arguments: &[&Type], block: &[&'a str]) -> Vec<&'a str> {
        if let Some((_, listed)) = block.get(1).and_then(|line| line.split_once(" {")) {
            return listed.trim_end_matches('}').split(", ").map(bare).collect();
        }
        let mark = format!("RecSel Right pattern {} ::", prefix_form(name));
        let selector = |block: &Vec<&'a str>| {
            block.get(1).filter(|it| it.starts_with(&mark))?;
            let (label, ty) = block[0].split_once(" :: ")?;
            let result = match whole_type(ty)?.body() {
                Type::Function(parts) => Some(parts[1].clone()),
                _ => None,
            };
            Some((bare(label), result))
        };
        let mut selectors: Vec<_> = self.dump.blocks.iter().filter_map(selector).collect();
        let take = |argument: &&Type| {
            let fitting = selectors.iter().position(|(_, ty)| ty.as_ref() == Some(argument));
            (!selectors.is_empty()).then(|| selectors.remove(fitting.unwrap_or(0)).0)
        };
        arguments.iter().filter_map(take).collect()
    }
}

fn arguments<'t, 'a>(ty: &'t Type<'a>) -> Vec<&'t Type<'a>> {
    let (mut arguments, mut rest) = (Vec::new(), ty.body());
    while let Type::Function(parts) = rest {
        arguments.push(&parts[0]);
        rest = &parts[1];
    }
    arguments
}
