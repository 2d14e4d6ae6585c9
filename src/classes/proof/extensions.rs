//! What the kernel knows of the steps of shipped extensions.

use super::terms::{Bindings, Unification, opened, same, sides};
use crate::classes::{Axiom, DataSort, Lookup, Role, Warrant};
use crate::types::{Pred, Type};

/// Whether a step of a shipped rule is right. `None` if no shipped rule has this name and class.
pub fn built_in_step(env: &Lookup<'_>, rule: &str, goal: Pred, premises: &[Pred]) -> Option<bool> {
    let subject = |pred: &Pred| pred.arguments().last().copied();
    let subjects: Vec<Type> = premises.iter().filter_map(subject).collect();
    let are_alike = premises.iter().all(|premise| premise.class() == goal.class());
    let class =
        goal.class().filter(|class| class.module.is_library()).map(|class| class.name.as_str());
    let is_tuple = |pred: Pred| pred.class().is_some_and(|class| class.tuple_size().is_some());
    Some(match (rule, class, subject(&goal)) {
        ("conjunction", ..) => {
            is_tuple(goal) && goal.arguments().into_iter().map(Pred).eq(premises.iter().copied())
        }
        ("conjunct", ..) => {
            matches!(premises, [whole] if is_tuple(*whole) && whole.arguments().contains(&goal.0))
        }
        ("typeable_constructor", Some("Typeable"), Some(ty)) => {
            are_alike
                && ty.constructor().is_some()
                && ty.arguments().is_empty()
                && ty.all_arguments() == subjects
        }
        ("typeable_application", Some("Typeable"), Some(ty)) => {
            are_alike
                && matches!(subjects[..], [one, other] if ty == one.app(other) || ty == Type::function(one, other))
        }
        ("typeable_literal", Some("Typeable"), Some(ty)) => {
            subjects == [ty]
                && premises[0]
                    .class()
                    .is_some_and(|it| matches!(it.name.as_str(), "KnownNat" | "KnownSymbol"))
        }
        ("typeable_kind", Some("Typeable"), Some(kind)) => {
            are_alike && matches!(subjects[..], [ty] if ty.kind().0 == kind)
        }
        ("known_literal", Some("KnownNat" | "KnownSymbol"), Some(ty)) => ty.is_literal(),
        ("call_stack", Some("IP"), Some(ty)) => {
            ty.constructor().is_some_and(|it| it.name.as_str() == "CallStack")
        }
        ("has_field", Some("HasField"), _) => has_field(env, goal, premises).is_some(),
        ("lacks", Some("Lacks"), Some(label)) => {
            let (fields, end) = goal.arguments().first()?.row_fields();
            let rest = Vec::from_iter((end != Type::empty_row()).then(|| Pred::lacks(end, label)));
            fields.iter().all(|(own, _)| *own != label) && premises == rest
        }
        ("any_order", ..) => in_any_order(goal, premises).is_some(),
        ("every_field", Some("EqRecRow" | "ShowRecRow"), Some(row)) => {
            let (fields, end) = row.row_fields();
            fields
                .iter()
                .map(|field| field.1)
                .chain((end != Type::empty_row()).then_some(end))
                .eq(subjects)
        }
        ("coercion_parts", ..) => coercion_part(env, goal, *premises.first()?).is_some(),
        (_, Some("Coercible"), _) => return coercion(env, rule, sides(goal)?, premises),
        _ => return None,
    })
}

fn has_field(env: &Lookup<'_>, goal: Pred, premises: &[Pred]) -> Option<()> {
    let [label, record, ty] = goal.arguments().try_into().ok()?;
    let [own, field] = sides(*premises.first()?)?;
    let mut constructors = env.representations(record).flat_map(|data| data.constructors());
    let is_declared = constructors.any(|constructor| {
        let ((fields, result), mut bindings) = (constructor.fields(), Bindings::default());
        let mut named = constructor.labels.iter().zip(fields);
        bindings.matches(result, record)
            && named.any(|(name, it)| {
                name.map(|it| it.name.label()) == label.as_text() && bindings.matches(it, field)
            })
    });
    (own == ty && is_declared).then_some(())
}

/// The last premise equates what is left when the fields of the other premises are taken out.
fn in_any_order(goal: Pred, premises: &[Pred]) -> Option<()> {
    let (rests, shared) = premises.split_last()?;
    let shared: Vec<[Type; 2]> = shared.iter().map(|it| sides(*it)).collect::<Option<_>>()?;
    let taken = |row: Type, rest: Type| {
        let ((mut fields, end), (kept, kept_end)) = (row.row_fields(), rest.row_fields());
        let count = fields.len();
        fields.retain(|field| !kept.contains(field));
        (end == kept_end && fields.len() + kept.len() == count).then_some(fields)
    };
    let ([one, other], [one_rest, other_rest]) = (sides(goal)?, sides(*rests)?);
    let (own, theirs) = (taken(one, one_rest)?, taken(other, other_rest)?);
    let is_paired = |((label, field), pair): (&(Type, Type), &[Type; 2])| {
        *field == pair[0] && theirs.contains(&(*label, pair[1]))
    };
    (own.len() == shared.len()
        && theirs.len() == shared.len()
        && own.iter().zip(&shared).all(is_paired))
    .then_some(())
}

/// Whether `inner` is what the newtype `outer` wraps.
fn wraps(env: &Lookup<'_>, outer: Type, inner: Type) -> bool {
    let newtypes = env.representations(outer).filter(|data| data.sort() == DataSort::Newtype);
    newtypes.flat_map(|data| data.constructors()).any(|constructor| {
        let ((fields, result), mut bindings) = (constructor.fields(), Bindings::default());
        let (parameters, _, _) = opened(constructor.scheme.to_type(), 0);
        let missing = result.all_arguments().len().saturating_sub(outer.all_arguments().len());
        let more = parameters.iter().take(missing).copied();
        bindings.matches(result, outer.apps(more.clone()))
            && matches!(fields[..], [field] if bindings.matches(field, inner.apps(more)))
    })
}

/// For two applications of one constructor, the role and the two arguments at each position.
fn roles(env: &Lookup<'_>, [from, to]: [Type; 2]) -> Option<Vec<(Role, [Type; 2])>> {
    let (own, theirs) = (from.all_arguments(), to.all_arguments());
    let declared = env.data_of(from).map(|data| env.roles(data));
    let role = |at: usize| match declared {
        _ if from.is_built_in_container() => Role::Representational,
        declared => declared.and_then(|roles| roles.get(at).copied()).unwrap_or(Role::Nominal),
    };
    let is_alike = from.constructor()? == to.constructor()? && own.len() == theirs.len();
    is_alike.then(|| {
        own.into_iter().zip(theirs).enumerate().map(|(at, pair)| (role(at), pair.into())).collect()
    })
}

fn is_equality(pred: Pred) -> bool {
    pred.class().is_some_and(|class| class.name.as_str() != "Coercible")
}

fn coercion_part(env: &Lookup<'_>, goal: Pred, whole: Pred) -> Option<()> {
    let least = if is_equality(goal) { Role::Nominal } else { Role::Representational };
    roles(env, sides(whole)?)?
        .iter()
        .any(|(role, pair)| *role >= least && Some(*pair) == sides(goal))
        .then_some(())
}

fn coercion(
    env: &Lookup<'_>,
    rule: &str,
    [from, to]: [Type; 2],
    premises: &[Pred],
) -> Option<bool> {
    let pairs: Vec<[Type; 2]> = premises.iter().filter_map(|premise| sides(*premise)).collect();
    let replaces = |[old, new]: [Type; 2], before: Type, after: Type| {
        let count = before.all_arguments().len().saturating_sub(old.all_arguments().len());
        let more = before.all_arguments().split_off(before.all_arguments().len() - count);
        old.apps(more.iter().copied()) == before && new.apps(more) == after
    };
    let differs_by = |[one, other]: [Type; 2], is_step: &dyn Fn(Type, Type) -> bool| {
        (other == to && is_step(from, one)) || (one == from && is_step(to, other))
    };
    Some(match (rule, &pairs[..]) {
        ("coercion_symmetry", &[pair]) => pair == [to, from],
        ("coercion_transitivity", &[[first, middle], [same, last]]) => {
            (first, middle, last) == (from, same, to)
        }
        ("coercion_unwrap", &[pair]) => {
            differs_by(pair, &|own, other| wraps(env, own, other) || wraps(env, other, own))
        }
        ("by_given", &[given, pair]) => {
            differs_by(pair, &|before, after| replaces(given, before, after))
        }
        ("coercion_roles", _) => roles(env, [from, to])?.into_iter().all(|(role, pair)| {
            let supplies =
                |it: &Pred| sides(*it) == Some(pair) && (role < Role::Nominal || is_equality(*it));
            role == Role::Phantom || same(pair[0], pair[1]) || premises.iter().any(supplies)
        }),
        ("coercion_forall", _) => {
            let ((_, own, one), (_, theirs, other)) = (opened(from, 0), opened(to, 0));
            let shown =
                Vec::from_iter(premises.iter().filter_map(|it| sides(Pred(opened(it.0, 0).2))));
            let is_shown = |[one, other]: [Type; 2]| {
                same(one, other) || shown.iter().any(|it| same(it[0], one) && same(it[1], other))
            };
            own.len() == theirs.len()
                && own.iter().zip(&theirs).all(|(a, b)| is_shown([a.0, b.0]))
                && is_shown([one, other])
        }
        _ if rule.starts_with("coercion_") || rule == "by_given" => false,
        _ => return None,
    })
}

/// Whether a declaration, or a shipped rule, lets `call` be rewritten to `result`.
pub fn is_warranted(env: &Lookup<'_>, call: Type, result: Type, warrant: Warrant) -> bool {
    match warrant {
        Warrant::Equation(equation) => {
            let (mut bindings, [left, right]) = (Bindings::default(), parts(equation));
            let mut earlier = env.equations_before(equation);
            bindings.matches(left, call)
                && same(bindings.apply(right), result)
                && earlier.all(|earlier| is_apart_or_agrees(earlier, equation, call))
        }
        Warrant::Rule("evaluation") => evaluates(call, result),
        _ => true,
    }
}

fn parts(equation: Axiom) -> [Type; 2] {
    let body = equation.scheme.body();
    sides(Pred(body)).unwrap_or([body; 2])
}

fn is_apart_or_agrees(earlier: Axiom, equation: Axiom, call: Type) -> bool {
    let open = |axiom: Axiom, first| {
        let (variables, ..) = opened(axiom.scheme.to_type(), first);
        parts(axiom).map(|side| side.instantiate(&variables))
    };
    let ([left, right], [own_left, own_right]) =
        (open(earlier, 0), open(equation, earlier.scheme.binders().len()));
    let spine = |call: Type| call.as_family().unwrap_or(call);
    let mut overlap = Unification::default();
    !Unification::default().unifies(spine(left), spine(call))
        || !overlap.unifies(spine(left), spine(own_left))
        || overlap.equates(right, own_right)
}

/// Checks the result against the operands, by the inverse operation where there is one.
fn evaluates(call: Type, result: Type) -> bool {
    let name = call.family_name().map_or("", |family| family.name.as_str());
    let operands = call.as_family().map(Type::arguments).unwrap_or_default();
    let constant = result.constructor().map_or("", |it| it.name.as_str());
    let order =
        |order: std::cmp::Ordering| constant == ["'LT", "'EQ", "'GT"][(order as i8 + 1) as usize];
    let (left, right) = match operands[..] {
        [only] => {
            return only
                .as_number()
                .zip(result.as_number())
                .is_some_and(|(n, log)| log + 1u8 == n.bits().into());
        }
        [left, right] => (left, right),
        _ => return false,
    };
    match (name, left.as_number().zip(right.as_number()), result.as_number()) {
        ("+", Some((a, b)), Some(c)) => a + b == c,
        ("-", Some((a, b)), Some(c)) => b + c == a,
        ("*", Some((a, b)), Some(c)) => a * b == c,
        ("^", Some((a, b)), Some(c)) => u32::try_from(b).map_or(a == c, |b| a.pow(b) == c),
        ("Div", Some((a, b)), Some(c)) => &b * &c <= a && a < b * (c + 1u8),
        ("Mod", Some((a, b)), Some(c)) => c < b && c <= a && ((a - c) % b).bits() == 0,
        ("<=?", Some((a, b)), _) => (a <= b) == (constant == "'True"),
        ("CmpNat", Some((a, b)), _) => order(a.cmp(&b)),
        _ => match (name, left.as_text().zip(right.as_text())) {
            ("CmpSymbol", Some((a, b))) => order(a.cmp(b)),
            ("AppendSymbol", Some((a, b))) => {
                result.as_text().and_then(|it| it.strip_prefix(a)) == Some(b)
            }
            _ => {
                is_law(name, left, right, result)
                    || (left == right && (order(std::cmp::Ordering::Equal) || constant == "'True"))
            }
        },
    }
}

/// The laws of units and zeros, which hold whatever the other operand is.
fn is_law(operator: &str, left: Type, right: Type, result: Type) -> bool {
    let [zero, one] = [0u8, 1].map(Type::number);
    let is_unit =
        |unit: Type| (right == unit && result == left) || (left == unit && result == right);
    match operator {
        "+" => is_unit(zero),
        "AppendSymbol" => is_unit(Type::text("")),
        "*" => is_unit(one) || (result == zero && (left == zero || right == zero)),
        "-" => right == zero && result == left,
        "^" => {
            (right == one && result == left) || (result == one && (right == zero || left == one))
        }
        "Div" => right == one && result == left,
        "Mod" => right == one && result == zero,
        "<=?" => left == zero && result == Type::truth(true),
        _ => false,
    }
}
