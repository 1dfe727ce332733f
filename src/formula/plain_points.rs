//! A short cut for a library's splines and samples whose entries are all plain numbers.
//!
//! A million points would not fit through the grammar. This gives up on anything but numbers in
//! lists. Tests hold it to the grammar's results.

use glam::DVec3;

use super::approximate::{Points, not_finite};
use super::meaning::check_point;
use super::term::Polygon;
use super::{Body, Input, PointKeys, PolygonKind, Recipe};
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span};

/// Why the short cut ends: at a fault, or with `None` at an entry that the grammar must read.
type EarlyExit = Option<Fault>;

pub(super) fn read(recipe: &Recipe, buffer: &str) -> Option<Result<Points, Fault>> {
    match (&recipe.body, &recipe.range) {
        (Body::Points(keys), None) if keys.kind != PolygonKind::Bezier => {
            polygon(keys, buffer).map_or_else(|exit| exit.map(Err), |points| Some(Ok(points)))
        }
        _ => None,
    }
}

fn polygon(keys: &PointKeys, buffer: &str) -> Result<Points, EarlyExit> {
    let numbers = |list: &Input| each(list, |item| number(item, buffer));
    let degree = match keys.degree {
        Some(Input::List(..)) => return Err(None),
        Some(Input::Formula(span)) => {
            Some((buffer[span.start..span.end].parse().map_err(|_| None)?, span))
        }
        None => None,
    };
    let weights = keys.weights.as_ref().map(numbers).transpose()?;
    let knots = keys.knots.as_ref().map(numbers).transpose()?;
    let mut dimension = None;
    let points = each(&keys.points, |point| {
        let (values, _) = numbers(point)?;
        let Input::List(items, key) = point else { return Err(None) };
        let place = items.first().map_or(*key, Input::span);
        check_point(values.len(), *dimension.get_or_insert(values.len()), place)?;
        Ok(DVec3::new(values[0], values[1], values.get(2).copied().unwrap_or(0.0)))
    })?;
    Ok(Polygon { kind: keys.kind, degree, points, weights, knots })
}

fn each<T>(
    list: &Input,
    read: impl FnMut(&Input) -> Result<T, EarlyExit>,
) -> Result<(Vec<T>, Span), EarlyExit> {
    checkpoint();
    let Input::List(items, key) = list else { return Err(None) };
    Ok((items.iter().map(read).collect::<Result<_, _>>()?, *key))
}

fn number(item: &Input, buffer: &str) -> Result<f64, EarlyExit> {
    let Input::Formula(span) = item else { return Err(None) };
    let text = &buffer[span.start..span.end];
    // YAML writes `.inf` and `.nan`.
    let bare = text.trim_start_matches(['+', '-', '.']);
    let is_special = bare.eq_ignore_ascii_case("inf") || bare.eq_ignore_ascii_case("nan");
    let value: f64 = if is_special { f64::NAN } else { text.parse().map_err(|_| None)? };
    if value.is_finite() { Ok(value) } else { Err(Some(not_finite(*span))) }
}
