//! A bound on a formula's derivative over an interval, so that sampling misses no spike.
//!
//! Each term gets its value at the middle of the interval and a bound on its derivative. Over the
//! interval it then stays in a disc around that value, which bounds the terms that use it.

use std::collections::BTreeMap;

use rustfft::num_complex::Complex64;

use super::values::{FloatValues, apply, power, quotient};
use crate::algebra::Function;
use crate::formula::term::{Op, Term};

#[derive(Clone, Copy)]
struct TermBound {
    middle: Complex64,
    speed: f64,
}

pub(super) struct SpeedBounds<'a> {
    /// The values at the middle of the interval.
    values: FloatValues<'a>,
    half_width: f64,
    helpers: BTreeMap<usize, TermBound>,
    /// Whether every term is real, so that its disc is a segment.
    is_real: bool,
}

impl<'a> SpeedBounds<'a> {
    pub(super) fn new(
        values: FloatValues<'a>,
        half_width: f64,
        helpers: &[(usize, &Term)],
    ) -> Self {
        let is_real = !values.model.has_imaginary_unit();
        let mut speeds = Self { values, half_width, helpers: BTreeMap::new(), is_real };
        for &(index, term) in helpers {
            speeds.helpers.insert(index, speeds.bound(term));
        }
        speeds
    }

    pub(super) fn limit(&self, term: &Term) -> f64 {
        Some(self.bound(term).speed).filter(|speed| !speed.is_nan()).unwrap_or(f64::INFINITY)
    }

    /// The least and the greatest size over the interval.
    fn sizes(&self, bound: TermBound) -> [f64; 2] {
        let (size, radius) = (bound.middle.norm(), bound.speed * self.half_width);
        [(size - radius).max(0.0), size + radius]
    }

    fn bound(&self, term: &Term) -> TermBound {
        let fixed = |middle| TermBound { middle, speed: 0.0 };
        match &term.op {
            _ if !term.varies => fixed(self.values.value(term)),
            Op::Parameter(_) => TermBound { middle: self.values.value(term), speed: 1.0 },
            Op::Helper(index) => self.helpers[index],
            Op::Sum(terms) => terms.iter().fold(fixed(Complex64::ZERO), |sum, (negates, term)| {
                let TermBound { middle, speed } = self.bound(term);
                TermBound {
                    middle: sum.middle + if *negates { -middle } else { middle },
                    speed: sum.speed + speed,
                }
            }),
            Op::Product(factors) => {
                factors.iter().fold(fixed(Complex64::ONE), |all, (divides, term)| {
                    let factor = self.bound(term);
                    self.times(all, if *divides { self.recip(factor) } else { factor })
                })
            }
            Op::Power(base, exponent) if !exponent.varies => {
                let (base, n) = (self.bound(base), self.values.value(exponent));
                let [a, b] = self.sizes(base).map(|size| size.powf(n.re - 1.0));
                TermBound { middle: power(base.middle, n), speed: n.norm() * a.max(b) * base.speed }
            }
            Op::Power(base, exponent) => {
                let logarithm = self.apply(Function::Log, self.bound(base));
                self.apply(Function::Exp, self.times(self.bound(exponent), logarithm))
            }
            Op::Apply(function, argument) => self.apply(*function, self.bound(argument)),
            _ => TermBound { middle: self.values.value(term), speed: f64::INFINITY },
        }
    }

    fn times(&self, a: TermBound, b: TermBound) -> TermBound {
        let speed = a.speed * self.sizes(b)[1] + b.speed * self.sizes(a)[1];
        TermBound { middle: a.middle * b.middle, speed }
    }

    fn recip(&self, x: TermBound) -> TermBound {
        TermBound {
            middle: quotient(Complex64::ONE, x.middle),
            speed: x.speed / self.sizes(x)[0].powi(2),
        }
    }

    fn apply(&self, function: Function, x: TermBound) -> TermBound {
        let ([least, greatest], radius) = (self.sizes(x), x.speed * self.half_width);
        let slope = match function {
            // As quotients these two would overflow where they are flat.
            Function::Tanh | Function::Sech if self.is_real => least.cosh().recip(),
            // A sine and a cosine are at most the hyperbolic cosine of the part in which they grow.
            Function::Sin | Function::Cos if self.is_real => 1.0,
            Function::Sin | Function::Cos => (x.middle.im.abs() + radius).cosh(),
            Function::Sinh | Function::Cosh => (x.middle.re.abs() + radius).cosh(),
            Function::Exp => (x.middle.re + radius).exp(),
            Function::Abs => 1.0,
            Function::Sqrt => 0.5 / least.sqrt(),
            Function::Log => least.recip(),
            Function::Asin | Function::Acos => (1.0 - greatest * greatest).max(0.0).sqrt().recip(),
            Function::Atan => (1.0 + least * least).recip(),
            _ => {
                let parts = function.as_quotient().expect("the other functions are quotients");
                let one = TermBound { middle: Complex64::ONE, speed: 0.0 };
                let [above, below] = parts.map(|part| part.map_or(one, |f| self.apply(f, x)));
                return self.times(above, self.recip(below));
            }
        };
        TermBound { middle: apply(function, x.middle), speed: slope * x.speed }
    }
}
