//! What the front ends show: a group, its maps, their elements, and how sure it is.
//!
//! [`Answer::of`] sends a curve to the engine that suits it. Only the group is found at once. The
//! maps cost far more, and are written out for the first reader who asks.

mod angle;
mod bearing;
mod classifier;
mod comparison;
mod engines;
mod generators;
mod headline;
mod hints;
mod map;
mod motion;
mod noise;
#[cfg(test)]
mod tests;

use std::sync::{Arc, OnceLock};

use num_rational::BigRational;

use crate::algebra::{Constant, Number, decided};
use crate::curve::path::Path;
use crate::curve::{Curve, Understood};
use crate::formula::Reading;
pub(crate) use crate::group::Geometry;
use crate::group::{PlaneGroup, ProjectiveGroup};
use crate::library::Entry;
use crate::measure::{MeasuredShape, Measurement, Rung};
use crate::symm::{
    self, Analysis, PieceSymmetries, Plane, Progress, Shape, Steps, UnusableAbscissa,
};
pub(crate) use angle::Angle;
pub(crate) use bearing::{Bearing, Fan};
pub(crate) use classifier::Classifier;
pub(crate) use comparison::Comparison;
pub(crate) use headline::Headline;
pub(crate) use map::Map;
pub(crate) use motion::Motion;
use noise::{Noise, number, numbers};

/// What is asked of a curve. The tolerance and the values of constants are in the curve's entry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    pub(crate) geometry: Geometry,
    /// The line t = t₀ along which the steps cut G = 0, if the user chose one.
    pub(crate) t0: Option<i64>,
}

/// The symmetries of one entry, proved or measured. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Answer(Arc<Data>);

#[derive(Debug)]
struct Data {
    entry: Entry,
    options: Options,
    finding: Finding,
    input: OnceLock<Understood>,
    maps: OnceLock<Vec<Map>>,
    piece: OnceLock<Option<PieceSymmetries>>,
}

#[derive(Debug)]
enum Finding {
    Proved(Box<Reading>, Arc<Analysis>),
    Measured(Measurement),
}

/// What a picture samples.
#[derive(Clone, Copy, Debug)]
pub(crate) enum CurveSource<'a> {
    Rational { input: &'a Curve, proper: &'a Curve, range: Option<[f64; 2]> },
    Path(&'a Path),
}

impl Answer {
    fn new(entry: Entry, options: Options, finding: Finding) -> Self {
        let (input, maps, piece) = Default::default();
        Self(Arc::new(Data { entry, options, finding, input, maps, piece }))
    }

    pub(crate) fn entry(&self) -> &Entry {
        &self.0.entry
    }

    pub(crate) fn options(&self) -> Options {
        self.0.options
    }

    pub(crate) fn geometry(&self) -> Geometry {
        self.0.options.geometry
    }

    /// How the entry's text was understood.
    pub(crate) fn input(&self) -> &Understood {
        self.0.input.get_or_init(|| self.entry().understood().unwrap_or_default())
    }

    fn reading(&self) -> Option<&Reading> {
        if let Finding::Proved(reading, _) = &self.0.finding { Some(reading) } else { None }
    }

    pub(crate) fn analysis(&self) -> Option<&Analysis> {
        if let Finding::Proved(_, analysis) = &self.0.finding { Some(analysis) } else { None }
    }

    pub(crate) fn measurement(&self) -> Option<&Measurement> {
        if let Finding::Measured(measurement) = &self.0.finding { Some(measurement) } else { None }
    }

    pub(crate) fn source(&self) -> CurveSource<'_> {
        match &self.0.finding {
            Finding::Proved(reading, analysis) => CurveSource::Rational {
                input: &reading.curve,
                proper: analysis.curve(),
                range: reading.range,
            },
            Finding::Measured(measurement) => CurveSource::Path(measurement.path()),
        }
    }

    /// What the curve is in Euclidean geometry.
    pub(crate) fn shape(&self) -> Shape {
        let measurement = match &self.0.finding {
            Finding::Proved(_, analysis) => return analysis.shape().clone(),
            Finding::Measured(measurement) => measurement,
        };
        match measurement.rung().shape {
            MeasuredShape::Group(group) => Shape::General(group),
            MeasuredShape::Line { point, direction } => {
                Shape::Line { point: numbers(point), direction: numbers(direction) }
            }
            MeasuredShape::Circle { centre, normal, radius } => Shape::Circle {
                centre: numbers(centre),
                radius: number(radius),
                axis: numbers(normal),
            },
        }
    }

    pub(crate) fn is_planar(&self) -> bool {
        match &self.0.finding {
            Finding::Proved(_, analysis) => analysis.is_planar(),
            Finding::Measured(measurement) => measurement.plane().is_some(),
        }
    }

    /// The plane of a plane curve that is no line.
    pub(crate) fn plane(&self) -> Option<Plane> {
        match &self.0.finding {
            Finding::Proved(_, analysis) => analysis.plane(),
            Finding::Measured(measurement) => {
                let is_line = matches!(measurement.rung().shape, MeasuredShape::Line { .. });
                let normal = measurement.plane().filter(|_| !is_line)?;
                let point = measurement.centre().project_onto(normal);
                Some(Plane { point: numbers(point), normal: numbers(normal) })
            }
        }
    }

    /// A point and a unit vector of this answer as words give them: without a measurement's noise.
    pub(crate) fn tidied(&self, point: &[Number; 3], direction: &[Number; 3]) -> [[Number; 3]; 2] {
        match self.measurement().map(Noise::of) {
            Some(noise) => [noise.tidy_point(point), noise.tidy_direction(direction)],
            None => [point.clone(), direction.clone()],
        }
    }

    /// The finite Euclidean group of a plane curve within its plane.
    pub(crate) fn plane_group(&self) -> Option<PlaneGroup> {
        self.headline().plane_group()
    }

    /// The group that was asked for, unless that is the Euclidean one.
    pub(crate) fn projective_group(&self) -> Option<&ProjectiveGroup> {
        let analysis = self.analysis().filter(|_| self.geometry() != Geometry::Euclidean)?;
        Some(analysis.projective_group(self.geometry()))
    }

    /// Every symmetry, the identity first, and none if there are infinitely many.
    pub(crate) fn maps(&self) -> &[Map] {
        self.0.maps.get_or_init(|| Map::symmetries(self))
    }

    /// The symmetries that a table lists. For a plane curve these are the direct ones, which come
    /// first and stand for its plane group: a half-turn about a line in the plane reflects in it.
    pub(crate) fn listed_maps(&self) -> &[Map] {
        let maps = self.maps();
        self.plane_group().map_or(maps, |group| &maps[..group.order()])
    }

    /// The symmetries of a Bézier piece or a range, if its ends are known exactly.
    pub(crate) fn piece(&self) -> Option<&PieceSymmetries> {
        let find = || {
            let analysis = self.analysis().filter(|_| self.geometry() == Geometry::Euclidean)?;
            let piece = self.reading()?.piece.as_ref()?;
            decided(|| analysis.arc(piece)).ok().flatten()
        };
        self.0.piece.get_or_init(find).as_ref()
    }

    /// The groups that a measured answer passes through as the tolerance rises.
    pub(crate) fn ladder(&self) -> &[Rung] {
        self.measurement().map_or(&[], Measurement::ladder)
    }

    /// The free constants, each with the value that it has in pictures and approximations.
    pub(crate) fn free_values(&self) -> Vec<(String, BigRational)> {
        self.reading().map_or_else(Vec::new, |reading| reading.curve.free_values())
    }

    /// The irrational factor that all frequencies share: the engine's θ is the user's parameter
    /// times this.
    pub(crate) fn frequency(&self) -> Option<&Constant> {
        self.reading()?.scale.as_ref()
    }

    /// Whether the steps of Symm± apply: they find the Euclidean group of an exact curve.
    pub(crate) fn has_exact_steps(&self) -> bool {
        self.geometry() == Geometry::Euclidean
            && self.analysis().and_then(Analysis::group).is_some()
    }

    /// Runs the steps of Symm±, if they apply.
    pub(crate) fn trace(
        &self,
        observer: &mut dyn FnMut(Progress<'_>),
    ) -> Result<Steps, UnusableAbscissa> {
        match self.analysis().filter(|_| self.has_exact_steps()) {
            Some(analysis) => symm::trace(analysis, self.0.options.t0, observer),
            None => Ok(Steps::default()),
        }
    }
}
