//! Exact changes of coordinates that bring a curve within the reach of doubles.

use std::f64::consts::LOG10_2;

use glam::{DMat3, DMat4, DVec3};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::frame::FramingBall;
use crate::algebra::{Number, RatFun, Surd, ZPoly, ratio};
use crate::answer::Map;
use crate::curve::RationalCurve;
use crate::curve::path::bounds;
use crate::figure::draw::in_units;
use crate::figure::numeric::{FloatPoly, WideFloat};

/// A curve is rescaled if its size is beyond ten to the plus or minus this.
const TAME_DIGITS: f64 = 50.0;
/// A coordinate is shifted if the curve lies more than this many radii along it.
const REMOTE: f64 = 1e4;
/// Roots count as one cluster if their variance is this many bits below their mean squared.
const CLUSTER_BITS: u64 = 40;
/// Parameters whose powers stay moderate at every degree, and which are unlikely to be poles.
const PROBES: [f64; 4] = [-1.0007, -0.9991, 0.9993, 1.0009];

/// The map x ↦ (x − origin) / 10^exponent.
#[derive(Clone, Debug, Default)]
pub(super) struct ModelUnits {
    /// The origin, without the square roots by which the curve's coordinates are multiplied.
    origin: [BigRational; 3],
    /// The squares of those roots.
    weights: [BigInt; 3],
    exponent: i32,
}

impl ModelUnits {
    /// Rescales a curve that is too large or too small.
    pub(super) fn scaling(curve: &RationalCurve) -> ModelUnits {
        let size = |t: f64| {
            let sizes = curve.coordinates().iter().zip(curve.weights()).map(|(f, weight)| {
                let value = FloatPoly::new(f.num()).at(t) / FloatPoly::new(f.den()).at(t);
                (value * WideFloat::from(weight).sqrt()).log2()
            });
            sizes.fold(f64::NEG_INFINITY, f64::max)
        };
        let mut sizes = PROBES.map(size);
        sizes.sort_by(f64::total_cmp);
        ModelUnits::for_size(sizes[1] * LOG10_2)
    }

    /// Rescales points that lie too far apart or too close together.
    pub(super) fn scaling_points(points: &[DVec3]) -> ModelUnits {
        let [low, high] = bounds(points.iter().copied());
        ModelUnits::for_size((high - low).max_element().log10())
    }

    fn for_size(digits: f64) -> ModelUnits {
        let is_wild = digits.is_finite() && digits.abs() > TAME_DIGITS;
        ModelUnits { exponent: if is_wild { digits as i32 } else { 0 }, ..ModelUnits::default() }
    }

    /// Moves the origin to a point of the curve, if `frame` shows that it lies too far out.
    pub(super) fn shifting(curve: &RationalCurve, frame: &FramingBall) -> Option<ModelUnits> {
        let is_remote = frame.centre.to_array().map(|x| x.abs() > REMOTE * frame.radius);
        if curve.degree() == 0 || !is_remote.contains(&true) {
            return None;
        }
        let coordinates = curve.coordinates();
        let mut integers = (0..).map(BigInt::from);
        let t = integers.find(|t| coordinates.iter().all(|f| !f.den().eval(t).is_zero()))?;
        let origin = [0, 1, 2].map(|i| match is_remote[i] {
            true => ratio(coordinates[i].num().eval(&t), coordinates[i].den().eval(&t)),
            false => BigRational::zero(),
        });
        let shift = ModelUnits { origin, weights: curve.weights().clone(), exponent: 0 };
        Some(ModelUnits { exponent: ModelUnits::scaling(&shift.apply(curve)).exponent, ..shift })
    }

    pub(super) fn is_identity(&self) -> bool {
        self.exponent == 0 && !self.is_shifted()
    }

    pub(super) fn is_shifted(&self) -> bool {
        self.origin.iter().any(|x| !x.is_zero())
    }

    pub(super) fn apply(&self, curve: &RationalCurve) -> RationalCurve {
        if self.is_identity() {
            return curve.clone();
        }
        let scale = RatFun::constant(&self.scale());
        let moved = [0, 1, 2]
            .map(|i| &(&curve.coordinates()[i] - &RatFun::constant(&self.origin[i])) * &scale);
        RationalCurve::scaled(moved, curve.weights().clone())
    }

    /// Where a point goes, if the origin is not shifted.
    pub(super) fn scaled(&self, point: DVec3) -> DVec3 {
        point / 10f64.powi(self.exponent)
    }

    /// A map of the curve to itself, as it acts on the moved curve. Only a similarity is carried
    /// over: doubles could not hold any other map of a curve that had to be moved.
    pub(super) fn matrix_of(&self, map: &Map) -> DMat4 {
        let exact = match map.similarity() {
            _ if self.is_identity() => return map.rounded(),
            Some(exact) => exact,
            None => return DMat4::NAN,
        };
        // The terms of Q·origin + b − origin nearly cancel, so they are added before rounding.
        let origin = [0, 1, 2].map(|i| {
            &Surd::sqrt(&self.weights[i].clone().into()) * &Surd::from(self.origin[i].clone())
        });
        let shift = [0, 1, 2].map(|i| {
            let terms = exact.q[i].iter().zip(&origin).map(|(entry, x)| entry.times(x));
            let sum = terms.fold(exact.b[i].plus(&(-&origin[i]).into()), |a, b| a.plus(&b));
            sum.times(&self.scale().into()).approx()
        });
        DMat4::from_translation(shift.into()) * DMat4::from_mat3(rounded(&exact.q))
    }

    fn scale(&self) -> BigRational {
        BigRational::from(BigInt::from(10)).pow(-self.exponent)
    }

    /// What a coordinate of the moved curve is, in terms of the original one.
    pub(super) fn axis_name(&self, axis: usize) -> String {
        let delta = if self.origin[axis].is_zero() { "" } else { "Δ" };
        let name = format!("{delta}{}", ["x", "y", "z"][axis]);
        match self.exponent {
            0 => name,
            exponent => in_units(&name, exponent),
        }
    }
}

pub(super) fn rounded(rows: &[[Number; 3]; 3]) -> DMat3 {
    let rows = rows.each_ref().map(|row| row.each_ref().map(Number::approx));
    DMat3::from_cols_array_2d(&rows).transpose()
}

/// The same curve with its parameter shifted, if all its features crowd round one value of t so
/// closely that doubles could not tell them apart.
pub(super) fn spread_parameter(curve: &RationalCurve) -> RationalCurve {
    let coordinates = curve.coordinates();
    let denominators = coordinates.iter().map(RatFun::den);
    let mut polynomials = denominators.chain(coordinates.iter().map(RatFun::num));
    let Some(mean) = polynomials.find(|p| p.degree() > 1).and_then(cluster_of_roots) else {
        return curve.clone();
    };
    let shift = &RatFun::from(ZPoly::variable_power(1)) + &RatFun::constant(&mean);
    RationalCurve::scaled(
        coordinates.each_ref().map(|f| f.compose(&shift)),
        curve.weights().clone(),
    )
}

/// The mean of the complex roots, if by Newton's identities their variance is tiny beside it.
fn cluster_of_roots(polynomial: &ZPoly) -> Option<BigRational> {
    let [.., third, second, lead] = polynomial.coeffs() else { return None };
    let degree = polynomial.degree();
    let mean_squared = second * second;
    let variance = &mean_squared * (degree - 1) - lead * third * (2 * degree);
    let is_tight = variance.is_zero() || variance.bits() + CLUSTER_BITS < mean_squared.bits();
    (is_tight && !second.is_zero()).then(|| ratio(-second, lead * degree))
}
