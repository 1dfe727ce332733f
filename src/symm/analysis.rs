//! The answer for one curve.

use std::sync::OnceLock;

use super::map::Pair;
use super::search::{self, Symmetries};
use super::subject::Subject;
use super::{Plane, PointGroup, Shape, Symmetry};
use crate::algebra::RatFun;
use crate::curve::{Curve, Proper, Substitution};

/// What a curve is and which symmetries it has. Everything in it is proved.
#[derive(Debug)]
pub struct Analysis {
    proper: Proper,
    curve: Curve,
    pub(super) subject: Subject,
    shape: Shape,
    /// For a curve with a finite group.
    pub(super) found: Option<Symmetries>,
    t0: Option<i64>,
    symmetries: OnceLock<Vec<Symmetry>>,
    traces_whole_curve: OnceLock<bool>,
}

/// Finds the group of a curve. Each symmetry's ξ is its φ(t₀), for the first t₀ from `t0`, or
/// from 2, upward at which those values are finite and distinct.
pub(crate) fn analyze(curve: &Curve, t0: Option<i64>) -> Analysis {
    let proper = curve.as_rational().expect("every curve lies over Q").proper();
    let subject = Subject::new(proper.curve.clone());
    let (shape, found) = match subject.degenerate_shape() {
        Some(shape) => (shape, None),
        None => {
            let found = search::symmetries(&subject, t0);
            (Shape::General(found.group), Some(found))
        }
    };
    Analysis {
        curve: proper.curve.clone().into(),
        proper,
        subject,
        shape,
        found,
        t0,
        symmetries: OnceLock::new(),
        traces_whole_curve: OnceLock::new(),
    }
}

impl Analysis {
    /// What the curve is.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The symmetry group, unless the curve is a point, a line or a circle.
    pub fn group(&self) -> Option<PointGroup> {
        self.found.as_ref().map(|found| found.group)
    }

    /// Every symmetry, the identity first; none for a point, a line or a circle.
    ///
    /// The exact matrices are written out on the first call.
    pub fn symmetries(&self) -> &[Symmetry] {
        self.symmetries.get_or_init(|| {
            let Some(found) = &self.found else { return Vec::new() };
            let axis = found.main_axis(&self.subject);
            let maps = found.solutions.maps(Pair::twice(&self.subject), self.t0).into_iter();
            let mut all: Vec<_> =
                maps.map(|map| Symmetry::new(map, found.group.order(), axis.as_ref())).collect();
            all.sort_by_key(|symmetry| (symmetry.kind, symmetry.turn));
            all
        })
    }

    /// The proper rational parametrization that the Möbius maps act on.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// How often the input passes through a general point of the curve: 1 if it is proper.
    pub fn tracing_index(&self) -> usize {
        self.proper.tracing_index()
    }

    /// Whether the curve lies in a plane.
    pub fn is_planar(&self) -> bool {
        self.subject.dimension < 3
    }

    /// The h with input = [`curve`](Self::curve)∘h, unless the input was proper.
    pub(crate) fn inner(&self) -> Option<&RatFun> {
        self.proper.inner.as_ref()
    }

    /// Whether the parameter of [`curve`](Self::curve) is another than the one that was written.
    pub(crate) fn is_reparametrized(&self) -> bool {
        self.inner().is_some() || *self.curve().substitution() != Substitution::None
    }

    /// Whether real values of the input's parameter reach all of the real curve.
    pub(crate) fn traces_whole_curve(&self) -> bool {
        *self.traces_whole_curve.get_or_init(|| self.proper.traces_whole_curve())
    }

    /// The degree of the proper parametrization: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        self.proper.curve.degree()
    }

    /// The degree over a common denominator: how often a general plane meets the curve.
    pub(crate) fn algebraic_degree(&self) -> usize {
        self.subject.degree
    }

    /// The plane of a plane curve that is no line.
    pub(crate) fn plane(&self) -> Option<Plane> {
        self.subject.plane()
    }
}
