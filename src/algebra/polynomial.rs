//! What polynomials over Z and modulo p share, so that a formula is written once for both.

use num_bigint::BigInt;

/// A polynomial in one variable.
pub(crate) trait Polynomial: Clone {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn scaled(&self, factor: &BigInt) -> Self;
    fn derivative(&self) -> Self;

    fn squared(&self) -> Self {
        self.times(self)
    }

    /// The sum of the products of at least one pair.
    fn sum_of_products(pairs: &[[&Self; 2]]) -> Self {
        let products = pairs.iter().map(|[first, second]| first.times(second));
        products.reduce(|sum, product| sum.plus(&product)).expect("there is a pair")
    }

    /// The power, for an exponent of at least 1.
    fn power(&self, exponent: usize) -> Self {
        match exponent {
            0 | 1 => self.clone(),
            _ if exponent.is_multiple_of(2) => self.power(exponent / 2).squared(),
            _ => self.power(exponent - 1).times(self),
        }
    }

    /// `self′·other − self·other′`, the numerator of the derivative of `self/other`.
    fn wronskian(&self, other: &Self) -> Self {
        let falling = other.derivative().scaled(&BigInt::from(-1));
        Self::sum_of_products(&[[&self.derivative(), other], [self, &falling]])
    }
}

/// A quotient of polynomials that need not be in lowest terms.
#[derive(Clone, Debug)]
pub(crate) struct Fraction<P> {
    pub(crate) num: P,
    pub(crate) den: P,
}

impl<P: Polynomial> Fraction<P> {
    pub(crate) fn times(&self, other: &Self) -> Self {
        Self { num: self.num.times(&other.num), den: self.den.times(&other.den) }
    }

    pub(crate) fn over(&self, other: &Self) -> Self {
        Self { num: self.num.times(&other.den), den: self.den.times(&other.num) }
    }

    pub(crate) fn derivative(&self) -> Self {
        Self { num: self.num.wronskian(&self.den), den: self.den.squared() }
    }
}

/// Implements `+`, `-` and `*` on references through [`Polynomial`].
macro_rules! polynomial_operators {
    ($type:ty) => {
        polynomial_operators!($type, Add, add, plus);
        polynomial_operators!($type, Sub, sub, minus);
        polynomial_operators!($type, Mul, mul, times);
    };
    ($type:ty, $operator:ident, $name:ident, $method:ident) => {
        impl std::ops::$operator for &$type {
            type Output = $type;
            fn $name(self, other: Self) -> $type {
                self.$method(other)
            }
        }
    };
}
pub(super) use polynomial_operators;
