//! Strokes and markers in the styles of their roles.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::{DVec2, DVec3};
use plotters::style::{RGBColor, WHITE};

use super::theme::{LineStyle, style_of};
use crate::figure::{Drawing, MarkerShape, Role, dashes, length};
use crate::plot::page::PlotPage;

/// The radius of the largest marker.
pub(super) const MARKER_RADIUS: f64 = 8.0;
const DOT_RADIUS: f64 = 4.2;
const HALO_RADIUS: f64 = 10.0;
/// The mark of an axis that is seen end on grows by this factor, to show behind that of the centre.
const COVERED_SCALE: f64 = 1.4;
/// Axes of higher order get a disc, which their polygon would resemble anyway.
const MOST_CORNERS: usize = 8;
/// Lines get thinner when they would ink more than this share of a panel.
const MOST_INK: f64 = 0.24;
/// Lines keep at least this share of their width.
const THINNEST: f64 = 0.25;

/// By how much to narrow a line of this width so that a crowded drawing does not clog.
pub(super) fn thinning(drawing: &Drawing, width: f64) -> f64 {
    let ink: f64 = drawing.strokes.iter().map(|stroke| width * length(&stroke.points)).sum();
    let points = || drawing.strokes.iter().flat_map(|stroke| &stroke.points).map(|p| p.truncate());
    let spanned = points().fold(DVec2::ZERO, DVec2::max) - points().fold(drawing.size, DVec2::min);
    let area = spanned.max(drawing.size / 5.0).element_product();
    (MOST_INK * area / ink).clamp(THINNEST, 1.0)
}

pub(super) fn stroke(page: &mut PlotPage, origin: DVec2, points: &[DVec3], style: LineStyle) {
    for piece in dashed(points, style.dashes) {
        page.line(piece.iter().map(|point| origin + point.truncate()), style.width, style.colour);
    }
}

pub(super) fn dashed(points: &[DVec3], pattern: Option<[f64; 2]>) -> Vec<Vec<DVec3>> {
    pattern.map_or_else(|| vec![points.to_vec()], |[dash, gap]| dashes(points, dash, dash + gap))
}

/// Paints the markers of a drawing, at a share of their usual size.
pub(super) fn markers(page: &mut PlotPage, origin: DVec2, drawing: &Drawing, scale: f64) {
    let centre = drawing.markers.iter().find(|mark| mark.role == Role::Centre);
    for mark in &drawing.markers {
        let is_covered = centre.is_some_and(|centre| {
            mark.role == Role::Axis && (centre.at - mark.at).truncate().length() < DOT_RADIUS
        });
        let scale = if is_covered || mark.role.is_moving() { COVERED_SCALE } else { scale };
        marker(page, origin + mark.at.truncate(), mark.shape, style_of(mark.role).colour, scale);
    }
}

pub(super) fn marker(
    page: &mut PlotPage,
    at: DVec2,
    shape: MarkerShape,
    colour: RGBColor,
    scale: f64,
) {
    let mut disc = |radius: f64, colour| page.line([at, at], 2.0 * radius * scale, colour);
    match shape {
        MarkerShape::Dot => disc(DOT_RADIUS, colour),
        MarkerShape::Ring => {
            disc(DOT_RADIUS, colour);
            disc(DOT_RADIUS - 1.5, WHITE);
        }
        MarkerShape::Target => {
            disc(DOT_RADIUS + 1.2, colour);
            disc(DOT_RADIUS - 0.2, WHITE);
            disc(DOT_RADIUS - 1.6, colour);
        }
        MarkerShape::Halo => {
            let corners = polygon(32).into_iter().map(|corner| at + corner * HALO_RADIUS * scale);
            page.outline(&Vec::from_iter(corners), 2.0, colour);
        }
        MarkerShape::Cross => {
            for arm in [DVec2::ONE, DVec2::ONE.perp()].map(|arm| arm * DOT_RADIUS * scale) {
                page.line([at - arm, at + arm], 2.0 * scale, colour);
            }
        }
        MarkerShape::Fold(order) if order > MOST_CORNERS => disc(MARKER_RADIUS - 1.0, colour),
        MarkerShape::Fold(order) => {
            let corners = if order == 2 { lens() } else { polygon(order) };
            page.fill(
                corners.into_iter().map(|corner| at + corner * MARKER_RADIUS * scale),
                colour,
            );
        }
    }
}

/// A regular polygon with a corner at the top, about as heavy as a unit disc.
fn polygon(corners: usize) -> Vec<DVec2> {
    let radius = (PI / corners as f64).cos().powf(-0.35);
    let corner = |i: usize| radius * DVec2::from_angle(TAU * i as f64 / corners as f64 - FRAC_PI_2);
    (0..corners).map(corner).collect()
}

/// An upright lens between two parabolas.
fn lens() -> Vec<DVec2> {
    let side =
        (-6..6).map(|i| f64::from(i) / 6.0).map(|y| DVec2::new(0.55 * (1.0 - y * y), 1.1 * y));
    side.clone().chain(side.map(|point| -point)).collect()
}
