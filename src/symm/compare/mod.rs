//! Whether two curves have the same shape.

mod classifier;
mod degenerate;

use std::fmt;
use std::mem::discriminant;
use std::sync::OnceLock;

pub(crate) use classifier::Classifier;

use super::map::Pair;
use super::search::{Solutions, similarities};
use super::subject::Subject;
use super::{Analysis, Map, PointGroup, Shape};
use crate::algebra::Number;

/// How two curves stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Congruent,
    Similar,
    Different,
}

#[derive(Debug)]
pub(crate) enum Comparison {
    Alike(Alike),
    Different(Difference),
}

impl Comparison {
    pub(crate) fn relation(&self) -> Relation {
        match self {
            Self::Alike(alike) => alike.relation(),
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

/// The proved maps from one curve to another.
#[derive(Debug)]
pub(crate) struct Alike {
    /// The two curves and their maps, unless there are infinitely many.
    found: Option<Box<([Subject; 2], Solutions)>>,
    maps: OnceLock<Vec<Map>>,
}

impl Alike {
    /// Every map, the direct ones first; or one of infinitely many.
    pub(crate) fn maps(&self) -> &[Map] {
        self.maps.get_or_init(|| {
            let Some(([source, target], solutions)) = self.found.as_deref() else {
                return Vec::new();
            };
            let mut maps = solutions.maps(Pair::of(source, target), None);
            maps.sort_by_key(|map| -map.det);
            maps
        })
    }

    /// The size of the second curve over that of the first.
    pub(crate) fn scale(&self) -> &Number {
        &self.maps()[0].scale
    }

    pub(crate) fn relation(&self) -> Relation {
        let is_one =
            self.scale().as_rational().is_some_and(|scale| num_traits::One::is_one(&scale));
        if is_one { Relation::Congruent } else { Relation::Similar }
    }

    /// Whether only mirror images match.
    pub(crate) fn mirror_only(&self) -> bool {
        self.maps().iter().all(|map| map.det < 0)
    }

    /// Whether the curves are points, lines or circles.
    pub(crate) fn infinitely_many(&self) -> bool {
        self.found.is_none()
    }
}

/// Compares two curves by invariants of rising cost, and proves every map between them.
pub(crate) fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    let (source, target) = (&first.subject, &second.subject);
    if discriminant(first.shape()) != discriminant(second.shape()) {
        return Comparison::Different(Difference::Shape(
            [first, second].map(|curve| describe(curve.shape())),
        ));
    }
    let (Some(from), Some(to)) = (&first.found, &second.found) else {
        let map = degenerate::one_map(source, target);
        return Comparison::Alike(Alike { found: None, maps: vec![map].into() });
    };
    let difference = if source.dimension != target.dimension {
        Difference::Planarity(first.is_planar())
    } else if source.degree != target.degree {
        Difference::Degree([source.degree, target.degree])
    } else if from.group != to.group {
        Difference::Group([from.group, to.group])
    } else {
        let solutions = similarities(Pair::of(source, target), [from, to]);
        if !solutions.is_empty() {
            let found = Some(Box::new(([source.clone(), target.clone()], solutions)));
            return Comparison::Alike(Alike { found, maps: OnceLock::new() });
        }
        Difference::Signature { planar: first.is_planar() }
    };
    Comparison::Different(difference)
}

fn describe(shape: &Shape) -> &'static str {
    match shape {
        Shape::Point { .. } => "a point",
        Shape::Line { .. } => "a line",
        Shape::Circle { .. } => "a circle",
        Shape::General(_) => "a general curve",
    }
}
