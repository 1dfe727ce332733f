//! What to draw, for any back end.
//!
//! A *model* ([`CurveModel`], [`ZeroSet`], [`Contours`]) is costly to build and can be cancelled.
//! A [`Drawing`] of it, for one camera and one size, is cheap. [`Screen`] turns drawings into
//! characters, and `plot` turns them into files. Floating point serves pictures only: no verdict
//! depends on anything here.

mod curve;
mod draw;
mod mismatch;
mod numeric;
mod text;
mod zeros;

pub(crate) use curve::{Camera, CanvasFit, CurveModel, Elements, Projection, Scene};
pub(crate) use draw::{
    Caption, Chart, Drawing, LegendEntry, MarkerShape, Role, Ruler, dashes, length, stations,
};
pub(crate) use mismatch::MismatchGraph;
pub(crate) use numeric::{least_by, sorted_by};
pub(crate) use text::{Charset, Grid, GridLegendEntry, Screen};
pub(crate) use zeros::{Contours, Signs, Window, ZeroSet, ZeroSetView, map_name};
