//! Exact symmetries of rational space curves.

mod algebra;
mod cli;
mod curve;
mod figure;
mod files;
mod library;
mod plot;
mod report;
mod symm;

pub use algebra::{Cancel, Cancelled, Number};
pub use cli::run_command_line;
pub use curve::Curve;
pub use symm::{Analysis, Kind, PointGroup, Shape, Sign, Step, Symmetry, UnknownGroup};
