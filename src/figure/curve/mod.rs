//! The model of a curve in space, with its symmetry elements.

mod action;
mod build;
mod camera;
mod circuit;
mod elements;
mod frame;
mod outline;
mod pair;
mod projection;
mod rounded_map;
mod sample;
mod scene;
mod space;
mod strand;
#[cfg(test)]
mod tests;
mod units;
mod viewpoint;

use glam::DVec3;

use super::draw::thin;
pub(crate) use camera::Camera;
use circuit::Circuit;
use elements::ElementSet;
use frame::FramingBall;
pub(crate) use projection::Projection;
use rounded_map::RoundedMap;
pub(crate) use scene::{Elements, Scene};
pub(crate) use space::CanvasFit;
use strand::{Strand, clipped};
use units::ModelUnits;

/// The sketch of a curve strays from it by at most this many radii of its frame.
const SKETCH_ERROR: f64 = 2e-3;

/// A curve sampled once, to be drawn from any side at any size.
pub(crate) struct CurveModel {
    strands: Vec<Strand>,
    frame: FramingBall,
    is_bounded: bool,
    /// The parts of the strands that lie in the frame.
    framed: Vec<Strand>,
    /// Just enough of their points to tell how far the curve reaches in any direction.
    sketch: Vec<DVec3>,
    /// The framed parts, by the distance along them.
    circuit: Circuit,
    /// Whether the circuit may run over some of the curve more than once.
    may_retrace: bool,
    /// The origin and the unit of length of all points in the model.
    units: ModelUnits,
    /// Whether the curve comes from a drawing whose y-axis points down the page.
    has_y_downward: bool,
    /// The answer's maps, in its order.
    maps: Vec<RoundedMap>,
    elements: ElementSet,
    /// The shares of the circuit between which a fundamental piece lies.
    fundamental: Option<[f64; 2]>,
    /// Where a measured curve departs most from its group, as in [`RoundedMap::departure`].
    departure: Option<[DVec3; 2]>,
    home: Camera,
    /// Says that the curve is measured, or which values its free constants have.
    assumption: Option<String>,
    notes: Vec<String>,
}

impl CurveModel {
    /// A model without symmetries, seen from above.
    fn new(strands: Vec<Strand>, frame: FramingBall, is_bounded: bool, units: ModelUnits) -> Self {
        let framed = if is_bounded { strands.clone() } else { clipped(&strands, &frame, 1.0) };
        let scale = DVec3::splat((SKETCH_ERROR * frame.radius).recip());
        CurveModel {
            sketch: framed.iter().flat_map(|strand| thin(&strand.points, scale)).collect(),
            circuit: Circuit::new(&framed),
            may_retrace: false,
            has_y_downward: false,
            strands,
            frame,
            is_bounded,
            framed,
            units,
            maps: Vec::new(),
            elements: ElementSet::default(),
            fundamental: None,
            departure: None,
            home: Camera::looking_from(DVec3::Z, DVec3::Y),
            assumption: None,
            notes: Vec::new(),
        }
    }

    /// A good view to start from. A plane curve is seen face on.
    pub(crate) fn home(&self) -> Camera {
        self.home
    }

    /// What every picture of this curve must say: that it is measured, or for which values.
    pub(crate) fn assumption(&self) -> Option<&str> {
        self.assumption.as_deref()
    }

    /// What a picture with these elements assumes or leaves out.
    pub(crate) fn note(&self, elements: Elements) -> Option<String> {
        let omissions = if elements == Elements::All { &self.elements.omissions[..] } else { &[] };
        Some([self.assumption.as_slice(), &self.notes, omissions].concat().join("; "))
            .filter(|note| !note.is_empty())
    }

    /// The points of the curve that lie in the frame.
    fn points(&self) -> impl Iterator<Item = DVec3> + Clone {
        self.framed.iter().flat_map(|strand| strand.points.iter().copied())
    }
}

/// The notes whose conditions hold.
fn notes<const N: usize>(notes: [(bool, &str); N]) -> Vec<String> {
    notes.into_iter().filter(|(holds, _)| *holds).map(|(_, note)| note.to_owned()).collect()
}
