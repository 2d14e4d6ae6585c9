//! The shipped relations that answer a user's question, by topic. The others are internal.

const TOPICS: &[(&str, &str)] = &[
    ("Classes", "class class_declared class_method superclass ancestor class_marked"),
    (
        "Instances",
        "instance instance_head instance_needs instance_declared instance_requires instance_breaks \
         orphan_instance instances_overlap overlap needs_super instance_marked",
    ),
    ("Declarations", "written violation lifted dialect enabled"),
    ("Deriving", "derives derived_by needs_field underivable"),
    ("Data types and families", "data_declared role family_equation"),
    (
        "Entailment, with --goal or --binding",
        "given wanted assumed goal by_super by_inst candidate entails fails stuck cut_off solution",
    ),
    ("Choice of instance, with --goal or --binding", "applies excluded overridden blocked chosen"),
    ("Context reduction, with --goal or --binding", "residue impossible improves member redundant"),
    (
        "Equalities, with --goal or --binding",
        "given_equal orients to_reduce rewrites apart inaccessible",
    ),
    (
        "Defaulting, with --binding",
        "constrains simple invites_default allows_default not_defaultable default_type \
         proposed_default default_candidate",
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

#[cfg(test)]
mod tests {
    #[test]
    fn each_name_is_that_of_a_relation() {
        let relations = crate::RuleSet::default().relations();
        for name in super::TOPICS.iter().flat_map(|(_, names)| names.split(' ')) {
            assert!(relations.iter().any(|relation| relation.name == name), "{name}");
        }
    }
}
