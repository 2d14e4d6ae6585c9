//! The class hierarchy, as data and in Graphviz's language.

use serde::Serialize;

/// Classes and their superclasses.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hierarchy {
    /// In order of name.
    pub classes: Vec<ClassNode>,
    /// The class that was asked about.
    pub focus: Option<String>,
}

/// One class of a [`Hierarchy`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ClassNode {
    /// With its module, if another class of the hierarchy has the same name.
    pub name: String,
    /// The direct ones.
    pub superclasses: Vec<String>,
    /// Whether it comes with `entail`, and not from the user's modules.
    pub shipped: bool,
}

impl Hierarchy {
    /// The arrows, each from a superclass to a subclass as in the Haskell Report's figure.
    pub(super) fn arrows(&self) -> impl Iterator<Item = (&str, &str)> {
        self.classes.iter().flat_map(|class| {
            class.superclasses.iter().map(|superclass| (superclass.as_str(), class.name.as_str()))
        })
    }

    /// The hierarchy as a DOT file. An arrow leads from a superclass to a subclass.
    pub fn to_dot(&self) -> String {
        let mut dot = String::from("digraph classes {\n  node [shape=box, style=rounded];\n");
        for class in &self.classes {
            let is_focus = self.focus.as_ref() == Some(&class.name);
            dot += &format!(
                "  {}{};\n",
                quoted(&class.name),
                if is_focus { " [penwidth=2]" } else { "" }
            );
        }
        for (from, to) in self.arrows() {
            dot += &format!("  {} -> {};\n", quoted(from), quoted(to));
        }
        dot + "}\n"
    }

    /// The hierarchy as a picture that needs nothing else, for light and dark pages alike.
    pub fn to_svg(&self) -> String {
        super::svg::draw(self)
    }
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', r"\\").replace('"', "\\\""))
}
