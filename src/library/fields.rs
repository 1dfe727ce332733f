//! The keys of one curve in a library.

use super::body::{self, input, optional_input};
use super::damage::intact;
use super::entry::About;
use super::expect::parse_expect;
use super::keys::{Field, parsed, present, sort_fields, unknown_key, words};
use super::yaml::Node;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span};
use crate::formula::{Body, Definition, Recipe};
use crate::measure::check_tolerance;

#[rustfmt::skip]
const KEYS: [&str; 16] = [
    "name", "x", "y", "z", "curve", "bezier", "spline", "samples",
    "let", "free", "range", "tolerance", "tags", "expect", "note", "source",
];
/// The keys of which every curve has one.
pub(super) const FORMULA_KEYS: [&str; 7] = ["x", "y", "z", "curve", "bezier", "spline", "samples"];

/// Whether a key changes a curve's answer, so that it must not be skipped outside any curve.
pub(super) fn shapes_a_curve(name: &str) -> bool {
    let mut keys = FORMULA_KEYS.iter().chain(&["let", "range"]);
    keys.any(|key| key.eq_ignore_ascii_case(name))
}

/// The keys of a curve. Its name and notes are kept even when the rest is at fault.
pub(super) struct Fields {
    pub(super) name: Option<(String, Span)>,
    pub(super) about: About,
    pub(super) recipe: Result<Recipe, Fault>,
}

/// Reads a curve's node. It may also hold the keys in `beside`, which belong to the library.
pub(super) fn read(node: &Node, text: &Text, beside: &[&str]) -> Fields {
    let (mut name, mut about) = (None, About::default());
    let recipe = match node {
        Node::Map(..) => read_keys(node, text, beside, &mut name, &mut about),
        _ => input(node.span(), node, text).map(|curve| Recipe::of(Body::Curve(curve))),
    };
    Fields { name, about, recipe }
}

fn read_keys(
    node: &Node,
    text: &Text,
    beside: &[&str],
    given_name: &mut Option<(String, Span)>,
    about: &mut About,
) -> Result<Recipe, Fault> {
    let pairs = node.pairs(text, str::to_lowercase)?;
    let (fields, outcome) = sort_fields(&pairs, KEYS, text, |pair| {
        let belongs = beside.iter().any(|key| key.eq_ignore_ascii_case(pair.0));
        if belongs { Ok(()) } else { Err(unknown_key(pair, &KEYS, text)) }
    });
    let [name, forms @ .., definitions, free, range, tolerance, tags, expect, note, source] =
        fields;
    *given_name = words(name, text)?.zip(name.map(|(_, value)| value.span()));
    about.tags = read_tags(tags, text)?;
    (about.note, about.source) = (words(note, text)?, words(source, text)?);
    outcome?;
    about.expect = parsed(expect, text, parse_expect)?;
    about.tolerance = parsed(tolerance, text, |number| {
        parse_tolerance(number).map_err(|help| ["is not a tolerance", help])
    })?;
    let body = body::read(forms, node.span(), text)?;
    let (range, free) = (optional_input(range, text)?, read_free(free, text)?);
    let mut recipe = Recipe { range, free, ..Recipe::of(body) };
    if let Some((_, value)) = present(definitions, text) {
        read_definitions(value, text, &mut recipe.definitions)?;
    }
    Ok(recipe)
}

fn read_tags(field: Field<'_>, text: &Text) -> Result<Vec<String>, Fault> {
    match present(field, text) {
        Some((key, Node::List(items, _))) => {
            items.iter().filter_map(|item| words(Some((key, item)), text).transpose()).collect()
        }
        field => {
            let tags = words(field, text)?.unwrap_or_default();
            Ok(tags
                .split(',')
                .map(str::trim)
                .filter(|tag| !tag.is_empty())
                .map(Into::into)
                .collect())
        }
    }
}

/// Reads a fraction of the diameter, such as `0.001`, `1e-3` or `0.1%`. The error is advice.
pub(crate) fn parse_tolerance(text: &str) -> Result<f64, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |percent| (percent, 100.0));
    check_tolerance(number.trim().parse().unwrap_or(f64::NAN) / whole)
}

/// The place of each name in `[a, b]` or `a, b`.
fn read_free(field: Field<'_>, text: &Text) -> Result<Vec<Span>, Fault> {
    let Some((key, value)) = present(field, text) else { return Ok(Vec::new()) };
    let mut names = Vec::new();
    for item in value.items() {
        let Node::Text(span) = item else {
            let help = "write it as in `free: [a, b]`; a constant with a value goes under `let`";
            return Err(Fault::new(key, "`free` must be a list of names", help));
        };
        let mut start = span.start;
        for name in text.get(*span).split([',', ' ', '\n']) {
            names.extend((!name.is_empty()).then(|| Span::new(start, start + name.len())));
            start += name.len() + 1;
        }
    }
    Ok(names)
}

fn read_definitions(node: &Node, text: &Text, into: &mut Vec<Definition>) -> Result<(), Fault> {
    match node {
        Node::Text(span) => into.push(Definition::Statements(intact(*span, text)?)),
        Node::List(items, _) => {
            items.iter().try_for_each(|item| read_definitions(item, text, into))?
        }
        Node::Map(..) => {
            for (_, name, value) in node.pairs(text, str::to_owned)? {
                into.push(Definition::Named(name, input(name, value, text)?));
            }
        }
    }
    Ok(())
}
