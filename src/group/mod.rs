//! Groups and their names, which the exact and the measuring engine share.

mod kind;
mod point;

pub use kind::Kind;
pub(crate) use kind::Turn;
pub(crate) use point::{Census, Family};
pub use point::{PointGroup, UnknownGroup};
