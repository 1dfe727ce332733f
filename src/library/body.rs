//! The keys that give a curve its shape, as the places of their formulas.

use std::borrow::Cow;

use super::damage::intact;
use super::keys::{Field, only_fields, parsed, present};
use super::yaml::Node;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::{Body, Input, PointKeys, PolygonKind};

const FORMS: &str =
    "give `x`, `y` and perhaps `z`; or one of `curve`, `bezier`, `spline` and `samples`";

/// Reads `x`, `y` and `z`, or else the one other form that the curve at `place` has.
pub(super) fn read(
    [x, y, z, curve, bezier, spline, samples]: [Field<'_>; 7],
    place: Span,
    text: &Text,
) -> Result<Body, Fault> {
    let mut forms = [x.or(y).or(z), curve, bezier, spline, samples].into_iter().flatten();
    let (key, value) =
        forms.next().ok_or_else(|| Fault::new(place, "this curve has no formulas", FORMS))?;
    if let Some((second, _)) = forms.next() {
        let [first, other] = [key, second].map(|key| quoted(text.get(key)));
        return Err(Fault::new(
            second,
            format!("{first} and {other} both define the curve"),
            FORMS,
        ));
    }
    let keys = match (curve, bezier, spline, samples) {
        (Some(_), ..) => return read_curve(key, value, text),
        (_, Some(_), ..) => read_bezier(key, value, text)?,
        (.., Some(_), _) => read_spline(key, value, text)?,
        (.., Some(_)) => PointKeys::new(PolygonKind::Samples, input(key, value, text)?),
        _ => return read_axes([x, y, z], key, text).map(Body::Axes),
    };
    Ok(Body::Points(keys.into()))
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
    read_axes(only_fields(node, ["x", "y", "z"], text)?, node.span(), text)
}

fn read_curve(key: Span, value: &Node, text: &Text) -> Result<Body, Fault> {
    match value {
        Node::Map(pairs, _) if !is_tuple(pairs, text) => axes_of(value, text).map(Body::Axes),
        _ => input(key, value, text).map(Body::Curve),
    }
}

fn read_bezier(key: Span, value: &Node, text: &Text) -> Result<PointKeys, Fault> {
    if !matches!(value, Node::Map(..)) {
        return Ok(PointKeys::new(PolygonKind::Bezier, input(key, value, text)?));
    }
    let [points, weights] = only_fields(value, ["points", "weights"], text)?;
    let (points_key, points) = points.ok_or_else(|| missing_points(key))?;
    let weights = weights.map(|(key, value)| input(key, value, text)).transpose()?;
    Ok(PointKeys {
        weights,
        ..PointKeys::new(PolygonKind::Bezier, input(points_key, points, text)?)
    })
}

fn read_spline(key: Span, value: &Node, text: &Text) -> Result<PointKeys, Fault> {
    if !matches!(value, Node::Map(..)) {
        let help = "write `spline: {degree: 2, points: [[0, 0], [1, 2], [2, 0]]}`";
        return Err(Fault::new(key, "a spline needs a `degree` and `points`", help));
    }
    let [degree, points, weights, knots, closed] =
        only_fields(value, ["degree", "points", "weights", "knots", "closed"], text)?;
    let missing_degree =
        || Fault::new(key, "`degree` is missing", "add `degree: 3` for a cubic spline");
    Ok(PointKeys {
        degree: Some(optional_input(degree, text)?.ok_or_else(missing_degree)?),
        points: optional_input(points, text)?.ok_or_else(|| missing_points(key))?,
        weights: optional_input(weights, text)?,
        knots: optional_input(knots, text)?,
        kind: parsed(closed, text, spline_kind)?.unwrap_or(PolygonKind::Spline),
    })
}

fn missing_points(key: Span) -> Fault {
    Fault::new(key, "`points` is missing", "add `points: [[0, 0], [1, 2], [2, 0]]`")
}

/// Reads the value of `closed`.
fn spline_kind(word: &str) -> Result<PolygonKind, [&'static str; 2]> {
    match word.to_lowercase().as_str() {
        "true" | "yes" | "on" | "1" => Ok(PolygonKind::ClosedSpline),
        "false" | "no" | "off" | "0" => Ok(PolygonKind::Spline),
        _ => Err(["is neither true nor false", "write `true` or `false`"]),
    }
}

pub(super) fn optional_input(field: Field<'_>, text: &Text) -> Result<Option<Input>, Fault> {
    present(field, text).map(|(key, value)| input(key, value, text)).transpose()
}

/// Whether this is `{t, t^2}` without quotes, which YAML takes for keys without values.
fn is_tuple(pairs: &[(Node, Node)], text: &Text) -> bool {
    pairs.iter().all(|(_, value)| value.as_str(text) == Some(""))
}

/// The formula under `key`, or the list of them.
pub(super) fn input(key: Span, value: &Node, text: &Text) -> Result<Input, Fault> {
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
