//! κ², τ, K and T± of a curve over Q: step 1 of Symm±, up to the gcd.
//!
//! The later steps need κ² and τ only modulo one prime, for almost every curve. So a large curve
//! gets them over Z when someone reads them.

use num_bigint::BigInt;
use num_traits::One;

use crate::algebra::modular::{ModPoly, Primes};
use crate::algebra::{Fraction, Polynomial, ZPoly};
use crate::curve::RationalCurve;
use crate::symm::invariants::FrenetForms;
use crate::symm::steps::formula::{Formula, Size, text_bytes};
use crate::symm::steps::lazy::Lazy;
use crate::symm::steps::values::InvariantFormulas;
use crate::symm::{Correspondence, Factored, Invariants, Sign};

/// The largest degree times coefficient bits of the forms at which κ² and τ are computed unasked.
/// They then take some ten megabytes as text.
const EAGER_SIZE: u64 = 600_000;

/// κ² and τ of one curve.
pub(super) struct CurveFunctions {
    pub(super) exact: Lazy<Invariants>,
    /// κ² modulo the first prime.
    pub(super) curvature: Fraction<ModPoly>,
    /// τ modulo the first prime, without its square root, and perhaps not in lowest terms.
    pub(super) torsion: Fraction<ModPoly>,
    /// The degree of κ² over Q, in lowest terms.
    pub(super) curvature_degree: usize,
    /// K, from A and B.
    pub(super) k: Lazy<Correspondence>,
    /// κ², τ and ‖x′‖².
    pub(super) formulas: [Formula; 3],
}

impl CurveFunctions {
    /// The functions of a curve of the given algebraic `degree`.
    pub(super) fn of(curve: &RationalCurve, degree: usize) -> Self {
        let is_large = degree as u64 * FormSizes::of(curve, degree).bits > EAGER_SIZE;
        is_large
            .then(|| Self::deferred(curve, degree))
            .flatten()
            .unwrap_or_else(|| Self::computed(curve))
    }

    fn computed(curve: &RationalCurve) -> Self {
        let (exact, field) = (Lazy::ready(Invariants::of(curve)), Primes::first());
        let Invariants { curvature, torsion, speed, .. } = exact.get();
        let shared = exact.clone();
        let speed_size = Size::of_terms(
            speed.num.degree().max(speed.den.degree()),
            2 * speed.num.degree() + 2,
            speed.num.bits(),
        );
        Self {
            curvature: curvature.modulo(field),
            torsion: torsion.modulo(field),
            curvature_degree: curvature.degree(),
            k: lazy_k(&exact),
            formulas: [
                curvature_formula(exact.get()),
                torsion_formula(exact.get()),
                Formula::deferred(speed_size, move || speed_formula(shared.get())),
            ],
            exact,
        }
    }

    /// The functions, computed modulo p alone, if the prime shows that nothing cancels in κ². That
    /// holds for a curve without cusps, multiple poles and circular points.
    pub(super) fn deferred(curve: &RationalCurve, degree: usize) -> Option<Self> {
        let (field, sizes) = (Primes::first(), FormSizes::of(curve, degree));
        let FrenetForms { w, speed, area, twist } =
            FrenetForms::of(&curve.homogeneous_modulo(field), curve.weights());
        let curvature = Fraction { num: &area * &w.power(6), den: speed.power(3) };
        // The degree over Q lies between that of the image in lowest terms and the bound.
        let curvature_degree = 6 * sizes.velocity_degree();
        let keeps_degree = curvature.num.degree().max(curvature.den.degree()) == curvature_degree;
        let are_coprime =
            [&area, &w].iter().all(|factor| !factor.is_zero() && speed.gcd(factor).degree() == 0);
        if speed.is_zero() || !keeps_degree || !are_coprime {
            return None;
        }
        let owned = curve.clone();
        let exact = Lazy::new(move || Invariants::of(&owned));
        let later = |size: Size, formula: fn(&Invariants) -> Formula| {
            let exact = exact.clone();
            Formula::deferred(size, move || formula(exact.get()))
        };
        let [curvature_size, torsion_size, speed_size] = sizes.of_formulas();
        Some(Self {
            curvature,
            torsion: Fraction { num: &twist * &w.squared(), den: area },
            curvature_degree,
            k: lazy_k(&exact),
            formulas: [
                later(curvature_size, curvature_formula),
                later(torsion_size, torsion_formula),
                later(speed_size, speed_formula),
            ],
            exact,
        })
    }

    /// K of the paper's (8).
    pub(super) fn k_formula(&self) -> Formula {
        self.difference(&self.formulas[0], |exact| &exact.curvature, Sign::Plus)
    }

    /// The numerator of f(t) ∓ f(s), for the invariant f that has this `formula`.
    fn difference(
        &self,
        formula: &Formula,
        f: fn(&Invariants) -> &Factored,
        sign: Sign,
    ) -> Formula {
        let exact = self.exact.clone();
        let compute = move || Formula::difference(f(exact.get()).clone(), sign);
        match self.exact.known() {
            Some(_) => compute(),
            None => Formula::deferred(formula.size().of_difference(), compute),
        }
    }

    pub(super) fn to_formulas(&self, is_planar: bool) -> InvariantFormulas {
        let [curvature_squared, torsion, speed_squared] = self.formulas.clone();
        let t = Sign::BOTH.map(|sign| self.difference(&torsion, |exact| &exact.torsion, sign));
        let zero = Formula::in_t(ZPoly::zero());
        let (torsion, t) =
            if is_planar { (zero.clone(), [zero.clone(), zero]) } else { (torsion, t) };
        InvariantFormulas { curvature_squared, torsion, speed_squared, k: self.k_formula(), t }
    }
}

fn lazy_k(exact: &Lazy<Invariants>) -> Lazy<Correspondence> {
    let exact = exact.clone();
    Lazy::new(move || Correspondence::difference(exact.get().curvature.expand(), Sign::Plus))
}

fn curvature_formula(invariants: &Invariants) -> Formula {
    Formula::powers(invariants.curvature.clone(), BigInt::one())
}

fn torsion_formula(invariants: &Invariants) -> Formula {
    Formula::powers(invariants.torsion.clone(), invariants.torsion_weight().clone())
}

fn speed_formula(invariants: &Invariants) -> Formula {
    Formula::powers(invariants.speed_squared(), BigInt::one())
}

/// How large the forms X and W of a curve x = X/W are, read from its coordinates.
#[derive(Clone, Copy)]
struct FormSizes {
    degree: usize,
    denominator_degree: usize,
    /// Estimates of the coefficients of X and of W.
    bits: u64,
    denominator_bits: u64,
}

impl FormSizes {
    fn of(curve: &RationalCurve, degree: usize) -> Self {
        let coordinates = curve.coordinates();
        let excess = coordinates.iter().map(|x| x.degree() - x.den().degree()).max().unwrap_or(0);
        // W is about the product of the distinct denominators.
        let is_new =
            |&axis: &usize| coordinates[..axis].iter().all(|x| x.den() != coordinates[axis].den());
        let denominator_bits: u64 =
            (0..3).filter(is_new).map(|axis| coordinates[axis].den().bits()).sum();
        let numerator_bits =
            coordinates.iter().map(|x| x.num().bits() + denominator_bits - x.den().bits());
        let bits = numerator_bits.fold(denominator_bits, u64::max);
        Self { degree, denominator_degree: degree - excess, bits, denominator_bits }
    }

    /// A bound on the degree of N = X′W − XW′, whose leading terms cancel if the degrees are equal.
    fn velocity_degree(self) -> usize {
        self.degree + self.denominator_degree.min(self.degree - 1) - 1
    }

    /// The sizes of κ², τ and ‖x′‖².
    fn of_formulas(self) -> [Size; 3] {
        let (degree, bits) = (self.velocity_degree(), self.bits + self.denominator_bits);
        // A form of the order k is as large as a product of k coordinates of N.
        let form = |order: usize| text_bytes(order * degree, order as u64 * bits);
        let size = |degree: usize, order: usize, bytes: u64| Size {
            degree,
            bytes,
            expanded_bytes: 2 * form(order),
        };
        let torsion_order = if self.denominator_degree == self.degree { 3 } else { 4 };
        [
            size(6 * degree, 6, form(3) + form(2)),
            size(torsion_order * degree, torsion_order, form(3) + form(2)),
            size(2 * degree + 4, 2, form(2)),
        ]
    }
}
