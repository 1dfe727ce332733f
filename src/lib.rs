//! Exact symmetries of rational space curves.
//!
//! Parse a [`Curve`], [`analyze`] it, and read the [`Analysis`]. Every answer is proved.
//! [`steps`] gives the intermediate values of the paper's algorithm, and [`compare`] the maps between
//! two curves.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use curvesym::{Curve, Event, Kind};
//!
//! let crunode: Curve = "t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)".parse()?;
//! let analysis = curvesym::analyze_with(&crunode, |event| {
//!     if let Event::Finished(step) = event {
//!         println!("{step:?} is done");
//!     }
//!     ControlFlow::Continue(())
//! })?;
//! assert_eq!(analysis.group(), Some("C2v".parse()?));
//!
//! let half_turn = &analysis.symmetries()[1];
//! assert_eq!(half_turn.kind(), Kind::HalfTurn);
//! let axis = half_turn.direction().expect("a half-turn has an axis");
//! assert_eq!(axis.each_ref().map(ToString::to_string), ["0", "1", "0"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algebra;
mod answer;
mod api;
mod cli;
mod curve;
mod diagnostic;
mod figure;
mod files;
mod formula;
mod group;
mod library;
mod measure;
mod plot;
mod report;
mod symm;
mod tui;

pub use algebra::{Cancel, Cancelled, Number, Undecided, decided};
pub use api::{
    Candidate, CoefficientError, Comparison, Event, ParseError, Relation, Similarity, Steps,
    analyze, analyze_with, compare, steps, steps_with,
};
pub use cli::run_command_line;
pub use curve::Curve;
pub use group::{Kind, PointGroup, UnknownGroup};
pub use symm::{Analysis, Shape, Sign, Step, Symmetry};
