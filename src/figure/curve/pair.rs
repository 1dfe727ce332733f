//! Two curves in one picture.

use glam::DVec3;

use super::elements::{Skeleton, matrix, vector};
use super::frame::Frame;
use super::placement::Placement;
use super::{CurveModel, Strand, viewpoint};
use crate::figure::draw::Role;
use crate::symm::Map;

/// In their common frame, neither curve may be smaller than this share of it.
const SMALLEST: f64 = 1.0 / 12.0;

impl CurveModel {
    /// Both curves where they lie, or with the first carried onto the second by `map`. Curves too
    /// different in place or size to be seen together are brought to one frame, and a note says so.
    pub(crate) fn pair(first: &CurveModel, second: &CurveModel, map: Option<&Map>) -> CurveModel {
        let (scale, linear, shift) = match map {
            Some(map) => (
                map.similarity.scale.approx(),
                matrix(&map.similarity.q),
                vector(&map.similarity.b),
            ),
            None => (1.0, glam::DMat3::IDENTITY, DVec3::ZERO),
        };
        let carried = Frame {
            centre: scale * (linear * first.frame.centre) + shift,
            radius: scale * first.frame.radius,
        };
        let span =
            carried.centre.distance(second.frame.centre) + carried.radius + second.frame.radius;
        let is_true = first.placement.is_identity()
            && second.placement.is_identity()
            && span.is_finite()
            && carried.radius.min(second.frame.radius) >= SMALLEST * span / 2.0;
        let target = if is_true { carried } else { second.frame };
        let carry = |point: DVec3| {
            target.centre
                + linear * (point - first.frame.centre) * (target.radius / first.frame.radius)
        };
        let mut strands: Vec<Strand> = first.framed(1.0);
        strands.iter_mut().flat_map(|strand| &mut strand.points).for_each(|p| *p = carry(*p));
        let others = second.framed(1.0).into_iter();
        strands.extend(others.map(|strand| Strand { role: Role::SecondCurve, ..strand }));
        let notes = [
            (map.is_some(), "the first curve is carried onto the second"),
            (!is_true, "moved and scaled to fit one frame"),
            (!first.is_bounded || !second.is_bounded, "unbounded curves are cut short"),
        ];
        let frame = Frame::around(strands.iter().flat_map(|strand| strand.points.iter().copied()));
        let mut model = CurveModel {
            frame: if strands.is_empty() { second.frame } else { frame },
            strands,
            is_bounded: true,
            placement: if is_true { Placement::default() } else { second.placement.clone() },
            skeleton: Skeleton::default(),
            home: second.home,
            notes: notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect(),
        };
        model.home = viewpoint::choose(&model, model.plane());
        model
    }
}
