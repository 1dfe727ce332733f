//! The invariants that tell two curves apart.

use std::fmt;
use std::mem::discriminant;

use crate::group::{Geometry, PointGroup, ProjectiveGroup};
use crate::symm::{Analysis, Shape};

/// The first invariant that tells two curves apart, with its value on each.
#[derive(Debug)]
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

impl Difference {
    /// The first difference in the invariants that come with the groups of two curves.
    pub(super) fn first(curves: [&Analysis; 2], geometry: Geometry) -> Option<Self> {
        let [first, second] = curves;
        let (spans, degrees) =
            (curves.map(Analysis::dimension), curves.map(Analysis::algebraic_degree));
        let is_euclidean = geometry == Geometry::Euclidean;
        if is_euclidean && discriminant(first.shape()) != discriminant(second.shape()) {
            return Some(Self::Shape(curves.map(|curve| describe(curve.shape()))));
        }
        if spans[0] != spans[1] {
            return Some(if is_euclidean {
                Self::Planarity(first.is_planar())
            } else {
                Self::Span(spans)
            });
        }
        if degrees[0] != degrees[1] {
            return Some(Self::Degree(degrees));
        }
        if is_euclidean {
            let groups = [first.group()?, second.group()?];
            return (groups[0] != groups[1]).then_some(Self::Group(groups));
        }
        match curves.map(|curve| curve.projective_group(geometry)) {
            [first, second] if first == second => None,
            [ProjectiveGroup::Continuous(first), ProjectiveGroup::Continuous(second)] => {
                Some(Self::Monomial([first, second].map(ToString::to_string)))
            }
            groups => Some(Self::ProjectiveGroup(geometry, groups.map(ToString::to_string))),
        }
    }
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
                    dimensions.map(|span| ["a point", "a line", "a plane", "all of space"][span]);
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

fn describe(shape: &Shape) -> &'static str {
    match shape {
        Shape::Point { .. } => "a point",
        Shape::Line { .. } => "a line",
        Shape::Circle { .. } => "a circle",
        Shape::General(_) => "a general curve",
    }
}
