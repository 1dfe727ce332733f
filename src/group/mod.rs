//! Groups and their names, which the exact and the measuring engine share.

mod geometry;
mod kind;
mod plane;
mod point;

pub use geometry::Geometry;
pub(crate) use geometry::{Monomial, ProjectiveGroup};
pub use kind::Kind;
pub(crate) use kind::{Turn, order_of};
pub(crate) use plane::PlaneGroup;
pub(crate) use point::{Census, Family};
pub use point::{PointGroup, UnknownGroup};
