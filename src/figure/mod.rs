//! What to draw, for any back end.
//!
//! A *model* ([`CurveModel`], [`ZeroSet`], [`Contours`]) is dear to build and can be cancelled.
//! A [`Drawing`] of it, for one camera and one size, is cheap. [`Screen`] turns drawings into
//! characters, and `plot` turns them into files. Floating point serves pictures only: no verdict
//! depends on anything here.

mod curve;
mod draw;
mod numeric;
mod text;
mod zeros;

pub(crate) use curve::{Camera, CurveModel, Elements, Fit, Projection};
pub(crate) use draw::{Chart, Drawing, Role, Ruler, Symbol, cut, length, subscript};
pub(crate) use text::{Charset, Grid, LegendEntry, Screen};
pub(crate) use zeros::{Contours, Signs, Window, ZeroSet};
