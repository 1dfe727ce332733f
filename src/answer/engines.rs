//! Sending a curve to the engine that suits it.

use std::sync::Arc;

use super::{Answer, Finding, Geometry, Options};
use crate::algebra::decided;
use crate::curve::path::Path;
use crate::diagnostic::Diagnostic;
use crate::formula::{AnyCurve, Reading};
use crate::library::Entry;
use crate::measure::{self, DEFAULT_TOLERANCE};
use crate::symm;

impl Answer {
    /// Reads the entry and finds its group. The work can be cancelled.
    pub(crate) fn of(entry: &Entry, options: Options) -> Result<Self, Diagnostic> {
        let finding = match (entry.read_any()?, entry.tolerance()) {
            (AnyCurve::Exact(reading), None) => prove(reading, options)?,
            _ if options.geometry != Geometry::Euclidean => {
                return Err(Diagnostic::new(
                    format!("{} symmetries are proved, never measured", options.geometry),
                    "give an exact curve without a tolerance, or ask for Euclidean symmetries",
                ));
            }
            (curve, tolerance) => {
                let path = match curve {
                    AnyCurve::Exact(reading) => path_of(&reading)?,
                    AnyCurve::Inexact(path) => path,
                };
                Finding::Measured(measure::measure(&path, tolerance.unwrap_or(DEFAULT_TOLERANCE)))
            }
        };
        Ok(Self::new(entry.clone(), options, finding))
    }

    /// A measured answer at another tolerance. A proved one stays as it is.
    pub(crate) fn with_tolerance(&self, tolerance: f64) -> Self {
        let Some(measurement) = self.measurement() else { return self.clone() };
        let finding = Finding::Measured(measurement.with_tolerance(tolerance));
        Self::new(self.entry().with_tolerance(Some(tolerance)), self.options(), finding)
    }

    /// This answer if it is measured, and else the measurement of the same curve or piece.
    pub(super) fn measured(&self, tolerance: f64) -> Result<Self, Diagnostic> {
        let Finding::Proved(reading, _) = &self.0.finding else { return Ok(self.clone()) };
        let finding = Finding::Measured(measure::measure(&path_of(reading)?, tolerance));
        Ok(Self::new(self.entry().with_tolerance(Some(tolerance)), Options::default(), finding))
    }
}

fn prove(reading: Reading, options: Options) -> Result<Finding, Diagnostic> {
    let Options { geometry, t0 } = options;
    let is_euclidean = geometry == Geometry::Euclidean;
    if !is_euclidean {
        require_values(&reading, |name| {
            format!("{geometry} symmetries need a value for every constant, and `{name}` has none")
        })?;
    }
    let analysis = proved(|| {
        let analysis = symm::analyze(&reading.curve, t0);
        if !is_euclidean {
            analysis.projective_group(geometry);
        }
        analysis
    })?;
    Ok(Finding::Proved(Box::new(reading), Arc::new(analysis)))
}

/// The result of exact work, unless that met a number which it can neither prove nor refute to be
/// 0.
pub(super) fn proved<T>(work: impl FnOnce() -> T) -> Result<T, Diagnostic> {
    decided(work).map_err(|undecided| {
        Diagnostic::new(undecided.to_string(), "give a tolerance to have it measured")
    })
}

fn path_of(reading: &Reading) -> Result<Path, Diagnostic> {
    require_values(reading, |name| {
        format!("a curve cannot be measured while `{name}` has no value")
    })?;
    Path::of_curve(&reading.curve, reading.range)
        .map_err(|error| Diagnostic::new(error.message, error.help))
}

/// Refuses a curve that has a free constant, with a `message` about that constant's name.
fn require_values(reading: &Reading, message: impl Fn(&str) -> String) -> Result<(), Diagnostic> {
    let Some((name, _)) = reading.curve.free_values().into_iter().next() else { return Ok(()) };
    Err(Diagnostic::new(message(&name), format!("give it one, as with --let {name}=2")))
}
