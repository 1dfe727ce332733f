//! Pages of figures, as PNG and SVG files or as text.
//!
//! A view lays its panels out on a [`PlotPage`], in units that do not depend on the size of the file.
//! The page then goes to one of two plotters back ends.

mod options;
mod page;
mod panels;
mod sheet;
#[cfg(test)]
mod tests;
mod text;
mod views;

pub(crate) use options::{Format, PlotError, Size, View};
use page::PlotPage;

use crate::algebra::BiPoly;
use crate::answer::{Answer, Geometry};
use crate::figure::{Camera, CurveModel, Elements, Projection, Scene, Signs, Window, ZeroSet};
use crate::symm::{Factorization, UnusableAbscissa};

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
    /// A file computes it when it is missing and the view needs it.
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

    /// The bytes of the file.
    pub(crate) fn render(&self, size: Size, format: Format) -> Result<Vec<u8>, PlotError> {
        self.lay_out(size).encode(size, format)
    }

    fn lay_out(&self, size: Size) -> PlotPage {
        let is_missing = self.zero_set.is_none() && self.view.shows_zero_set();
        let computed = is_missing.then(|| ZeroSet::complete(self.answer).ok()?).flatten();
        let picture = Picture { zero_set: self.zero_set.or(computed.as_ref()), ..*self };
        match self.view {
            View::Sheet => sheet::sheet(&picture, size),
            View::Curve => views::curve(&picture, size),
            View::Projections => views::projections(&picture, size),
            View::ZeroSet => views::evidence(&picture, size),
        }
    }

    /// The index of the symmetry that the picture is about.
    fn selected(&self) -> Option<usize> {
        if let Elements::Of(index) = self.scene.elements { Some(index) } else { None }
    }

    /// Whether there is a chart in which the symmetries show: a zero set, or a mismatch.
    fn has_evidence(&self) -> bool {
        let measured = self.answer.measurement();
        self.zero_set.is_some() || measured.is_some_and(|m| !m.steps().mismatch.turns.is_empty())
    }

    /// Says why there is no such chart.
    fn no_evidence(&self) -> &'static str {
        match (self.answer.measurement(), self.answer.geometry()) {
            (Some(_), _) => {
                "An open curve cannot be shifted along itself: it has no mismatch to draw."
            }
            (None, Geometry::Euclidean) => "A point, a line or a circle has no G± to draw.",
            (None, _) => "There is no finite list of maps to draw.",
        }
    }
}

/// The zero set of G± or the graphs of the maps, if the answer has them.
pub(crate) fn zero_set(answer: &Answer) -> Result<Option<ZeroSet>, UnusableAbscissa> {
    ZeroSet::complete(answer)
}

/// The zero set of any G with its Möbius-like factors: the paper's Figure 1.
pub(crate) fn render_factors(
    g: &BiPoly,
    found: &Factorization,
    window: Option<Window>,
    size: Size,
    format: Format,
) -> Result<Vec<u8>, PlotError> {
    views::factors(&ZeroSet::of_polynomial(g, found), window, size).encode(size, format)
}
