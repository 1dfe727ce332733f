//! The parts that views are made of. Each paints into a rectangle of a page.

pub(super) mod chart;
pub(super) mod formulas;
mod labels;
pub(super) mod legend;
mod marks;
pub(super) mod space;
pub(super) mod table;
pub(super) mod theme;
pub(super) mod zeros;
