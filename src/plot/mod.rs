//! Pages of figures, as PNG and SVG files or as text.
//!
//! A view lays its panels out on a [`PlotPage`], in units that do not depend on the size of the
//! file. The page then goes to one of two plotters back ends.

mod options;
mod page;
mod panels;
mod picture;
mod sheet;
#[cfg(test)]
mod tests;
mod text;
mod views;

use crate::figure::ZeroSet;
pub(crate) use options::{Format, PlotError, Size, View};
use page::PlotPage;
pub(crate) use picture::Picture;
pub(crate) use views::render_factors;

impl Picture<'_> {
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
            View::ZeroSet => views::symmetry_chart(&picture, size),
        }
    }
}
