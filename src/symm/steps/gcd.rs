//! G± and its Möbius-like part, without a bivariate gcd or a resultant.
//!
//! G⁺ says h(t) = h(s) for the generator h of Q(κ², τ), and G⁺G⁻ does for that of Q(κ², τ²). A
//! branch is a Möbius map exactly when it also keeps J = S(h)/h′², with S the Schwarzian derivative.

use num_bigint::BigInt;

use super::Sign;
use crate::algebra::luroth::{Functions, Images, Pencil, generator};
use crate::algebra::modular::Field;
use crate::algebra::{Fraction, Polynomial, RatFun};
use crate::symm::prepared::PreparedCurve;
use crate::symm::search::Symmetries;
use crate::symm::{Correspondence, Invariants};

/// The nested sets of branches: those of G, the Möbius maps among them, and the symmetries.
#[derive(Clone, Copy)]
enum Level {
    Gcd,
    Mobius,
    Symmetric,
}

/// The function whose fibres each level's branches are, computed on first use.
pub(super) struct Tower<'a> {
    subject: &'a PreparedCurve,
    found: &'a Symmetries,
    invariants: &'a Invariants,
    /// By level: for the direct branches, and for those of both signs.
    pencils: [[Option<Pencil>; 2]; 3],
}

impl<'a> Tower<'a> {
    pub(super) fn new(
        subject: &'a PreparedCurve,
        found: &'a Symmetries,
        invariants: &'a Invariants,
    ) -> Self {
        Self { subject, found, invariants, pencils: Default::default() }
    }

    /// G±.
    pub(super) fn gcd(&mut self, sign: Sign) -> Correspondence {
        self.branches(Level::Gcd, sign)
    }

    /// The product of the Möbius-like factors of G±, real or not.
    pub(super) fn mobius_part(&mut self, sign: Sign) -> Correspondence {
        self.branches(Level::Mobius, sign)
    }

    /// The product of the factors that belong to symmetries.
    pub(super) fn symmetric_part(&mut self, sign: Sign) -> Correspondence {
        self.branches(Level::Symmetric, sign)
    }

    fn branches(&mut self, level: Level, sign: Sign) -> Correspondence {
        let direct = self.pencil(level, Sign::Plus);
        if sign == Sign::Plus || self.invariants.torsion.is_zero() {
            return Correspondence::difference(direct.function(), Sign::Plus);
        }
        Correspondence::between(&direct, &self.pencil(level, Sign::Minus))
    }

    /// For `Minus`, the function of the branches of both signs.
    fn pencil(&mut self, level: Level, sign: Sign) -> Pencil {
        if let Some(known) = &self.pencils[level as usize][sign as usize] {
            return known.clone();
        }
        let (curvature, torsion) = (&self.invariants.curvature, &self.invariants.torsion);
        let torsion_power = if sign == Sign::Plus { 1 } else { 2 };
        let pencil = match level {
            Level::Symmetric if sign == Sign::Plus => self.found.direct_pencil(self.subject),
            Level::Symmetric => self.found.pencil(),
            Level::Gcd if torsion.degree() == 0 => Pencil::of(&curvature.expand()),
            Level::Gcd if curvature.degree() == 0 => {
                Pencil::of(&torsion.expand().pow(torsion_power))
            }
            Level::Gcd => {
                let functions = CurvatureAndTorsion { invariants: self.invariants, torsion_power };
                generator(&functions, &self.pencil(Level::Symmetric, sign))
            }
            Level::Mobius => {
                let (all, known) =
                    (self.pencil(Level::Gcd, sign), self.pencil(Level::Symmetric, sign));
                if all.degree() == known.degree() {
                    known
                } else {
                    generator(&WithSchwarzian(all.function()), &known)
                }
            }
        };
        self.pencils[level as usize][sign as usize].insert(pencil).clone()
    }
}

struct CurvatureAndTorsion<'a> {
    invariants: &'a Invariants,
    torsion_power: usize,
}

impl Functions for CurvatureAndTorsion<'_> {
    fn modulo(&self, field: Field) -> Images {
        let Fraction { num, den } = self.invariants.torsion.modulo(field);
        let torsion =
            Fraction { num: num.power(self.torsion_power), den: den.power(self.torsion_power) };
        let curvature = &self.invariants.curvature;
        Images {
            functions: vec![curvature.modulo(field), torsion],
            first_degree: curvature.degree(),
        }
    }

    fn exact(&self) -> Vec<RatFun> {
        vec![self.invariants.curvature_squared(), self.invariants.torsion().pow(self.torsion_power)]
    }
}

/// h and J.
struct WithSchwarzian<'a>(&'a RatFun);

impl Functions for WithSchwarzian<'_> {
    fn modulo(&self, field: Field) -> Images {
        let h = self.0.modulo(field);
        let schwarzian = schwarzian_invariant(&h);
        Images { functions: vec![h, schwarzian], first_degree: self.0.degree() }
    }

    fn exact(&self) -> Vec<RatFun> {
        vec![self.0.clone(), schwarzian_invariant(&self.0.to_fraction()).into()]
    }
}

/// 2·S(h)/h′². For h = P/Q, with w = P′Q − PQ′ and v = P″Q′ − P′Q″, h′ = w/Q² and
/// 2·S(h) = (4vw + 2ww″ − 3w′²)/w².
fn schwarzian_invariant<P: Polynomial>(h: &Fraction<P>) -> Fraction<P> {
    let times = |poly: P, factor: u8| poly.scaled(&BigInt::from(factor));
    let (w, v) =
        (h.num.wronskian(&h.den), h.num.differentiated().wronskian(&h.den.differentiated()));
    let slope = w.differentiated();
    let above = w
        .times(&times(v, 4).plus(&times(slope.differentiated(), 2)))
        .minus(&times(slope.squared(), 3));
    Fraction { num: above.times(&h.den.power(4)), den: w.power(4) }
}
