//! Two curves in one picture.

use glam::{DMat4, DVec3};

use super::frame::FramingBall;
use super::rounded_map::RoundedMap;
use super::units::ModelUnits;
use super::{CurveModel, Strand, clipped, notes, viewpoint};
use crate::answer::Map;
use crate::figure::draw::Role;

/// In their common frame, neither curve may be smaller than this share of it.
const SMALLEST: f64 = 1.0 / 12.0;
/// The image of a curve under a projective map is cut at this many radii of the other's frame.
const PROJECTIVE_REACH: f64 = 1.05;

impl CurveModel {
    /// Both curves where they lie, or with the first carried onto the second by `map`. Curves too
    /// different in place or size to be seen together are brought to one frame, and a note says so.
    pub(crate) fn pair(first: &CurveModel, second: &CurveModel, map: Option<&Map>) -> CurveModel {
        let matrix = map.map_or(DMat4::IDENTITY, Map::rounded);
        let is_unmoved = first.units.is_identity() && second.units.is_identity();
        let (mut strands, is_true) = if map.is_some_and(|map| map.similarity().is_none()) {
            // The image is the second curve, which stands in where doubles cannot hold the map.
            let (source, matrix) =
                if is_unmoved { (first, matrix) } else { (second, DMat4::IDENTITY) };
            (
                clipped(&carried(&source.strands, matrix), &second.frame, PROJECTIVE_REACH),
                is_unmoved,
            )
        } else {
            let scale = matrix.x_axis.length();
            let (centre, radius) =
                (matrix.transform_point3(first.frame.centre), scale * first.frame.radius);
            let span = centre.distance(second.frame.centre) + radius + second.frame.radius;
            let is_true = is_unmoved
                && span.is_finite()
                && radius.min(second.frame.radius) >= SMALLEST * span / 2.0;
            let matrix = if is_true { matrix } else { fitting(&first.frame, &second.frame, map) };
            (carried(&first.framed, matrix), is_true)
        };
        let others = second.framed.iter().cloned();
        strands.extend(others.map(|strand| Strand { role: Role::SecondCurve, ..strand }));
        let frame =
            FramingBall::around(strands.iter().flat_map(|strand| strand.points.iter().copied()));
        let frame = if strands.is_empty() { second.frame } else { frame };
        let units = if is_true { ModelUnits::default() } else { second.units.clone() };
        let mut model = CurveModel::new(strands, frame, true, units);
        model.has_y_downward = second.has_y_downward;
        model.home = viewpoint::choose(&model, model.common_plane());
        model.notes = notes([
            (map.is_some(), "the first curve is carried onto the second"),
            (!is_true, "moved and scaled to fit one frame"),
            (!first.is_bounded || !second.is_bounded, "unbounded curves are cut short"),
        ]);
        model
    }
}

fn carried(strands: &[Strand], matrix: DMat4) -> Vec<Strand> {
    let map = RoundedMap { matrix, isometry: None, keeps_piece: false, departure: None };
    let parts = strands.iter().flat_map(|strand| map.images(&strand.points));
    parts.map(Strand::new).collect()
}

/// The similarity from one frame to another that turns as `map` does.
fn fitting(from: &FramingBall, to: &FramingBall, map: Option<&Map>) -> DMat4 {
    let turn = map.and_then(Map::similarity).map(|map| super::units::rounded(&map.q));
    DMat4::from_translation(to.centre)
        * DMat4::from_scale(DVec3::splat(to.radius / from.radius))
        * turn.map_or(DMat4::IDENTITY, DMat4::from_mat3)
        * DMat4::from_translation(-from.centre)
}
