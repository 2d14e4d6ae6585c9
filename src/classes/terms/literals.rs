//! Arithmetic on type-level numbers and strings.

use crate::base::Global;
use crate::types::{KNOWN, Kind, Type};
use num_bigint::BigUint;
use std::cmp::Ordering;

impl Type {
    /// `'True` or `'False`.
    pub fn truth(value: bool) -> Type {
        Type::con(Global::core(if value { "True" } else { "False" }).promoted(), Kind(KNOWN.bool))
    }

    /// `'LT`, `'EQ` or `'GT`.
    pub fn ordering(value: Ordering) -> Type {
        let name = ["LT", "EQ", "GT"][(value as i8 + 1) as usize];
        let kind = Kind(Type::con(Global::core("Ordering"), Kind::star()));
        Type::con(Global::core(name).promoted(), kind)
    }

    /// The name and the operands, if this is a call of a binary family of `GHC.TypeLits`.
    pub fn as_operation(self) -> Option<(&'static str, Type, Type)> {
        let family = self.family_name().filter(|family| family.module.is_library())?;
        let is_built_in = matches!(family.module.name(), "GHC.TypeNats" | "GHC.TypeLits");
        let [left, right] =
            self.as_family().filter(|_| is_built_in)?.arguments().try_into().ok()?;
        Some((family.name.as_str(), left, right))
    }
}

/// About how many digits the result of an operation on two numbers has, without working it out.
pub fn digits_of_result(operator: &str, left: Type, right: Type) -> f64 {
    let approximately = |number: &BigUint| number.to_string().parse().unwrap_or(f64::INFINITY);
    let digits = |number: &BigUint| match number.bits() {
        0..1000 => approximately(number).max(1.0).log10(),
        bits => bits as f64 * std::f64::consts::LOG10_2,
    };
    match (operator, left.as_number(), right.as_number()) {
        ("*", Some(left), Some(right)) => digits(&left) + digits(&right),
        ("^", Some(left), Some(right)) if left.bits() > 1 => digits(&left) * approximately(&right),
        ("AppendSymbol", ..) => {
            [left, right].iter().filter_map(|it| it.as_text()).map(|it| it.len() as f64).sum()
        }
        _ => 0.0,
    }
}

/// The result of an operation on two literals, if it has one.
pub fn evaluate(operator: &str, left: Type, right: Type) -> Option<Type> {
    if let (Some(left), Some(right)) = (left.as_text(), right.as_text()) {
        return match operator {
            "CmpSymbol" => Some(Type::ordering(left.cmp(right))),
            "AppendSymbol" => Some(Type::text(&[left, right].concat())),
            _ => None,
        };
    }
    let (left, right) = (left.as_number()?, right.as_number()?);
    Some(match operator {
        "+" => Type::number(left + right),
        "*" => Type::number(left * right),
        "^" if left.bits() <= 1 && right.bits() > 0 => Type::number(left),
        "^" => Type::number(left.pow(right.try_into().ok()?)),
        "-" if left >= right => Type::number(left - right),
        "Div" if right.bits() > 0 => Type::number(left / right),
        "Mod" if right.bits() > 0 => Type::number(left % right),
        "<=?" => Type::truth(left <= right),
        "CmpNat" => Type::ordering(left.cmp(&right)),
        _ => return None,
    })
}

/// The one right operand with which `left` gives `result`.
pub fn right_operand(operator: &str, left: Type, result: Type) -> Option<Type> {
    if operator == "AppendSymbol" {
        return result.as_text()?.strip_prefix(left.as_text()?).map(Type::text);
    }
    let (known, whole) = (left.as_number()?, result.as_number()?);
    let guess = match operator {
        "+" if whole >= known => whole - known,
        "*" if known.bits() > 0 => whole / known,
        "^" if known.bits() > 1 => {
            let powers = std::iter::successors(Some(BigUint::from(1u8)), |it| Some(it * &known));
            powers.take_while(|power| *power < whole).count().into()
        }
        _ => return None,
    };
    Some(Type::number(guess)).filter(|right| evaluate(operator, left, *right) == Some(result))
}

/// The one left operand that gives `result` with `right`.
pub fn left_operand(operator: &str, right: Type, result: Type) -> Option<Type> {
    match operator {
        "AppendSymbol" => result.as_text()?.strip_suffix(right.as_text()?).map(Type::text),
        "+" | "*" => right_operand(operator, right, result),
        "-" => evaluate("+", result, right),
        "^" => {
            let degree = right.as_number()?.try_into().ok().filter(|degree| *degree > 0)?;
            let root = Type::number(result.as_number()?.nth_root(degree));
            (evaluate("^", root, right) == Some(result)).then_some(root)
        }
        _ => None,
    }
}
