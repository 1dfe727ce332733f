//! Groups and their names, which the exact and the measuring engine share.

mod class;
mod geometry;
mod kind;
mod plane;
mod point;
mod projective;

pub(crate) use class::Class;
pub(crate) use geometry::{Geometry, Relation};
pub use kind::Kind;
pub(crate) use kind::{Turn, order_of};
pub(crate) use plane::PlaneGroup;
pub(crate) use point::{Census, Family};
pub use point::{PointGroup, UnknownGroup};
pub(crate) use projective::{MonomialCurve, ProjectiveGroup};
