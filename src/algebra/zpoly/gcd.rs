//! The gcd over Z, from its images modulo primes, accepted by exact division.

use super::ZPoly;
use crate::algebra::gcd;
use crate::algebra::lift::Remainders;
use crate::algebra::modular::Primes;

impl ZPoly {
    /// The primitive gcd with a positive leading coefficient; 0 for two zeros.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.common_factor(other).map_or_else(Self::one, |[common, ..]| common)
    }

    /// The gcd and the two cofactors, or `None` when the gcd is 1.
    pub(crate) fn common_factor(&self, other: &Self) -> Option<[Self; 3]> {
        let accept = |candidate: Self| {
            let (first, second) = (self.div_exact(&candidate)?, other.div_exact(&candidate)?);
            Some([candidate, first, second])
        };
        if self.is_zero() || other.is_zero() || self == other {
            let common = if self.is_zero() { other } else { self }.primitive();
            return if common.is_one() { None } else { accept(common) };
        }
        if self.degree() == 0 || other.degree() == 0 {
            return None;
        }
        let (mut primes, mut known, mut lead) = (Primes::default(), Remainders::new(), None);
        loop {
            let field = primes.next_field();
            let (a, b) = (self.modulo(field), other.modulo(field));
            // A prime that keeps one degree keeps the gcd's, so the image bounds it from above.
            if a.degree() < self.degree() && b.degree() < other.degree() {
                continue;
            }
            let image = a.gcd(&b);
            if image.degree() == 0 {
                return None;
            }
            let lead = lead.get_or_insert_with(|| gcd(self.lead(), other.lead()));
            let is_first = known.values().is_empty();
            let changed = known.include(field, image.monic().scale(field.residue(lead)).coeffs());
            let candidate = match [self, other].iter().find(|p| p.degree() == image.degree()) {
                Some(whole) if is_first => whole.primitive(),
                _ if changed == Some(false) => Self::new(known.values().to_vec()).primitive(),
                _ => continue,
            };
            if let Some(found) = accept(candidate) {
                return Some(found);
            }
        }
    }

    /// The primitive polynomial with the same roots, each once.
    pub(crate) fn squarefree_part(&self) -> Self {
        match self.common_factor(&self.derivative()) {
            Some([_, distinct, _]) => distinct.primitive(),
            None => self.primitive(),
        }
    }

    /// Whether this polynomial is not 0 and has no repeated root.
    pub(crate) fn is_squarefree(&self) -> bool {
        !self.is_zero() && self.common_factor(&self.derivative()).is_none()
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;

    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn a_planted_gcd_is_found() {
        let mut random = Random::new(9);
        for (m, n, k, bits) in [(0, 0, 3, 9), (4, 0, 2, 90), (5, 7, 0, 30), (20, 9, 12, 200)] {
            let [a, b, common] = [m, n, k].map(|degree| random.polynomial(degree, bits));
            assert_eq!((&a * &common).gcd(&(&b * &common)), common.primitive());
        }
    }

    #[test]
    fn unlucky_primes_do_not_change_the_gcd() {
        let mut primes = Primes::default();
        let spoiler: BigInt = (0..4).map(|_| BigInt::from(primes.next_field().prime())).product();
        let t = ZPoly::from_small(&[0, 1]);
        let shifted = &t + &ZPoly::constant(spoiler.clone());
        let vanishing = &t.scale(&spoiler) + &ZPoly::one();
        assert_eq!(t.gcd(&shifted), ZPoly::one());
        assert_eq!((&t * &vanishing).gcd(&(&shifted * &vanishing)), vanishing);
        assert_eq!((&t * &shifted).gcd(&shifted.pow(2)), shifted);
    }
}
