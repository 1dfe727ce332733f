//! Whether two curves have the same shape.

mod classifier;
mod degenerate;
mod equivalence;
mod matches;

use std::fmt;
use std::mem::discriminant;

pub(crate) use classifier::Classifier;
pub(crate) use matches::{Alike, Equivalent};

use super::analysis::SearchOverQ;
use super::pair::CurvePair;
use super::search::{MapsBetween, maps_between};
use super::{Analysis, Shape, field};
use crate::group::{Geometry, PointGroup};

/// How two curves stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Congruent,
    Similar,
    /// By an affine or a projective map.
    Equivalent,
    Different,
}

#[derive(Debug)]
pub(crate) enum Comparison {
    Alike(Alike),
    Equivalent(Equivalent),
    Different(Difference),
}

impl Comparison {
    pub(crate) fn relation(&self) -> Relation {
        match self {
            Self::Alike(alike) => alike.relation(),
            Self::Equivalent(_) => Relation::Equivalent,
            Self::Different(_) => Relation::Different,
        }
    }
}

/// The first invariant that tells two curves apart, with its value on each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Difference {
    /// One is a point, a line or a circle, and the other is not the same.
    Shape([&'static str; 2]),
    /// One is a plane curve; the flag says that it is the first.
    Planarity(bool),
    /// The degrees of the algebraic curves.
    Degree([usize; 2]),
    Group([PointGroup; 2]),
    /// How curvature and torsion vary along the curve.
    Signature {
        planar: bool,
    },
    /// The dimensions of the flats that the curves span.
    Span([usize; 2]),
    /// The names of the groups in a geometry that is not the Euclidean one.
    ProjectiveGroup(Geometry, [String; 2]),
    /// The standard forms of two curves with continuous groups.
    Monomial([String; 2]),
    /// How the curves lie around their marked points.
    Marks(Geometry),
}

impl fmt::Display for Difference {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shape([first, second]) => write!(out, "the kind of curve: {first} and {second}"),
            Self::Planarity(true) => out.write_str("the torsion: only the first lies in a plane"),
            Self::Planarity(false) => out.write_str("the torsion: only the second lies in a plane"),
            Self::Degree([first, second]) => {
                write!(out, "the degree of the algebraic curve: {first} and {second}")
            }
            Self::Group([first, second]) => write!(out, "the symmetry group: {first} and {second}"),
            Self::Signature { planar: true } => {
                out.write_str("the curvature: no change of parameter and scale makes it agree")
            }
            Self::Signature { planar: false } => out.write_str(
                "curvature and torsion: no change of parameter and scale makes both agree",
            ),
            Self::Span(dimensions) => {
                let [first, second] =
                    dimensions.map(|own| ["a point", "a line", "a plane", "all of space"][own]);
                write!(out, "what they span: {first} and {second}")
            }
            Self::ProjectiveGroup(geometry, [first, second]) => {
                write!(out, "the {geometry} group: {first} and {second}")
            }
            Self::Monomial([first, second]) => {
                write!(out, "the monomial form: {first} and {second}")
            }
            Self::Marks(geometry) => {
                write!(
                    out,
                    "the {geometry} invariants: no real change of parameter makes them agree"
                )
            }
        }
    }
}

/// Compares two curves in any geometry. Free constants take their stated values.
pub(crate) fn compare_in(first: &Analysis, second: &Analysis, geometry: Geometry) -> Comparison {
    let stated = [first, second].map(Analysis::at_stated_values);
    let curves = [stated[0].as_ref().unwrap_or(first), stated[1].as_ref().unwrap_or(second)];
    match geometry {
        Geometry::Euclidean => similarity(curves),
        _ => equivalence::equivalence(curves, geometry),
    }
}

/// Compares two curves in the Euclidean geometry.
pub(crate) fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    compare_in(first, second, Geometry::Euclidean)
}

/// Compares two curves by invariants of rising cost, and proves every similarity between them.
fn similarity(curves: [&Analysis; 2]) -> Comparison {
    if let Some(difference) = first_difference(curves) {
        return Comparison::Different(difference);
    }
    let alike = match curves.map(Analysis::over_q) {
        [Some(first), Some(second)] => similarities_over_q(curves, [first, second]),
        _ => field::similarities(curves),
    };
    let planar = curves[0].is_planar();
    alike.map_or(Comparison::Different(Difference::Signature { planar }), Comparison::Alike)
}

/// The first of the invariants that an analysis already holds in which two curves differ.
fn first_difference(curves: [&Analysis; 2]) -> Option<Difference> {
    let [first, second] = curves;
    if discriminant(first.shape()) != discriminant(second.shape()) {
        return Some(Difference::Shape(curves.map(|curve| describe(curve.shape()))));
    }
    let (groups, degrees) =
        ([first.group()?, second.group()?], curves.map(Analysis::algebraic_degree));
    if first.is_planar() != second.is_planar() {
        Some(Difference::Planarity(first.is_planar()))
    } else if degrees[0] != degrees[1] {
        Some(Difference::Degree(degrees))
    } else {
        (groups[0] != groups[1]).then_some(Difference::Group(groups))
    }
}

/// The similarities between two curves over Q that have no [`first_difference`], if there are any.
fn similarities_over_q(curves: [&Analysis; 2], [first, second]: [&SearchOverQ; 2]) -> Option<Alike> {
    let (source, target) = (first.curve.clone(), second.curve.clone());
    let (Some(from), Some(to)) = (&first.found, &second.found) else {
        return Some(Alike::new(curves, true, move || vec![degenerate::one_map(&source, &target)]));
    };
    match maps_between(CurvePair::of(&source, &target), [&from.maps, &to.maps]) {
        MapsBetween::Different => None,
        MapsBetween::NeedsRadicals => field::similarities(curves),
        MapsBetween::Proved(solutions) => Some(Alike::new(curves, false, move || {
            solutions.maps(CurvePair::of(&source, &target), None)
        })),
    }
}

fn describe(shape: &Shape) -> &'static str {
    match shape {
        Shape::Point { .. } => "a point",
        Shape::Line { .. } => "a line",
        Shape::Circle { .. } => "a circle",
        Shape::General(_) => "a general curve",
    }
}
