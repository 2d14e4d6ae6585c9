//! The shipped relations that answer a user's question, by topic. The others are internal.

const TOPICS: &[(&str, &str)] = &[
    ("Classes", "class superclass ancestor"),
    ("Instances", "instance instance_head instance_needs overlap repeats needs_super"),
    ("Declarations", "written breaks lifted violation dialect enabled"),
    ("Deriving", "derives derived_by needs_field underivable"),
    (
        "Entailment, with --goal or --binding",
        "given wanted assumed goal by_super by_inst candidate entails fails stuck cut_off solution",
    ),
    ("Choice of instance, with --goal or --binding", "applies excluded overridden blocked chosen"),
    ("Context reduction, with --goal or --binding", "residue impossible improves member redundant"),
    (
        "Defaulting, with --binding",
        "constrains simple invites_default allows_default not_defaultable",
    ),
];

pub fn topic(relation: &str) -> Option<&'static str> {
    let found = TOPICS.iter().find(|(_, names)| names.split(' ').any(|name| name == relation));
    found.map(|(topic, _)| *topic)
}

/// The place of a topic among the others. That of another crate's file comes after ours.
pub fn rank(topic: &str) -> usize {
    TOPICS.iter().position(|(known, _)| *known == topic).unwrap_or(TOPICS.len())
}
