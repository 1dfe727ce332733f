//! The outlines of SVG's shapes.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::{DVec2, DVec3};
use svgtypes::NumberListParser;

use super::attributes::Element;
use super::path_data::subpaths;
use crate::curve::path::Chain;
use crate::diagnostic::Fault;

/// The outlines of an element, unless it is no shape. One of size 0 has none.
pub(super) fn outlines(element: Element<'_>) -> Option<Result<Vec<Chain>, Fault>> {
    let outline = match element.node.tag_name().name() {
        "path" => return Some(subpaths(element)),
        "line" => line(element),
        "polyline" => polyline(element, false),
        "polygon" => polyline(element, true),
        "circle" => circle(element),
        "ellipse" => radii(element).and_then(|radii| ellipse(element, radii)),
        "rect" => rectangle(element),
        _ => return None,
    };
    Some(outline.map(|chain| Vec::from_iter(chain.ends().is_some().then_some(chain))))
}

fn line(element: Element<'_>) -> Result<Chain, Fault> {
    let ends = [element.point("x1", "y1")?, element.point("x2", "y2")?];
    Ok(Chain::polyline(&ends.map(|end| end.extend(0.0))))
}

fn polyline(element: Element<'_>, is_closed: bool) -> Result<Chain, Fault> {
    let numbers =
        NumberListParser::from(element.node.attribute("points").unwrap_or_default().trim());
    let numbers =
        numbers.collect::<Result<Vec<_>, _>>().ok().filter(|numbers| numbers.len() % 2 == 0);
    let numbers = numbers
        .ok_or_else(|| element.fault("points", "cannot be read", "list pairs of numbers"))?;
    let points: Vec<_> = numbers.chunks(2).map(|pair| DVec3::new(pair[0], pair[1], 0.0)).collect();
    let mut chain = Chain::polyline(&points);
    if is_closed {
        chain.close();
    }
    Ok(chain)
}

/// A length that must not be negative.
fn size(element: Element<'_>, name: &str, whole: f64) -> Result<Option<f64>, Fault> {
    match element.length(name, whole)? {
        Some(length) if length < 0.0 => Err(element.fault(name, "is negative", "make it positive")),
        length => Ok(length),
    }
}

/// A missing radius is as long as the other.
fn radii(element: Element<'_>) -> Result<DVec2, Fault> {
    let (x, y) =
        (size(element, "rx", element.viewport.x)?, size(element, "ry", element.viewport.y)?);
    Ok(DVec2::new(x.or(y).unwrap_or(0.0), y.or(x).unwrap_or(0.0)))
}

fn upright_arc(centre: DVec2, radii: DVec2, start: f64, sweep: f64) -> Chain {
    Chain::arc(centre.extend(0.0), [DVec3::X * radii.x, DVec3::Y * radii.y], start, sweep)
}

fn circle(element: Element<'_>) -> Result<Chain, Fault> {
    let radius = size(element, "r", element.viewport.length() / 2_f64.sqrt())?;
    ellipse(element, DVec2::splat(radius.unwrap_or(0.0)))
}

fn ellipse(element: Element<'_>, radii: DVec2) -> Result<Chain, Fault> {
    let centre = element.point("cx", "cy")?;
    Ok(if radii.min_element() > 0.0 {
        upright_arc(centre, radii, 0.0, TAU)
    } else {
        Chain::default()
    })
}

fn rectangle(element: Element<'_>) -> Result<Chain, Fault> {
    let [width, height] = [("width", element.viewport.x), ("height", element.viewport.y)]
        .map(|(name, whole)| size(element, name, whole).map(Option::unwrap_or_default));
    let (corner, size, mut chain) =
        (element.point("x", "y")?, DVec2::new(width?, height?), Chain::default());
    if size.min_element() == 0.0 {
        return Ok(chain);
    }
    let radii = Some(radii(element)?.min(size / 2.0)).filter(|radii| radii.min_element() > 0.0);
    let radii = radii.unwrap_or(DVec2::ZERO);
    for (quarter, side) in [DVec2::ONE, DVec2::Y, DVec2::ZERO, DVec2::X].into_iter().enumerate() {
        let centre = corner + radii + side * (size - 2.0 * radii);
        chain.append(match radii == DVec2::ZERO {
            true => Chain::polyline(&[centre.extend(0.0); 2]),
            false => upright_arc(centre, radii, FRAC_PI_2 * quarter as f64, FRAC_PI_2),
        });
    }
    chain.close();
    Ok(chain)
}
