//! Division, which moves the algebraic generators out of the denominator.

use num_integer::Integer;

use super::monomial::Generator;
use super::sum::Sum;
use super::zero::Elimination;
use super::{Constant, ConstantPoly};

impl Constant {
    /// The reciprocal, unless the value is 0.
    pub(crate) fn recip(&self) -> Option<Self> {
        Self::integer(1).over(self)
    }

    /// The quotient, unless the divisor is 0.
    pub(crate) fn over(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        if self == divisor {
            return Some(Self::integer(1));
        }
        // A common factor is cheaper to cancel before its conjugates have been multiplied in.
        let [mut above, mut below] =
            <[Self; 2]>::try_from(Self::cleared(&[self.clone(), divisor.clone()]))
                .expect("two values were cleared");
        while let Some(generator) = below.num.last_algebraic() {
            match below.num.cofactor(generator) {
                Cofactor::Conjugate(factor) => {
                    (above, below) = (&above * &factor, &below * &factor)
                }
                Cofactor::Inverse(inverse) => {
                    return Some(&(&above * &inverse) * &below.den.into());
                }
            }
        }
        Some(&above * &Self::quotient(below.den, below.num))
    }
}

/// A factor that takes a generator out of a sum.
enum Cofactor {
    /// The product has the generator at a lower index.
    Conjugate(Constant),
    /// The product is 1, though it may not be written so.
    Inverse(Constant),
}

impl Sum {
    /// The terms with even and with odd powers of the n-th root of `generator`, for its index n.
    pub(super) fn by_parity(&self, generator: &Generator) -> [Constant; 2] {
        let index = self.index_of(generator);
        [false, true].map(|is_odd| {
            let terms = self.terms().iter().filter(|(monomial, _)| {
                (monomial.exponent(generator).value() * &index).to_integer().is_odd() == is_odd
            });
            terms.cloned().collect::<Self>().into()
        })
    }

    fn cofactor(&self, generator: &Generator) -> Cofactor {
        let exponent = self.terms()[0].0.exponent(generator);
        if self.terms().iter().all(|(monomial, _)| monomial.exponent(generator) == exponent) {
            return Cofactor::Conjugate(Constant::power_of(generator, &-exponent.value()));
        }
        if self.index_of(generator).is_even() {
            let [even, odd] = self.by_parity(generator);
            let conjugate = &even - &odd;
            // Under a hidden relation the two parts may be equal.
            return match conjugate.is_zero() {
                true => Cofactor::Inverse(even.scale(2, 1).recip().expect("the sum is not 0")),
                false => Cofactor::Conjugate(conjugate),
            };
        }
        let Elimination { root, polynomial, shift, mut relation } = self.eliminating(generator);
        loop {
            match polynomial.inverse_modulo(&relation) {
                Ok(inverse) => return Cofactor::Inverse(&inverse.at(&root) * &root.pow(-shift)),
                // The sum is not 0, so the root belongs to the other factor.
                Err(common) => relation = relation.div_rem(&common).0,
            }
        }
    }
}

impl ConstantPoly {
    /// The inverse, or else the factor that it shares with the modulus.
    fn inverse_modulo(&self, modulus: &Self) -> Result<Self, Self> {
        let (mut a, mut b) = (modulus.clone(), self.clone());
        let (mut u, mut v) = (Self::default(), Self::one());
        while let Some(inverse) = b.lead().recip() {
            (b, v) = (b.scale(&inverse), v.scale(&inverse));
            if b.degree() == 0 {
                return Ok(v);
            }
            let (quotient, remainder) = a.div_rem(&b);
            let next = &u - &(&quotient * &v);
            (a, b, u, v) = (b, remainder, v, next);
        }
        Err(a)
    }
}
