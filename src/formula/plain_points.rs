//! A short cut for a library's splines and samples whose entries are all plain numbers.
//!
//! A million points would not fit through the grammar. This gives up on anything but numbers in
//! lists. Tests hold it to the grammar's results.

use glam::DVec3;

use super::approximate::{Points, not_finite};
use super::meaning::check_point;
use super::term::{Polygon, PolygonKind};
use super::{Body, Input, Recipe};
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span};

/// Why the short cut ends: at a fault, or with `None` at an entry that the grammar must read.
type Stop = Option<Fault>;

pub(super) fn read(recipe: &Recipe, buffer: &str) -> Option<Result<Points, Fault>> {
    let body = Some(&recipe.body).filter(|_| recipe.range.is_none())?;
    polygon(body, buffer).map_or_else(|stop| stop.map(Err), |points| Some(Ok(points)))
}

fn polygon(body: &Body, buffer: &str) -> Result<Points, Stop> {
    let numbers = |list: &Option<Input>| {
        list.as_ref().map(|list| each(list, |item| number(item, buffer))).transpose()
    };
    let (kind, points, weights, knots) = match body {
        Body::Samples(points) => (PolygonKind::Samples, points, None, None),
        Body::Spline { degree: Input::Formula(span), points, weights, knots, closed } => {
            let degree = buffer[span.start..span.end].parse().map_err(|_| None)?;
            let kind = PolygonKind::Spline { degree: (degree, *span), closed: *closed };
            (kind, points, numbers(weights)?, numbers(knots)?)
        }
        _ => return Err(None),
    };
    let mut dimension = None;
    let points = each(points, |point| {
        let (values, _) = each(point, |item| number(item, buffer))?;
        let Input::List(items, key) = point else { return Err(None) };
        let place = items.first().map_or(*key, Input::span);
        check_point(values.len(), *dimension.get_or_insert(values.len()), place)?;
        Ok(DVec3::new(values[0], values[1], values.get(2).copied().unwrap_or(0.0)))
    })?;
    Ok(Polygon { kind, points, weights, knots })
}

fn each<T>(
    list: &Input,
    read: impl FnMut(&Input) -> Result<T, Stop>,
) -> Result<(Vec<T>, Span), Stop> {
    checkpoint();
    let Input::List(items, key) = list else { return Err(None) };
    Ok((items.iter().map(read).collect::<Result<_, _>>()?, *key))
}

fn number(item: &Input, buffer: &str) -> Result<f64, Stop> {
    let Input::Formula(span) = item else { return Err(None) };
    let text = &buffer[span.start..span.end];
    // YAML writes `.inf` and `.nan`.
    let bare = text.trim_start_matches(['+', '-', '.']);
    let is_special = bare.eq_ignore_ascii_case("inf") || bare.eq_ignore_ascii_case("nan");
    let value: f64 = if is_special { f64::NAN } else { text.parse().map_err(|_| None)? };
    if value.is_finite() { Ok(value) } else { Err(Some(not_finite(*span))) }
}
