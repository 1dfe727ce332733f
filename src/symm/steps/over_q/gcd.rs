//! G± and its Möbius-like part, without a bivariate gcd or a resultant.
//!
//! G⁺ says h(t) = h(s) for the generator h of Q(κ², τ), and G⁺G⁻ does for that of Q(κ², τ²). A
//! branch is a Möbius map exactly when it also keeps J = S(h)/h′², with S the Schwarzian
//! derivative.
//!
//! The graphs of the proved symmetries are among those branches. So where a fibre modulo p has no
//! more points than there are symmetries, nothing large is computed over Z.

use std::cell::OnceCell;

use super::functions::CurveFunctions;
use crate::algebra::luroth::{Functions, Images, Pencil, generator, sample_points};
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Fraction, Polynomial, RatFun};
use crate::symm::jet::schwarzian_invariant;
use crate::symm::search::Isometries;
use crate::symm::{Correspondence, Invariants, PreparedCurve, Sign};

/// The nested sets of branches: those of G, the Möbius maps among them, and the symmetries.
#[derive(Clone, Copy)]
pub(super) enum Level {
    Gcd,
    Mobius,
    Symmetric,
}

/// For each level, the function whose fibres its branches are, computed on first use.
pub(super) struct Branches<'a> {
    pub(super) curve: &'a PreparedCurve,
    pub(super) isometries: &'a Isometries,
    pub(super) functions: OnceCell<CurveFunctions>,
    /// By level: for the direct branches, and for those of both signs.
    pencils: [[OnceCell<Pencil>; 2]; 3],
}

impl<'a> Branches<'a> {
    pub(super) fn new(curve: &'a PreparedCurve, isometries: &'a Isometries) -> Self {
        Self { curve, isometries, functions: OnceCell::new(), pencils: Default::default() }
    }

    pub(super) fn functions(&self) -> &CurveFunctions {
        self.functions.get_or_init(|| CurveFunctions::of(&self.curve.rational, self.curve.degree))
    }

    /// The product of the factors of G± at one level, real or not.
    pub(super) fn product(&self, level: Level, sign: Sign) -> Correspondence {
        let direct = self.pencil(level, Sign::Plus);
        match sign {
            Sign::Plus => Correspondence::difference(direct.function(), Sign::Plus),
            Sign::Minus => Correspondence::between(direct, self.pencil(level, Sign::Minus)),
        }
    }

    /// For `Minus`, the function of the branches of both signs.
    fn pencil(&self, level: Level, sign: Sign) -> &Pencil {
        self.pencils[level as usize][sign as usize].get_or_init(|| match level {
            Level::Symmetric if sign == Sign::Plus => self.isometries.direct_pencil(self.curve),
            Level::Symmetric => self.isometries.pencil(),
            Level::Gcd => self.gcd_pencil(sign),
            Level::Mobius => self.mobius_pencil(sign),
        })
    }

    fn gcd_pencil(&self, sign: Sign) -> Pencil {
        let (known, direct) =
            (self.pencil(Level::Symmetric, sign), self.pencil(Level::Symmetric, Sign::Plus));
        let is_symmetric = match sign {
            Sign::Plus => self.has_at_most(sign, known.degree()),
            Sign::Minus => {
                self.pencil(Level::Gcd, Sign::Plus).degree() == direct.degree()
                    && self.has_at_most(sign, known.degree() - direct.degree())
            }
        };
        if is_symmetric {
            return known.clone();
        }
        let invariants = self.functions().exact.get();
        let torsion_power = if sign == Sign::Plus { 1 } else { 2 };
        if invariants.torsion.degree() == 0 {
            Pencil::of(&invariants.curvature_squared())
        } else if invariants.curvature.degree() == 0 {
            Pencil::of(&invariants.torsion().pow(torsion_power))
        } else {
            generator(&CurvatureAndTorsion { invariants, torsion_power }, known)
        }
    }

    fn mobius_pencil(&self, sign: Sign) -> Pencil {
        let known = self.pencil(Level::Symmetric, sign);
        if self.curve.plane.is_some() {
            // Here h = κ², which is worth a test modulo p before it is multiplied out.
            let images = self.with_curvature(schwarzian_invariant(&self.functions().curvature));
            if has_small_fibre(&images, &images, known.degree()) {
                return known.clone();
            }
        }
        let all = self.pencil(Level::Gcd, sign);
        if all.degree() == known.degree() {
            known.clone()
        } else {
            generator(&WithSchwarzian(all.function()), known)
        }
    }

    /// Whether the first prime shows that G± has at most `count` branches.
    fn has_at_most(&self, sign: Sign, count: usize) -> bool {
        let Fraction { num, den } = &self.functions().torsion;
        let signed = Fraction { num: num.scaled(&sign.det().into()), den: den.clone() };
        let images = self.with_curvature(self.functions().torsion.clone());
        has_small_fibre(&images, &self.with_curvature(signed), count)
    }

    fn with_curvature(&self, other: Fraction<ModPoly>) -> Images {
        Images {
            functions: vec![self.functions().curvature.clone(), other],
            first_degree: self.functions().curvature_degree,
        }
    }
}

/// Whether a fibre modulo p shows that at most so many branches go from `source` to `images`.
fn has_small_fibre(images: &Images, source: &Images, most: usize) -> bool {
    images.fibre(source, sample_points(0)[0], most).is_some_and(|fibre| fibre.degree() <= most)
}

/// κ², and τ or its square.
struct CurvatureAndTorsion<'a> {
    invariants: &'a Invariants,
    torsion_power: usize,
}

impl Functions for CurvatureAndTorsion<'_> {
    fn modulo(&self, field: PrimeField) -> Images {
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
    fn modulo(&self, field: PrimeField) -> Images {
        let h = self.0.modulo(field);
        let schwarzian = schwarzian_invariant(&h);
        Images { functions: vec![h, schwarzian], first_degree: self.0.degree() }
    }

    fn exact(&self) -> Vec<RatFun> {
        vec![self.0.clone(), schwarzian_invariant(&self.0.to_fraction()).into()]
    }
}
