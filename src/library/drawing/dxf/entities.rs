//! The curve of each kind of entity, as the DXF reference defines it.

use std::f64::consts::TAU;

use glam::{DAffine3, DMat3, DVec3};

use super::records::Record;
use crate::curve::path::{Bezier, Chain, Spline};
use crate::diagnostic::Fault;
use crate::formula::path_fault;

/// Bits of the group code 70 of a polyline, a vertex or a spline.
const CLOSED: u32 = 1;
const PERIODIC: u32 = 2;
const IN_SPACE: u32 = 8;
const MESH: u32 = 16 | 64;
const FRAME_VERTEX: u32 = 16;
/// Two angles that differ by a turn and less than this are a whole turn that was rounded.
const ROUNDED_TURN: f64 = 1e-5;

/// The curve of an entity, or else the words for what is left out. `vertices` follow a `POLYLINE`.
pub(super) fn curve<'a>(
    record: Record<'a>,
    vertices: &[Record<'a>],
) -> Result<Result<Chain, Fault>, &'a str> {
    Ok(match record.kind {
        "LINE" => {
            record.point(10).and_then(|start| Ok(Chain::polyline(&[start, record.point(11)?])))
        }
        "CIRCLE" | "ARC" => circular(record),
        "ELLIPSE" => ellipse(record),
        "LWPOLYLINE" => record
            .vertices()
            .and_then(|all| flat_polyline(record, &all, record.number_or(38, 0.0)?)),
        "POLYLINE" if record.has_flag(70, MESH) => return Err("mesh"),
        "POLYLINE" => polyline(record, vertices),
        "SPLINE" if record.get(10).is_none() => return Err("SPLINE without control points"),
        "SPLINE" => spline(record),
        other => return Err(other),
    })
}

/// From the entity's own coordinates to the world's, by the "arbitrary axis algorithm".
pub(super) fn object_axes(record: Record<'_>) -> Result<DAffine3, Fault> {
    let z = record.point_or(210, DVec3::Z)?.normalize_or(DVec3::Z);
    let helper = if z.truncate().abs().max_element() < 1.0 / 64.0 { DVec3::Y } else { DVec3::Z };
    let x = helper.cross(z).normalize();
    Ok(DAffine3::from_mat3(DMat3::from_cols(x, z.cross(x), z)))
}

/// The angle from one direction counterclockwise to another.
fn sweep(from: f64, to: f64) -> f64 {
    match (to - from).rem_euclid(TAU) {
        _ if ((to - from).abs() - TAU).abs() < ROUNDED_TURN => TAU,
        0.0 => TAU,
        angle => angle,
    }
}

fn circular(record: Record<'_>) -> Result<Chain, Fault> {
    let (centre, radius) = (record.point(10)?, record.number(40)?);
    if radius < 0.0 {
        return Err(Fault::new(record.span, "the radius is negative", "make it positive"));
    }
    let [from, to] = match record.kind {
        "ARC" => [record.number(50)?, record.number(51)?].map(f64::to_radians),
        _ => [0.0, TAU],
    };
    let arc = Chain::arc(centre, [DVec3::X * radius, DVec3::Y * radius], from, sweep(from, to));
    Ok(arc.transformed(&object_axes(record)?))
}

fn ellipse(record: Record<'_>) -> Result<Chain, Fault> {
    let (centre, major) = (record.point(10)?, record.point(11)?);
    let minor = object_axes(record)?.matrix3.z_axis.cross(major) * record.number(40)?;
    let (from, to) = (record.number_or(41, 0.0)?, record.number_or(42, TAU)?);
    Ok(Chain::arc(centre, [major, minor], from, sweep(from, to)))
}

fn polyline(record: Record<'_>, vertices: &[Record<'_>]) -> Result<Chain, Fault> {
    let on_curve = vertices.iter().filter(|vertex| !vertex.has_flag(70, FRAME_VERTEX));
    let vertices = on_curve.map(|vertex| Ok((vertex.point(10)?, vertex.number_or(42, 0.0)?)));
    let vertices = vertices.collect::<Result<Vec<_>, Fault>>()?;
    if !record.has_flag(70, IN_SPACE) {
        return flat_polyline(record, &vertices, record.number_or(30, 0.0)?);
    }
    let mut chain = Chain::polyline(&vertices.iter().map(|&(point, _)| point).collect::<Vec<_>>());
    if record.has_flag(70, CLOSED) {
        chain.close();
    }
    Ok(chain)
}

/// A bulge is the tangent of a quarter of the arc's angle.
fn flat_polyline(
    record: Record<'_>,
    vertices: &[(DVec3, f64)],
    elevation: f64,
) -> Result<Chain, Fault> {
    let next =
        vertices.iter().skip(1).chain(vertices.first().filter(|_| record.has_flag(70, CLOSED)));
    let mut chain = Chain::default();
    for (&(start, bulge), &(end, _)) in vertices.iter().zip(next) {
        push_bulged(&mut chain, [start.with_z(elevation), end.with_z(elevation)], bulge);
    }
    Ok(chain.transformed(&object_axes(record)?))
}

/// An arc is halved until it is one conic. Its centre, which may be very far, is never needed.
fn push_bulged(chain: &mut Chain, [start, end]: [DVec3; 2], bulge: f64) {
    let (middle, outward) = (start.midpoint(end), (end - start).cross(DVec3::Z) / 2.0);
    let half_angle = 2.0 * bulge.atan();
    if bulge == 0.0 {
        chain.push(Bezier::line(start, end));
    } else if bulge.abs() < 0.5 {
        chain.push(Bezier::conic(
            [start, middle + outward * half_angle.tan(), end],
            half_angle.cos(),
        ));
    } else {
        let apex = middle + outward * bulge;
        push_bulged(chain, [start, apex], (half_angle / 4.0).tan());
        push_bulged(chain, [apex, end], (half_angle / 4.0).tan());
    }
}

fn spline(record: Record<'_>) -> Result<Chain, Fault> {
    let points: Vec<_> = record.vertices()?.into_iter().map(|(point, _)| point).collect();
    let given = |code| Ok::<_, Fault>(Some(record.numbers(code)?).filter(|all| !all.is_empty()));
    let (degree, weights, knots) = (record.number(71)? as usize, given(41)?, given(40)?);
    // A periodic spline may list each point once, with the knots of one period.
    let is_one_even_period = |knots: &Vec<f64>| {
        let step = (knots[knots.len() - 1] - knots[0]) / points.len() as f64;
        knots.len() == points.len() + 1
            && knots.windows(2).all(|k| (k[1] - k[0] - step).abs() < 1e-5 * step)
    };
    let closed =
        record.has_flag(70, CLOSED | PERIODIC) && knots.as_ref().is_none_or(is_one_even_period);
    let spline = Spline { degree, points, weights, knots: knots.filter(|_| !closed), closed };
    spline.chain().map_err(|error| path_fault(error, record.span))
}
