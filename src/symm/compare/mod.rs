//! Whether two curves have the same shape.

mod classifier;
mod degenerate;
mod matches;

use std::fmt;
use std::mem::discriminant;

pub(crate) use classifier::Classifier;
pub(crate) use matches::{Alike, Equivalent};

use super::pair::CurvePair;
use super::search::similarities;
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
        }
    }
}

/// Compares two curves in any geometry.
pub(crate) fn compare_in(first: &Analysis, second: &Analysis, geometry: Geometry) -> Comparison {
    match geometry {
        Geometry::Euclidean => compare(first, second),
        _ => todo!("the {geometry} comparison"),
    }
}

/// Compares two curves by invariants of rising cost, and proves every similarity between them.
pub(crate) fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    let stated = [first, second].map(Analysis::at_stated_values);
    let (first, second) =
        (stated[0].as_ref().unwrap_or(first), stated[1].as_ref().unwrap_or(second));
    if let Some(difference) = first_difference([first, second]) {
        return Comparison::Different(difference);
    }
    let alike = match (first.over_q(), second.over_q()) {
        (Some(_), Some(_)) => similarities_over_q([first, second]),
        _ => field::similarities([first, second]),
    };
    alike.map_or(
        Comparison::Different(Difference::Signature { planar: first.is_planar() }),
        Comparison::Alike,
    )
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
fn similarities_over_q(curves: [&Analysis; 2]) -> Option<Alike> {
    let [first, second] = curves.map(|curve| curve.over_q().expect("both curves lie over Q"));
    let (source, target) = (first.curve.clone(), second.curve.clone());
    let (Some(from), Some(to)) = (&first.found, &second.found) else {
        return Some(Alike::new(curves, true, move || vec![degenerate::one_map(&source, &target)]));
    };
    let solutions = similarities(CurvePair::of(&source, &target), [from, to]);
    (!solutions.is_empty()).then(|| {
        Alike::new(curves, false, move || solutions.maps(CurvePair::of(&source, &target), None))
    })
}

fn describe(shape: &Shape) -> &'static str {
    match shape {
        Shape::Point { .. } => "a point",
        Shape::Line { .. } => "a line",
        Shape::Circle { .. } => "a circle",
        Shape::General(_) => "a general curve",
    }
}
