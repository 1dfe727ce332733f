//! Figures as PNG and SVG files.
//!
//! A view lays its panels out on a [`Page`], in units that do not depend on the size of the file.
//! The page then goes to one of two plotters back ends.

mod options;
mod page;
mod panels;
mod sheet;
#[cfg(test)]
mod tests;
mod views;

pub(crate) use options::{Format, PlotError, Size, View};
use page::Page;

use crate::algebra::BiPoly;
use crate::curve::Understood;
use crate::figure::{Camera, CurveModel, Elements, Projection, Signs, Window, ZeroSet};
use crate::symm::{Analysis, Factorization, Shape, UnusableAbscissa, trace};

/// Stands in for the zero set of a curve that has none.
pub(crate) const NO_ZERO_SET: &str = "A point, a line or a circle has no G± to draw.";

/// One view of one curve.
#[derive(Clone, Copy)]
pub(crate) struct Picture<'a> {
    /// The heading. A single view without one has no heading at all.
    pub(crate) name: &'a str,
    pub(crate) input: &'a Understood,
    pub(crate) analysis: &'a Analysis,
    pub(crate) model: &'a CurveModel,
    pub(crate) view: View,
    /// The only one that the projections show.
    pub(crate) projection: Option<Projection>,
    /// For a model of two curves, their names.
    pub(crate) pair: Option<[&'a str; 2]>,
    pub(crate) camera: Camera,
    pub(crate) elements: Elements,
    /// Computed when it is missing and the view needs it.
    pub(crate) zero_set: Option<&'a ZeroSet>,
    /// The zero set's home window when it is missing.
    pub(crate) window: Option<Window>,
    pub(crate) signs: Signs,
}

impl Picture<'_> {
    /// The bytes of the file.
    pub(crate) fn render(&self, size: Size, format: Format) -> Result<Vec<u8>, PlotError> {
        self.lay_out(size).encode(size, format)
    }

    fn lay_out(&self, size: Size) -> Page {
        let is_missing = self.zero_set.is_none() && self.view.shows_zero_set();
        let computed = is_missing.then(|| zero_set(self.analysis, None).ok()?).flatten();
        let has_one = matches!(self.analysis.shape(), Shape::General(_));
        let zero_set = self.zero_set.or(computed.as_ref()).filter(|_| has_one);
        let picture = Picture { zero_set, ..*self };
        match self.view {
            View::Sheet => sheet::sheet(&picture, size),
            View::Curve => views::curve(&picture, size),
            View::Projections => views::projections(&picture, size),
            View::ZeroSet => views::zero_set(&picture, size),
        }
    }
}

/// The zero set of G±, at the first usable t₀ unless one is given. A point, a line and a circle
/// have none.
pub(crate) fn zero_set(
    analysis: &Analysis,
    t0: Option<i64>,
) -> Result<Option<ZeroSet>, UnusableAbscissa> {
    let Shape::General(_) = analysis.shape() else { return Ok(None) };
    Ok(Some(ZeroSet::of_steps(&trace(analysis, t0, &mut |_| {})?)))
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
