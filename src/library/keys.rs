//! The keys of a YAML mapping: sorting them, and advice on an unknown one.

use super::yaml::{Member, Node};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span, quoted};

/// Words that are far in spelling from the key that they mean.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("name", &["title", "id", "label"]),
    ("note", &["description", "comment"]),
    ("source", &["reference", "url", "author"]),
    ("expect", &["group", "symmetry"]),
    ("range", &["domain", "interval", "t"]),
    ("let", &["constants", "parameters", "params", "where", "vars"]),
    ("curve", &["formula", "equation", "parametrization"]),
    ("spline", &["bspline", "b-spline", "nurbs"]),
    ("samples", &["polyline", "vertices", "data"]),
    ("tolerance", &["tol", "eps", "epsilon"]),
    ("free", &["symbols", "unknowns"]),
    ("points", &["control_points", "controlpoints", "ctrlpts", "poles"]),
    ("knots", &["knot_vector", "knotvector"]),
    ("closed", &["periodic"]),
];

/// The place of a key, and its value.
pub(super) type Field<'a> = Option<(Span, &'a Node)>;

/// The fields in the order of `keys`, which match in any letter case. Other keys go to `unknown`.
pub(super) fn sort_fields<'a, const N: usize>(
    pairs: &[Member<'a>],
    keys: [&str; N],
    text: &Text,
    mut unknown: impl FnMut(Member<'a>) -> Result<(), Fault>,
) -> ([Field<'a>; N], Result<(), Fault>) {
    let (mut fields, mut outcome) = ([None; N], Ok(()));
    for &pair @ (name, span, value) in pairs {
        match keys.iter().position(|key| key.eq_ignore_ascii_case(name)).map(|at| &mut fields[at]) {
            Some(Some((first, _))) => {
                outcome = outcome.and_then(|()| Err(duplicate_key(text, *first, span)))
            }
            Some(empty) => *empty = Some((span, value)),
            None => outcome = outcome.and_then(|()| unknown(pair)),
        }
    }
    (fields, outcome)
}

/// The fields of a mapping that may have no other keys.
pub(super) fn only_fields<'a, const N: usize>(
    node: &'a Node,
    keys: [&str; N],
    text: &'a Text,
) -> Result<[Field<'a>; N], Fault> {
    let pairs = node.pairs(text, str::to_lowercase)?;
    let (fields, outcome) =
        sort_fields(&pairs, keys, text, |pair| Err(unknown_key(pair, &keys, text)));
    outcome.map(|()| fields)
}

fn duplicate_key(text: &Text, first: Span, second: Span) -> Fault {
    let (key, line) = (quoted(text.get(second)), text.line(first));
    let message = format!("duplicate key {key}: it is on line {line} too");
    Fault::new(second, message, "remove one of them; a new curve starts with `- `")
}

pub(super) fn unknown_key((name, span, value): Member<'_>, keys: &[&str], text: &Text) -> Fault {
    let lower = name.to_lowercase();
    let synonym =
        SYNONYMS.iter().find(|(key, words)| keys.contains(key) && words.contains(&&*lower));
    let first_letter = keys.iter().find(|key| key.len() == 1 && lower.starts_with(**key));
    let meant =
        synonym.map(|&(key, _)| key).or(nearest(name, keys.iter().copied()).first().copied());
    let help = match meant.or(first_letter.copied()) {
        _ if name.contains([':', '=']) => {
            "put a colon and a space between the key and its value".into()
        }
        _ if keys.contains(&"spline") && matches!(&*lower, "points" | "weights") => {
            "put it under `bezier` or `spline`; points along the curve go under `samples`".into()
        }
        _ if keys.contains(&"spline") && matches!(&*lower, "degree" | "knots" | "closed") => {
            "put it under `spline`".into()
        }
        _ if !keys.contains(&"knots") && keys.contains(&"points") && lower == "knots" => {
            "for a curve with knots, write `spline` in place of `bezier`".into()
        }
        Some(key) => format!("did you mean `{key}`?"),
        None if value.as_str(text) == Some("") => {
            "if this is part of a value with commas, put that in quotes".into()
        }
        None if name.chars().count() == 1 && keys.contains(&"z") => {
            "did you mean `z`? A constant goes under `let`".into()
        }
        None => format!("the keys are {}", keys.join(", ")),
    };
    Fault::new(span, format!("unknown key {}", quoted(name)), help)
}

/// The field, unless its value is empty.
pub(super) fn present<'a>(field: Field<'a>, text: &Text) -> Field<'a> {
    field.filter(|(_, value)| !value.is_null(text))
}

/// The value of a key, as `parse` reads it. Its error is what is wrong with the value, and advice.
pub(super) fn parsed<T>(
    field: Field<'_>,
    text: &Text,
    parse: fn(&str) -> Result<T, [&'static str; 2]>,
) -> Result<Option<T>, Fault> {
    let field = present(field, text);
    let Some((word, (_, value))) = words(field, text)?.zip(field) else { return Ok(None) };
    parse(&word).map(Some).map_err(|[problem, help]| {
        Fault::new(value.span(), format!("{} {problem}", quoted(&word)), help)
    })
}

/// The value of a key that holds prose.
pub(super) fn words(field: Field<'_>, text: &Text) -> Result<Option<String>, Fault> {
    let Some((key, value)) = field else { return Ok(None) };
    let words = value.as_str(text).ok_or_else(|| {
        Fault::new(
            key,
            format!("{} must be text", quoted(text.get(key))),
            "put its value in quotes",
        )
    })?;
    Ok((!words.is_empty()).then(|| words.to_owned()))
}
