//! The templates of pages and pictures. Every value is escaped, so a user's text stays text.

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment};
use serde::Serialize;

const TEMPLATES: &[(&str, &str)] = &[
    ("explain.html", include_str!("templates/explain.html")),
    ("graph.svg", include_str!("templates/graph.svg")),
    ("page.css", include_str!("templates/page.css")),
    ("page.html", include_str!("templates/page.html")),
    ("parts.html", include_str!("templates/parts.html")),
    ("prove.html", include_str!("templates/prove.html")),
];

pub fn render(name: &str, values: &impl Serialize) -> String {
    try_render(name, values).unwrap_or_else(|error| format!("cannot write {name}: {error}\n"))
}

fn try_render(name: &str, values: &impl Serialize) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.set_syntax(
        SyntaxConfig::builder()
            .trim_blocks(true)
            .lstrip_blocks(true)
            .keep_trailing_newline(true)
            .build()?,
    );
    environment.set_loader(|name| {
        Ok(TEMPLATES.iter().find(|(known, _)| *known == name).map(|(_, text)| (*text).to_owned()))
    });
    environment.get_template(name)?.render(Serde(values))
}
