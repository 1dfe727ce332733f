//! The keys of one curve in a library.

use std::borrow::Cow;

use super::damage::intact;
use super::expect::Expect;
use super::yaml::{Node, Pair, duplicate_key};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::{Body, Definition, Input, Recipe};

pub(super) const KEYS: [&str; 12] =
    ["name", "x", "y", "z", "curve", "bezier", "let", "range", "tags", "expect", "note", "source"];
const FORMS: &str = "give `x`, `y` and perhaps `z`; or `curve`; or `bezier`";

/// Words that are far in spelling from the key that they mean.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("name", &["title", "id", "label"]),
    ("note", &["description", "comment"]),
    ("source", &["reference", "url", "author"]),
    ("expect", &["group", "symmetry"]),
    ("range", &["domain", "interval", "t"]),
    ("let", &["constants", "parameters", "params", "where", "vars"]),
    ("curve", &["formula", "equation", "parametrization"]),
];

/// What a library says about a curve, apart from its formulas.
#[derive(Debug, Default)]
pub(super) struct About {
    pub(super) name: Option<(String, Span)>,
    pub(super) tags: Vec<String>,
    pub(super) note: Option<String>,
    pub(super) source: Option<String>,
    pub(super) expect: Option<Expect>,
}

/// The place of a key, and its value.
pub(super) type Field<'a> = Option<(Span, &'a Node)>;

/// The fields in the order of `keys`, which match in any letter case. Other keys go to `unknown`.
pub(super) fn sort_fields<'a, const N: usize>(
    pairs: &[Pair<'a>],
    keys: [&str; N],
    text: &Text,
    mut unknown: impl FnMut(Pair<'a>) -> Result<(), Fault>,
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

/// Reads a curve's node. Its name is kept even when the rest is at fault.
pub(super) fn read(node: &Node, text: &Text, beside: &[&str]) -> (About, Result<Recipe, Fault>) {
    let mut about = About::default();
    let recipe = match node {
        Node::Map(..) => read_keys(node, text, beside, &mut about),
        _ => input(node.span(), node, text).map(|curve| Recipe::of(Body::Curve(curve))),
    };
    (about, recipe)
}

fn read_keys(
    node: &Node,
    text: &Text,
    beside: &[&str],
    about: &mut About,
) -> Result<Recipe, Fault> {
    let pairs = node.pairs(text, str::to_lowercase)?;
    let (fields, outcome) = sort_fields(&pairs, KEYS, text, |pair| {
        let belongs = beside.iter().any(|key| key.eq_ignore_ascii_case(pair.0));
        if belongs { Ok(()) } else { Err(unknown_key(pair, &KEYS, text)) }
    });
    let [name, x, y, z, curve, bezier, definitions, range, tags, expect, note, source] = fields;
    about.name = words(name, text)?.zip(name.map(|(_, value)| value.span()));
    about.tags = read_tags(tags, text)?;
    (about.note, about.source) = (words(note, text)?, words(source, text)?);
    outcome?;
    about.expect = read_expect(expect, text)?;
    let body = read_body([x, y, z], curve, bezier, node.span(), text)?;
    let range = present(range, text).map(|(key, value)| input(key, value, text)).transpose()?;
    let mut recipe = Recipe { range, ..Recipe::of(body) };
    if let Some((_, value)) = present(definitions, text) {
        read_definitions(value, text, &mut recipe.definitions)?;
    }
    Ok(recipe)
}

pub(super) fn unknown_key((name, span, value): Pair<'_>, keys: &[&str], text: &Text) -> Fault {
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
        _ if matches!(lower.as_str(), "points" | "weights") => "put it under `bezier`".into(),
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

fn present<'a>(field: Field<'a>, text: &Text) -> Field<'a> {
    field.filter(|(_, value)| !value.is_null(text))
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

fn read_expect(field: Field<'_>, text: &Text) -> Result<Option<Expect>, Fault> {
    let field = present(field, text);
    let Some((name, (_, value))) = words(field, text)?.zip(field) else { return Ok(None) };
    Expect::parse(&name).map(Some).ok_or_else(|| {
        Fault::new(
            value.span(),
            format!("{} is not an answer that a curve can have", quoted(&name)),
            "expect a group such as C1, Cs, Ci, C3, C2v, C2h, S4, D3, D2h or D2d; or point, line or circle",
        )
    })
}

fn read_body(
    axes: [Field<'_>; 3],
    curve: Field<'_>,
    bezier: Field<'_>,
    place: Span,
    text: &Text,
) -> Result<Body, Fault> {
    let mut forms = [axes.into_iter().flatten().next(), curve, bezier].into_iter().flatten();
    let first =
        forms.next().ok_or_else(|| Fault::new(place, "this curve has no formulas", FORMS))?;
    if let Some((second, _)) = forms.next() {
        let [first, other] = [first.0, second].map(|key| quoted(text.get(key)));
        return Err(Fault::new(
            second,
            format!("{first} and {other} both define the curve"),
            FORMS,
        ));
    }
    match (curve, bezier) {
        (Some((key, value)), _) => read_curve(key, value, text),
        (_, Some((key, value))) => read_bezier(key, value, text),
        _ => read_axes(axes, first.0, text).map(Body::Axes),
    }
}

fn read_axes(axes: [Field<'_>; 3], place: Span, text: &Text) -> Result<Vec<Input>, Fault> {
    if let Some(missing) = axes[..2].iter().position(Option::is_none) {
        let axis = ["x", "y"][missing];
        let help = format!("add `{axis}`, or `{axis}: 0` for a curve in that plane");
        return Err(Fault::new(place, format!("{axis} is missing"), help));
    }
    axes.into_iter().flatten().map(|(key, value)| input(key, value, text)).collect()
}

/// The keys `x`, `y` and `z` of a mapping that may have no others.
fn axes_of(node: &Node, text: &Text) -> Result<Vec<Input>, Fault> {
    const AXES: [&str; 3] = ["x", "y", "z"];
    let pairs = node.pairs(text, str::to_lowercase)?;
    let (axes, outcome) =
        sort_fields(&pairs, AXES, text, |pair| Err(unknown_key(pair, &AXES, text)));
    outcome.and_then(|()| read_axes(axes, node.span(), text))
}

fn read_curve(key: Span, value: &Node, text: &Text) -> Result<Body, Fault> {
    match value {
        Node::Map(pairs, _) if !is_tuple(pairs, text) => axes_of(value, text).map(Body::Axes),
        _ => input(key, value, text).map(Body::Curve),
    }
}

fn read_bezier(key: Span, value: &Node, text: &Text) -> Result<Body, Fault> {
    const PARTS: [&str; 2] = ["points", "weights"];
    if !matches!(value, Node::Map(..)) {
        return Ok(Body::Bezier { points: input(key, value, text)?, weights: None });
    }
    let pairs = value.pairs(text, str::to_lowercase)?;
    let ([points, weights], outcome) =
        sort_fields(&pairs, PARTS, text, |pair| Err(unknown_key(pair, &PARTS, text)));
    outcome?;
    let (key, points) = points.ok_or_else(|| {
        Fault::new(key, "`points` is missing", "add `points: [[0, 0], [1, 2], [2, 0]]`")
    })?;
    let weights = weights.map(|(key, value)| input(key, value, text)).transpose()?;
    Ok(Body::Bezier { points: input(key, points, text)?, weights })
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

/// Whether this is `{t, t^2}` without quotes, which YAML takes for keys without values.
fn is_tuple(pairs: &[(Node, Node)], text: &Text) -> bool {
    pairs.iter().all(|(_, value)| value.as_str(text) == Some(""))
}

/// The formula under `key`, or the list of them.
fn input(key: Span, value: &Node, text: &Text) -> Result<Input, Fault> {
    let items: Result<_, _> = match value {
        _ if value.is_null(text) => {
            let message = match text.get(key) {
                "" => "this entry is empty".into(),
                name => format!("{} has no formula", quoted(name)),
            };
            return Err(Fault::new(
                key,
                message,
                "write one, or remove the key; a decimal needs a point",
            ));
        }
        Node::Text(span) => return intact(*span, text).map(Input::Formula),
        Node::List(items, _) => {
            rejoined(items, text).iter().map(|item| input(key, item, text)).collect()
        }
        Node::Map(pairs, _) if is_tuple(pairs, text) => {
            pairs.iter().map(|(item, _)| input(key, item, text)).collect()
        }
        Node::Map(..) => axes_of(value, text),
    };
    Ok(Input::List(items?, key))
}

/// The items of `[(0, 0), pow(t, 2)]` as they were meant. YAML parts them at every comma.
fn rejoined<'a>(items: &'a [Node], text: &Text) -> Vec<Cow<'a, Node>> {
    let (mut joined, mut depth): (Vec<Cow<'a, Node>>, isize) = (Vec::new(), 0);
    for item in items {
        let (span, last) = (item.span(), joined.last().map(|last| last.span()).unwrap_or_default());
        let is_text = matches!(item, Node::Text(_));
        let between = text.buffer().get(last.end..span.start).filter(|_| is_text && depth > 0);
        if between.is_some_and(|between| between.trim() == ",") {
            joined.pop();
            joined.push(Cow::Owned(Node::Text(last.to(span))));
        } else {
            depth = 0;
            joined.push(Cow::Borrowed(item));
        }
        let count = |bracket| text.get(span).matches(bracket).count().cast_signed();
        depth = if is_text { depth + count('(') - count(')') } else { 0 };
    }
    joined
}
