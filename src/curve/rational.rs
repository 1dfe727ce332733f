//! Curves over Q, each coordinate perhaps times a square root.

use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_traits::One;

use super::{Homogeneous, Substitution};
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Expr, RatFun, Symbol, ZPoly};

/// A curve in space whose coordinates are rational functions over Q, each perhaps times a square
/// root. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct RationalCurve {
    data: Arc<Data>,
    substitution: Substitution,
}

#[derive(Debug)]
struct Data {
    coordinates: [RatFun; 3],
    weights: [BigInt; 3],
    homogeneous: OnceLock<Homogeneous<ZPoly>>,
}

impl RationalCurve {
    pub(crate) fn new(coordinates: [RatFun; 3]) -> Self {
        Self::scaled(coordinates, std::array::from_fn(|_| BigInt::one()))
    }

    /// The curve with the coordinates `√weights[i] · coordinates[i]`, for positive weights.
    pub(crate) fn scaled(coordinates: [RatFun; 3], weights: [BigInt; 3]) -> Self {
        let data = Data { coordinates, weights, homogeneous: OnceLock::new() };
        Self { data: Arc::new(data), substitution: Substitution::None }
    }

    pub(crate) fn with_substitution(self, substitution: Substitution) -> Self {
        Self { substitution, ..self }
    }

    /// The coordinates without their square roots.
    pub(crate) fn coordinates(&self) -> &[RatFun; 3] {
        &self.data.coordinates
    }

    /// The squares of the factors of the coordinates: the metric in which those are rational.
    pub(crate) fn weights(&self) -> &[BigInt; 3] {
        &self.data.weights
    }

    pub(crate) fn substitution(&self) -> &Substitution {
        &self.substitution
    }

    /// The highest degree of a numerator or denominator: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        self.coordinates().iter().map(RatFun::degree).max().unwrap_or(0)
    }

    /// The curve over its least common denominator.
    pub(crate) fn homogeneous(&self) -> &Homogeneous<ZPoly> {
        self.data.homogeneous.get_or_init(|| Homogeneous::of(self.coordinates()))
    }

    /// The image of [`homogeneous`](Self::homogeneous), which is not computed for it if possible.
    pub(crate) fn homogeneous_modulo(&self, field: PrimeField) -> Homogeneous<ModPoly> {
        let is_known = self.data.homogeneous.get().is_some();
        let direct = (!is_known).then(|| Homogeneous::of_coprime(self.coordinates(), field));
        direct.flatten().unwrap_or_else(|| self.homogeneous().modulo(field))
    }

    /// The three formulas in t.
    pub(crate) fn to_exprs(&self) -> [Expr; 3] {
        std::array::from_fn(|axis| {
            let (function, weight) = (&self.coordinates()[axis], &self.weights()[axis]);
            if weight.is_one() || function.is_zero() {
                return function.to_expr(Symbol::T);
            }
            let (sign, formula) = function.to_expr(Symbol::T).split_sign();
            Expr::term(&sign, vec![Expr::integer(weight).sqrt(), formula])
        })
    }
}
