//! The rule files describe themselves truly, and the class environment API refuses what it should.

use entail::{Checker, ClassBuilder, Pred, RuleSet, Type, Verdict};

#[test]
fn every_relation_has_a_comment_that_names_its_columns() {
    for file in RuleSet::default().files() {
        let declared = file.text.lines().map(str::trim).filter_map(|line| {
            let (name, columns) = line
                .strip_prefix("relation ")
                .or(line.strip_prefix("lattice "))?
                .split_once('(')?;
            Some((name.to_owned(), columns.split(", ").count()))
        });
        let is_named = |column: &String| column.starts_with(char::is_lowercase);
        let described = file.relations().into_iter();
        let described =
            described.filter(|it| !it.meaning.is_empty() && it.columns.iter().all(is_named));
        let described = described.map(|it| (it.name, it.columns.len()));
        assert_eq!(Vec::from_iter(described), Vec::from_iter(declared), "in {}", file.name);
    }
}

#[test]
fn the_experiments_are_short() {
    for name in
        ["OrderedInstances", "BacktrackingInstances", "ClosedClasses", "UserClassDefaulting"]
    {
        let file = RuleSet::default().files().into_iter().find(|file| file.is_named(name)).unwrap();
        assert!(file.text.lines().count() < 60, "{name} is too long");
    }
}

#[test]
fn a_builder_refuses_the_declarations_that_add_class_and_add_inst_do() {
    let (a, int) = (Type::variable("a"), Type::data("Int", &[]));
    let (eq, ord) = (|ty| Pred::new("Eq", &[ty]), |ty| Pred::new("Ord", &[ty]));
    let start = || ClassBuilder::new().class(&[], eq(a));
    for (builder, position, code) in [
        (start().class(&[], eq(a)), 1, "duplicate-definition"),
        (start().class(&[], ord(int)), 1, "class-parameters"),
        (start().instance(&[], ord(int)), 1, "not-in-scope"),
        (start().class(&[ord(a)], ord(a)), 1, "superclass-cycle"),
        (start().instance(&[], eq(int)).instance(&[], eq(int)), 2, "duplicate-instance"),
        (start().class(&[eq(a)], ord(a)).instance(&[], ord(int)), 2, "missing-instance"),
    ] {
        let error = builder.build(&Checker::new()).err().unwrap();
        assert_eq!((error.position, error.code), (position, code), "{error}");
    }
}

#[test]
fn a_built_class_may_have_dependencies() {
    let [a, b] = ["a", "b"].map(Type::variable);
    let [int, bool] = ["Int", "Bool"].map(|name| Type::data(name, &[]));
    let yields = |from, to| Pred::new("Yields", &[from, to]);
    let builder = ClassBuilder::new()
        .class_with_dependencies(&[], yields(a, b), &[(&[a], &[b])])
        .instance(&[], yields(int, bool));
    assert!(builder.clone().build(&Checker::new()).is_err());
    let classes =
        builder.build(&Checker::new().extension("FunctionalDependencies").unwrap()).unwrap();
    assert_eq!(classes.reduce(&[yields(int, b)]).to_string(), "()\nwith b = Bool\n");
    assert_eq!(classes.prove(&[], &[yields(int, int)]).answer, Verdict::No);
}
