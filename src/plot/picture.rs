//! What a page or a text shows of a curve.

use super::View;
use crate::answer::{Answer, Geometry};
use crate::figure::{Camera, CurveModel, MismatchGraph, Projection, Scene, Signs, Window, ZeroSet};

/// The chart in which the symmetries show.
pub(super) enum SymmetryChart<'a> {
    ZeroSet(&'a ZeroSet),
    Mismatch(MismatchGraph<'a>),
}

/// One view of one curve.
#[derive(Clone, Copy)]
pub(crate) struct Picture<'a> {
    /// The heading. A single view without one has no heading at all.
    pub(crate) name: &'a str,
    pub(crate) answer: &'a Answer,
    pub(crate) model: &'a CurveModel,
    pub(crate) view: View,
    /// The only projection to show, instead of all.
    pub(crate) projection: Option<Projection>,
    /// For a model of two curves, their names.
    pub(crate) pair: Option<[&'a str; 2]>,
    pub(crate) camera: Camera,
    pub(crate) scene: Scene,
    /// [`Picture::render`] computes the zero set if it is missing here and the view needs it.
    pub(crate) zero_set: Option<&'a ZeroSet>,
    /// The zero set's home window is shown when this is missing.
    pub(crate) window: Option<Window>,
    pub(crate) signs: Signs,
}

impl<'a> Picture<'a> {
    /// The sheet of a curve, in its home view and with all its symmetry elements.
    pub(crate) fn new(name: &'a str, answer: &'a Answer, model: &'a CurveModel) -> Self {
        Picture {
            name,
            answer,
            model,
            view: View::Sheet,
            projection: None,
            pair: None,
            camera: model.home(),
            scene: Scene::default(),
            zero_set: None,
            window: None,
            signs: Signs::Both,
        }
    }

    /// The chart in which the symmetries show, or a sentence that says why there is none.
    pub(super) fn symmetry_chart(&self) -> Result<SymmetryChart<'a>, &'static str> {
        match (self.zero_set, MismatchGraph::of(self.answer)) {
            (Some(set), _) => Ok(SymmetryChart::ZeroSet(set)),
            (_, Some(graph)) => Ok(SymmetryChart::Mismatch(graph)),
            _ if self.answer.measurement().is_some() => {
                Err("An open curve cannot be shifted along itself: it has no mismatch to draw.")
            }
            _ if self.answer.geometry() == Geometry::Euclidean => {
                Err("A point, a line or a circle has no G± to draw.")
            }
            _ => Err("There is no finite list of maps to draw."),
        }
    }
}
