//! Making a parametrization proper.

use super::RationalCurve;
use crate::algebra::RatFun;
use crate::algebra::luroth::{self, Pencil};

/// A parametrization that passes through almost every point of its curve once.
#[derive(Clone, Debug)]
pub(crate) struct Proper {
    pub(crate) curve: RationalCurve,
    /// The h with input = curve∘h, unless the input was proper.
    pub(crate) inner: Option<RatFun>,
}

impl Proper {
    /// How many complex parameters of the input give one general point.
    pub(crate) fn tracing_index(&self) -> usize {
        self.inner.as_ref().map_or(1, RatFun::degree)
    }
}

impl RationalCurve {
    /// By Lüroth's theorem the coordinates generate a field Q(h), and are proper functions of h.
    pub(crate) fn proper(&self) -> Proper {
        let degrees = self.coordinates().iter().map(RatFun::degree);
        let unchanged = || Proper { curve: self.clone(), inner: None };
        // The degree of h divides that of every coordinate.
        if degrees.fold(0, num_integer::gcd) <= 1 {
            return unchanged();
        }
        let pencil = luroth::generator(self.coordinates(), &Pencil::identity());
        if pencil.degree() == 1 {
            return unchanged();
        }
        let outer = |x| pencil.decompose(x).expect("the generator was checked on the coordinates");
        let curve = Self::scaled(self.coordinates().each_ref().map(outer), self.weights().clone());
        Proper {
            curve: curve.with_substitution(self.substitution().clone()),
            inner: Some(pencil.function().clone()),
        }
    }
}
