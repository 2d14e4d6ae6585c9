//! A plain, slow solver after the paper's definitions. It shares nothing with the rules.

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    Var(String),
    Con(String, Vec<Term>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IsIn(pub String, pub Term);

#[derive(Clone, Debug)]
pub struct Inst {
    pub context: Vec<IsIn>,
    pub head: IsIn,
}

#[derive(Clone, Debug, Default)]
pub struct ClassEnv {
    pub supers: BTreeMap<String, Vec<String>>,
    pub instances: Vec<Inst>,
}

pub type Subst = BTreeMap<String, Term>;

impl Term {
    /// Reads constructors applied to terms, as they are printed.
    pub fn read(text: &str) -> Term {
        let mut open = vec![Vec::new()];
        for word in format!("({text})").replace('(', " ( ").replace(')', " ) ").split_whitespace() {
            let term = match word {
                "(" => {
                    open.push(Vec::new());
                    continue;
                }
                ")" => {
                    let mut terms = open.pop().unwrap();
                    match terms.remove(0) {
                        Term::Con(name, _) if !terms.is_empty() => Term::Con(name, terms),
                        alone => alone,
                    }
                }
                _ if word.starts_with(char::is_lowercase) => Term::Var(word.to_owned()),
                _ => Term::Con(word.to_owned(), Vec::new()),
            };
            open.last_mut().unwrap().push(term);
        }
        open.remove(0).remove(0)
    }

    pub fn apply(&self, subst: &Subst) -> Term {
        match self {
            Term::Var(name) => subst.get(name).unwrap_or(self).clone(),
            Term::Con(name, terms) => {
                Term::Con(name.clone(), terms.iter().map(|term| term.apply(subst)).collect())
            }
        }
    }

    pub fn variables(&self) -> Vec<String> {
        match self {
            Term::Var(name) => vec![name.clone()],
            Term::Con(_, terms) => terms.iter().flat_map(Term::variables).collect(),
        }
    }
}

/// It prints with all its parentheses.
impl std::fmt::Display for Term {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Term::Var(name) => write!(out, "{name}"),
            Term::Con(name, terms) => {
                write!(out, "({name}")?;
                terms.iter().try_for_each(|term| write!(out, " {term}"))?;
                write!(out, ")")
            }
        }
    }
}

fn merge(mut one: Subst, other: Subst) -> Option<Subst> {
    for (name, term) in other {
        if *one.entry(name).or_insert_with(|| term.clone()) != term {
            return None;
        }
    }
    Some(one)
}

pub fn matching(pattern: &Term, term: &Term) -> Option<Subst> {
    match (pattern, term) {
        (Term::Var(name), _) => Some(Subst::from([(name.clone(), term.clone())])),
        (Term::Con(one, patterns), Term::Con(other, terms)) if one == other => {
            let mut pairs = patterns.iter().zip(terms);
            pairs.try_fold(Subst::new(), |subst, (pattern, term)| {
                merge(subst, matching(pattern, term)?)
            })
        }
        _ => None,
    }
}

fn unifiable(mut pairs: Vec<(Term, Term)>) -> bool {
    match pairs.pop() {
        None => true,
        Some((one, other)) if one == other => unifiable(pairs),
        Some((Term::Var(name), term) | (term, Term::Var(name))) => {
            let subst = Subst::from([(name.clone(), term.clone())]);
            let rest = pairs.iter().map(|(one, other)| (one.apply(&subst), other.apply(&subst)));
            !term.variables().contains(&name) && unifiable(rest.collect())
        }
        Some((Term::Con(one, left), Term::Con(other, right))) => {
            pairs.extend(left.into_iter().zip(right));
            one == other && unifiable(pairs)
        }
    }
}

fn overlap(one: &IsIn, other: &IsIn) -> bool {
    let primed = |name: String| (name.clone(), Term::Var(format!("{name}'")));
    let apart: Subst = other.1.variables().into_iter().map(primed).collect();
    one.0 == other.0 && unifiable(vec![(one.1.clone(), other.1.apply(&apart))])
}

impl ClassEnv {
    pub fn overlaps(&self, instance: &Inst) -> bool {
        self.instances.iter().any(|other| overlap(&instance.head, &other.head))
    }

    /// The check of Report 4.3.2, which the paper leaves out.
    pub fn has_superclasses_of(&self, Inst { context, head }: &Inst) -> bool {
        let holds = |class: &String| self.entail(context, &IsIn(class.clone(), head.1.clone()));
        self.supers[&head.0].iter().all(holds)
    }

    fn by_super(&self, pred: &IsIn) -> Vec<IsIn> {
        let supers = self.supers[&pred.0].iter().map(|class| IsIn(class.clone(), pred.1.clone()));
        [pred.clone()].into_iter().chain(supers.flat_map(|pred| self.by_super(&pred))).collect()
    }

    fn by_inst(&self, pred: &IsIn) -> Option<Vec<IsIn>> {
        self.instances.iter().filter(|it| it.head.0 == pred.0).find_map(|instance| {
            let subst = matching(&instance.head.1, &pred.1)?;
            let apply = |IsIn(class, term): &IsIn| IsIn(class.clone(), term.apply(&subst));
            Some(instance.context.iter().map(apply).collect())
        })
    }

    pub fn entail(&self, givens: &[IsIn], pred: &IsIn) -> bool {
        givens.iter().any(|given| self.by_super(given).contains(pred))
            || self
                .by_inst(pred)
                .is_some_and(|subgoals| subgoals.iter().all(|it| self.entail(givens, it)))
    }

    fn to_hnfs(&self, preds: &[IsIn]) -> Option<Vec<IsIn>> {
        let to_hnf = |pred: &IsIn| match pred.1 {
            Term::Var(_) => Some(vec![pred.clone()]),
            Term::Con(..) => self.to_hnfs(&self.by_inst(pred)?),
        };
        Some(preds.iter().map(to_hnf).collect::<Option<Vec<_>>>()?.concat())
    }

    fn simplify(&self, mut preds: Vec<IsIn>) -> Vec<IsIn> {
        let mut kept = Vec::new();
        while let Some(pred) = preds.pop() {
            if !self.entail(&[&kept[..], &preds].concat(), &pred) {
                kept.push(pred);
            }
        }
        kept
    }

    pub fn reduce(&self, preds: &[IsIn]) -> Option<Vec<IsIn>> {
        Some(self.simplify(self.to_hnfs(preds)?))
    }
}
