//! The value of a term in floating point.

use std::collections::BTreeMap;

use glam::DVec3;
use rustfft::num_complex::Complex64;

use crate::algebra::{Function, checkpoint};
use crate::formula::term::{ConstantValue, Model, Op, Term};
use crate::formula::token::Name;

/// An imaginary part below this share of the real one is an error of rounding.
const ROUNDING: f64 = 1e-12;

/// The values of a model's names at one value of its parameter.
pub(super) struct FloatValues<'a> {
    pub(super) model: &'a Model,
    stated: BTreeMap<Name, f64>,
    parameter: f64,
    helpers: BTreeMap<usize, Complex64>,
}

impl<'a> FloatValues<'a> {
    /// The `stated` values stand for the free names. The `helpers` are evaluated at once, in order.
    pub(super) fn at(
        parameter: f64,
        model: &'a Model,
        stated: BTreeMap<Name, f64>,
        helpers: &[(usize, &Term)],
    ) -> Self {
        let mut values = Self { model, stated, parameter, helpers: BTreeMap::new() };
        for &(index, term) in helpers {
            values.helpers.insert(index, values.value(term));
        }
        values
    }

    pub(super) fn point(&self, coordinates: &[Term]) -> DVec3 {
        let coordinate = |axis| coordinates.get(axis).map_or(0.0, |term| self.real(term));
        DVec3::from_array([0, 1, 2].map(coordinate))
    }

    /// The value, or NaN if it is not real.
    pub(super) fn real(&self, term: &Term) -> f64 {
        let Complex64 { re, im } = self.value(term);
        if im.abs() > ROUNDING * re.abs().max(1.0) { f64::NAN } else { re }
    }

    pub(super) fn value(&self, term: &Term) -> Complex64 {
        match &term.op {
            Op::Number(digits) => digits.parse().unwrap_or(f64::NAN).into(),
            Op::Pi => std::f64::consts::PI.into(),
            Op::Infinity => f64::INFINITY.into(),
            Op::Parameter(_) => self.parameter.into(),
            Op::Constant(name) => match &self.model.constants[name] {
                ConstantValue::Free(_) => self.stated[name].into(),
                ConstantValue::Given(value) => self.value(value),
                ConstantValue::ImaginaryUnit => Complex64::I,
            },
            Op::Helper(index) => self.helpers[index],
            Op::Sum(terms) => terms.iter().fold(Complex64::ZERO, |sum, (negates, term)| {
                if *negates { sum - self.value(term) } else { sum + self.value(term) }
            }),
            Op::Product(factors) => factors.iter().fold(Complex64::ONE, |all, (divides, term)| {
                if *divides {
                    quotient(all, self.value(term))
                } else {
                    product(all, self.value(term))
                }
            }),
            Op::Power(base, exponent) => power(self.value(base), self.value(exponent)),
            Op::Apply(function, argument) => apply(*function, self.value(argument)),
            Op::Bernstein(coefficients) => {
                // De Casteljau's algorithm.
                checkpoint();
                let mut row: Vec<_> = coefficients.iter().map(|term| self.value(term)).collect();
                while row.len() > 1 {
                    row = row.windows(2).map(|p| p[0] + (p[1] - p[0]) * self.parameter).collect();
                }
                row[0]
            }
        }
    }
}

pub(super) fn power(base: Complex64, n: Complex64) -> Complex64 {
    if base.im == 0.0 && n.im == 0.0 { base.re.powf(n.re).into() } else { base.powc(n) }
}

/// Real factors have a real product, where complex arithmetic would make NaN of an infinite one.
fn product(a: Complex64, b: Complex64) -> Complex64 {
    if a.im == 0.0 && b.im == 0.0 { (a.re * b.re).into() } else { a * b }
}

/// A real divisor is not squared, which could overflow.
pub(super) fn quotient(above: Complex64, below: Complex64) -> Complex64 {
    if below.im == 0.0 { above / below.re } else { above / below }
}

/// Roots, logarithms and inverse functions take only real numbers, and give NaN off their domain.
pub(super) fn apply(function: Function, z: Complex64) -> Complex64 {
    let x = if z.im == 0.0 { z.re } else { f64::NAN };
    // The complex functions give NaN where the real ones overflow, as in sech(1000).
    let real_or = |real: fn(f64) -> f64, complex: fn(Complex64) -> Complex64| {
        if z.im == 0.0 { real(x).into() } else { complex(z) }
    };
    match function {
        Function::Sin => real_or(f64::sin, Complex64::sin),
        Function::Cos => real_or(f64::cos, Complex64::cos),
        Function::Sinh => real_or(f64::sinh, Complex64::sinh),
        Function::Cosh => real_or(f64::cosh, Complex64::cosh),
        Function::Tanh if z.im == 0.0 => x.tanh().into(),
        Function::Exp => real_or(f64::exp, Complex64::exp),
        Function::Abs => z.norm().into(),
        Function::Sqrt => x.sqrt().into(),
        Function::Log => x.ln().into(),
        Function::Asin => x.asin().into(),
        Function::Acos => x.acos().into(),
        Function::Atan => x.atan().into(),
        _ => {
            let parts = function.as_quotient().expect("the other functions are quotients");
            let [above, below] = parts.map(|part| part.map_or(Complex64::ONE, |f| apply(f, z)));
            quotient(above, below)
        }
    }
}
