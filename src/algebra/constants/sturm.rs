//! Counting and separating the real roots of a real polynomial, by Sturm's theorem.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::{Constant, ConstantPoly};
use crate::algebra::Polynomial;
use crate::algebra::integer::sign_changes;

/// The signed remainders of a polynomial and its derivative.
struct SturmChain(Vec<ConstantPoly>);

impl SturmChain {
    fn of(poly: &ConstantPoly) -> Self {
        let (mut chain, mut next) = (vec![poly.clone()], poly.derivative());
        while !next.is_zero() {
            let is_negative = next.lead().sign() == Sign::Minus;
            let normalised = next.monic().scaled(&if is_negative { -1 } else { 1 }.into());
            next = chain[chain.len() - 1].div_rem(&normalised).1.scaled(&(-1).into());
            chain.push(normalised);
        }
        Self(chain)
    }

    fn changes(&self, sign: &dyn Fn(&ConstantPoly) -> Sign) -> usize {
        sign_changes(self.0.iter().map(sign))
    }

    /// The number of distinct real roots.
    fn count(&self) -> usize {
        let far_left = |poly: &ConstantPoly| match poly.degree() % 2 {
            0 => poly.lead().sign(),
            _ => -poly.lead().sign(),
        };
        self.changes(&far_left) - self.changes(&|poly| poly.lead().sign())
    }

    /// The number of distinct roots between two points that are not roots.
    fn count_between(&self, ends: &[BigRational; 2]) -> usize {
        let [low, high] = ends.clone().map(|end| {
            let end = Constant::from(end);
            self.changes(&|poly| poly.at(&end).sign())
        });
        low - high
    }
}

impl ConstantPoly {
    /// The polynomial at t², whose real roots show those of this one that are not negative.
    pub(crate) fn of_square(&self) -> Self {
        Self::new(self.coeffs().iter().flat_map(|c| [c.clone(), Constant::default()]).collect())
    }

    /// The real roots of a squarefree polynomial, unless its degree is above 2.
    pub(crate) fn real_roots_by_formula(&self) -> Option<Vec<Constant>> {
        match self.monic().coeffs() {
            [_] => Some(Vec::new()),
            [offset, _] => Some(vec![-offset]),
            [c, b, _] => {
                let square = &b.pow(2) - &c.scale(4, 1);
                let root = (square.sign() == Sign::Plus).then(|| square.root(2));
                let both = root.iter().flat_map(|root| [-root, root.clone()]);
                Some(both.map(|root| (&root - b).scale(1, 2)).collect())
            }
            _ => None,
        }
    }

    pub(crate) fn has_real_root(&self) -> bool {
        SturmChain::of(self).count() > 0
    }

    /// Rational points: at least one between any two real roots, and one beyond each end.
    pub(crate) fn points_between_roots(&self) -> Vec<BigRational> {
        let chain = SturmChain::of(self);
        let is_no_root = |point: &BigRational| !self.at(&point.clone().into()).is_zero();
        let reaches = (1u32..).map(|bits| BigRational::from(BigInt::from(2).pow(bits * bits)));
        let mut wide =
            reaches.map(|reach| [-&reach, reach]).filter(|ends| ends.iter().all(is_no_root));
        let whole = wide.find(|ends| chain.count_between(ends) == chain.count());
        let (mut pending, mut points) = (Vec::from_iter(whole), Vec::new());
        while let Some(ends) = pending.pop() {
            if chain.count_between(&ends) < 2 {
                points.extend(ends);
                continue;
            }
            let [low, high] = ends;
            let mut inner = (2..).map(|parts| &low + (&high - &low) / BigInt::from(parts));
            let middle = inner.find(is_no_root).expect("the roots are finite in number");
            pending.extend([[low, middle.clone()], [middle, high]]);
        }
        points
    }

    /// The resultant of two polynomials, with their true degrees.
    pub(crate) fn resultant(&self, other: &Self) -> Constant {
        if other.degree() == 0 {
            return other.lead().pow(self.degree() as i64);
        }
        let rest = self.div_rem(other).1;
        let sign = if self.degree() * other.degree() % 2 == 1 { -1 } else { 1 };
        let lost = self.degree() as i64 - rest.degree() as i64;
        (&other.lead().pow(lost) * &other.resultant(&rest)).scale(sign, 1)
    }
}
