//! The search for the maps of a curve to itself.

use num_bigint::BigInt;

use super::circle::Circle;
use super::fourier::Fourier;
use super::identity::{self, ProvedFamily};
use super::{QUICK_ATTEMPTS, Solutions, Turns, orbit, signature};
use crate::algebra::lift::{Image, Rationals, lift};
use crate::algebra::luroth::{Images, Pencil, lift_fibres, sample_points};
use crate::algebra::modular::{Field, Primes};
use crate::algebra::{Polynomial, ZPoly};
use crate::group::Census;
use crate::symm::pair::CurvePair;
use crate::symm::prepared::PreparedCurve;
use crate::symm::symmetry::MainAxis;
use crate::symm::{Correspondence, Invariants, PointGroup, Sign};

/// The proved symmetries of a curve.
#[derive(Debug)]
pub(in crate::symm) struct Symmetries {
    pub(in crate::symm) group: PointGroup,
    pub(in crate::symm) solutions: Solutions,
    structure: Structure,
}

#[derive(Debug)]
enum Structure {
    /// At most three half-turns, mirrors or inversions, with the function that they keep.
    Involutions(Pencil),
    /// A rotation of order 3 or more, with the curve in the coordinate that it turns.
    Axial(Box<Fourier>),
}

/// The symmetries of a curve that is no point, line or circle.
pub(in crate::symm) fn symmetries(curve: &PreparedCurve, t0: Option<i64>) -> Symmetries {
    let (search, mut primes) = (Search { curve, t0 }, Primes::default());
    let covariants = |field| curve.covariants(field).into_images();
    let quick = search.by_square_covariant().or_else(|| {
        (0..QUICK_ATTEMPTS).find_map(|attempt| search.by_fibres(covariants, attempt, &mut primes))
    });
    quick.unwrap_or_else(|| {
        let invariants = Invariants::of(&curve.rational);
        let complete = |field| signature::of_isometries(&invariants, field);
        let found = (0..).find_map(|attempt| search.by_fibres(complete, attempt, &mut primes));
        found.expect("only finitely many primes and points are unlucky")
    })
}

struct Search<'a> {
    curve: &'a PreparedCurve,
    t0: Option<i64>,
}

impl Search<'_> {
    fn by_square_covariant(&self) -> Option<Symmetries> {
        let image = |field| {
            let root = self.curve.covariants(field).square_root();
            root.map_or(Image::GiveUp, |root| Image::Residues(root.coeffs().to_vec()))
        };
        let accept = |found: &Rationals| self.about(&ZPoly::new(found.numerators.clone()));
        lift(&mut Primes::default(), image, accept)
    }

    fn by_fibres(
        &self,
        images: impl Fn(Field) -> Images,
        attempt: i64,
        primes: &mut Primes,
    ) -> Option<Symmetries> {
        let [first, second, _] = sample_points(attempt);
        let mut is_asymmetric = false;
        let fibres = |field| {
            let images = images(field);
            let fibre = images.fibre(&images, first, 1)?;
            is_asymmetric = fibre.degree() == 1;
            if is_asymmetric { None } else { Some([fibre, images.fibre(&images, second, 1)?]) }
        };
        let found = lift_fibres(primes, fibres, |[a, b]| self.keeping(Pencil::spanned_by(&a, &b)?));
        found.or_else(|| is_asymmetric.then(|| self.involutions(Pencil::identity(), Vec::new())))
    }

    /// The group, if the proposed `pencil`, whose degree bounds its order, leads to it.
    fn keeping(&self, pencil: Pencil) -> Option<Symmetries> {
        let h = pencil.function();
        if pencil.degree() > 2 {
            // h branches k-fold at the two points that a rotation of order k fixes.
            let branching = h.num().wronskian(h.den());
            let repeated = branching.gcd(&branching.derivative());
            if repeated.degree() > 0 || pencil.degree() != 4 || branching.degree() < 5 {
                return self.about(&repeated.squarefree_part());
            }
        }
        let correspondence = Correspondence::difference(h, Sign::Plus);
        let families =
            identity::prove_all(CurvePair::twice(self.curve), &correspondence, self.t0, None)?;
        Some(self.involutions(pencil, families))
    }

    fn involutions(&self, pencil: Pencil, families: Vec<ProvedFamily>) -> Symmetries {
        let count = |trace: i8| -> usize {
            families
                .iter()
                .filter(|f| f.has_trace(trace))
                .map(|f| f.mobius.polynomial.degree())
                .sum()
        };
        let group = if self.curve.plane.is_some() {
            PointGroup::of_plane_curve(1 + count(-2), count(0) > 0)
        } else {
            let direct = 1 + count(-1);
            let has_opposite = direct < pencil.degree();
            PointGroup::with_census(Census {
                fold: direct.min(2),
                direct,
                has_opposite,
                mirrors: count(1),
            })
        };
        let solutions =
            if families.is_empty() { Solutions::Identity } else { Solutions::Families(families) };
        Symmetries { group, solutions, structure: Structure::Involutions(pencil) }
    }

    /// The group, if a rotation of order 3 or more fixes the roots of `form`. Every other symmetry
    /// then keeps that pair of roots, so no bound is needed.
    fn about(&self, form: &ZPoly) -> Option<Symmetries> {
        let fourier = Fourier::new(self.curve, Circle::fixing(form)?);
        let rotations = Turns::solve(&fourier, &fourier).filter(|turns| turns.count() > 2)?;
        let flips = Turns::solve(&fourier.reversed(), &fourier);
        let (group, turns) = if self.curve.plane.is_some() {
            let group = PointGroup::of_plane_curve(rotations.count(), flips.is_some());
            (group, [rotations].into_iter().chain(flips).collect())
        } else {
            let has_cross_mirror = rotations.has_reflection();
            let [rotations, flips] = [Some(rotations), flips]
                .map(|turns| turns.map_or_else(Vec::new, Turns::split_by_det));
            let count = |all: &[Turns], det| {
                all.iter().filter(|t| t.has_det(det)).map(Turns::count).sum::<usize>()
            };
            let fold = count(&rotations, 1);
            let census = Census {
                fold,
                direct: fold + count(&flips, 1),
                has_opposite: count(&rotations, -1) + count(&flips, -1) > 0,
                mirrors: count(&flips, -1) + usize::from(has_cross_mirror),
            };
            (PointGroup::with_census(census), rotations.into_iter().chain(flips).collect())
        };
        Some(Symmetries {
            group,
            solutions: Solutions::Turns(turns),
            structure: Structure::Axial(Box::new(fourier)),
        })
    }
}

impl Symmetries {
    /// The curve in the coordinate that a rotation of order 3 or more turns, if it has one.
    pub(super) fn fourier(&self) -> Option<&Fourier> {
        match &self.structure {
            Structure::Axial(fourier) => Some(fourier),
            Structure::Involutions(_) => None,
        }
    }

    pub(in crate::symm) fn main_axis(&self, curve: &PreparedCurve) -> Option<MainAxis> {
        let Solutions::Turns(turns) = &self.solutions else { return None };
        let rotations = turns.iter().filter(|turns| !turns.is_flip()).map(Turns::count).sum();
        Some(self.fourier()?.main_axis(curve, rotations))
    }

    /// The residue of a number that similar curves share, if the first prime shows it.
    pub(in crate::symm) fn fingerprint(&self, curve: &PreparedCurve) -> Option<u32> {
        match self.fourier() {
            Some(fourier) => fourier.fingerprint(),
            None => curve.covariants(Primes::first()).fingerprint(),
        }
    }

    /// The function that the Möbius maps of all symmetries keep.
    pub(in crate::symm) fn pencil(&self) -> Pencil {
        match (&self.structure, &self.solutions) {
            (Structure::Involutions(pencil), _) => pencil.clone(),
            (_, Solutions::Turns(turns)) => pencil_of_orbits(|point| orbit(turns, point)),
            _ => unreachable!("an axial group is solved in turns"),
        }
    }

    /// The function that the Möbius maps of the direct symmetries keep.
    pub(in crate::symm) fn direct_pencil(&self, curve: &PreparedCurve) -> Pencil {
        if curve.plane.is_some() || self.group.opposite() == 0 {
            return self.pencil();
        }
        if let Solutions::Turns(turns) = &self.solutions {
            return pencil_of_orbits(|point| orbit(turns.iter().filter(|t| t.has_det(1)), point));
        }
        // Being the only half-turn, it is rational.
        let half_turn = match &self.solutions {
            Solutions::Families(families) => families.iter().find(|family| family.has_trace(-1)),
            _ => None,
        };
        let Some([a, b, c, d]) = half_turn.and_then(|family| family.mobius.as_integers()) else {
            return Pencil::identity();
        };
        pencil_of_orbits(|point| {
            let image = ZPoly::new(vec![-(&a * point + &b), &c * point + &d]);
            &image * &ZPoly::new(vec![BigInt::from(-point), 1.into()])
        })
    }
}

fn pencil_of_orbits(orbit: impl Fn(i64) -> ZPoly) -> Pencil {
    let first = orbit(0);
    (1..).find_map(|point| Pencil::spanned_by(&first, &orbit(point))).expect("an orbit is finite")
}
