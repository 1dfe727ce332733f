//! The polylines that a sampled curve is made of.

use glam::DVec3;

use super::frame::FramingBall;
use crate::figure::draw::{Role, clip_to_ball};

/// A connected piece of a curve.
#[derive(Clone)]
pub(super) struct Strand {
    pub(super) role: Role,
    pub(super) points: Vec<DVec3>,
}

impl Strand {
    pub(super) fn new(points: Vec<DVec3>) -> Strand {
        Strand { role: Role::Curve, points }
    }
}

/// The parts of some strands within so many radii of a frame's centre.
pub(super) fn clipped(strands: &[Strand], frame: &FramingBall, radii: f64) -> Vec<Strand> {
    let radius = (radii * frame.radius).min(frame.reach());
    let clip = |&Strand { role, ref points }| {
        let parts = clip_to_ball(points, frame.centre, radius);
        parts.into_iter().map(move |points| Strand { role, points })
    };
    strands.iter().flat_map(clip).collect()
}
