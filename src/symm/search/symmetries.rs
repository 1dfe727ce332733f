//! The search for the Möbius maps of a curve's symmetries, in any geometry.

use super::circle::CircleCoordinate;
use super::fibres::{Fibres, Outcome, Side};
use super::fourier::Fourier;
use super::signature::Signature;
use super::{Solutions, Turns, identity};
use crate::algebra::lift::{Image, Rationals, lift};
use crate::algebra::luroth::Pencil;
use crate::algebra::modular::Primes;
use crate::algebra::{Polynomial, ZPoly};
use crate::group::{Geometry, Monomial};
use crate::symm::marks::Form;
use crate::symm::pair::CurvePair;
use crate::symm::{Correspondence, Invariants, PreparedCurve, Sign};

/// The proved symmetries of a curve, if they are finitely many.
#[derive(Debug)]
pub(in crate::symm) struct Found {
    pub(in crate::symm) solutions: Solutions,
    pub(super) structure: Structure,
}

#[derive(Debug)]
pub(super) enum Structure {
    /// Maps that were proved one family at a time, with the function that they keep.
    Families(Pencil),
    /// A turn of order 3 or more, with the curve in the coordinate that it multiplies.
    Axial(Box<Fourier>),
}

/// Why a search gives no list of symmetries.
pub(super) enum Unlisted {
    Continuous(Monomial),
    /// The few real maps lie among too many complex ones for a ring over Q.
    NeedsRadicals,
}

impl Found {
    fn identity() -> Self {
        Self { solutions: Solutions::Identity, structure: Structure::Families(Pencil::identity()) }
    }

    /// The curve in the coordinate that a turn of order 3 or more multiplies, if it has one.
    pub(super) fn fourier(&self) -> Option<&Fourier> {
        match &self.structure {
            Structure::Axial(fourier) => Some(fourier),
            Structure::Families(_) => None,
        }
    }
}

pub(super) struct SymmetrySearch<'a> {
    pub(super) curve: &'a PreparedCurve,
    pub(super) geometry: Geometry,
    pub(super) t0: Option<i64>,
}

impl SymmetrySearch<'_> {
    /// The symmetries of a curve of dimension 2 or 3. In the Euclidean geometry it is no circle,
    /// and in the others its marked form has a degree of at least 3.
    pub(super) fn run(&self) -> Result<Found, Unlisted> {
        if let Some(found) = self.by_square_covariant() {
            return Ok(found);
        }
        let (curve, geometry) = (self.curve, self.geometry);
        let prove = |[a, b]: [ZPoly; 2], _| self.prove_pencil(Pencil::spanned_by(&a, &b)?);
        let wanted = [(Side::Target, 0), (Side::Target, 1)];
        let mut fibres = Fibres::new(CurvePair::twice(curve).in_geometry(geometry), wanted, &prove);
        let outcome = match fibres.by_covariants() {
            Some(outcome) => outcome,
            None if geometry == Geometry::Euclidean => {
                fibres.by_signatures(&[Signature::Isometric(Invariants::of(&curve.rational))])
            }
            None => match curve.marks(curve.forms(), geometry).squarefree_part() {
                marks @ Form { degree: 3.., .. } => fibres.by_marks(&[marks]),
                marks => return Err(Unlisted::Continuous(curve.monomial(&marks, geometry))),
            },
        };
        match outcome {
            Outcome::Proved(found) => Ok(found),
            Outcome::Trivial => Ok(Found::identity()),
            Outcome::TooMany => Err(Unlisted::NeedsRadicals),
        }
    }

    /// The group, if C₂ is the square of a quadratic whose roots a turn of order 3 or more fixes.
    fn by_square_covariant(&self) -> Option<Found> {
        let image = |field| {
            let root = self.curve.covariants(self.geometry, field).square_root();
            root.map_or(Image::GiveUp, |root| Image::Residues(root.coeffs().to_vec()))
        };
        let accept =
            |found: &Rationals| self.by_fixed_points(&ZPoly::new(found.numerators.clone()));
        lift(&mut Primes::default(), image, accept)
    }

    /// The group, if the proposed `pencil`, whose degree bounds its order, leads to it.
    fn prove_pencil(&self, pencil: Pencil) -> Option<Found> {
        if let Some(fixed_points) = fixed_points_of_turns(&pencil) {
            let found = self.by_fixed_points(&fixed_points);
            // Isometries are real, so only in the other geometries can the turns be complex.
            if found.is_some() || self.geometry == Geometry::Euclidean {
                return found;
            }
        }
        let pair = CurvePair::twice(self.curve).in_geometry(self.geometry);
        let correspondence = Correspondence::difference(pencil.function(), Sign::Plus);
        let families = identity::prove_all(pair, &correspondence, self.t0, None)?;
        Some(Found {
            solutions: Solutions::Families(families),
            structure: Structure::Families(pencil),
        })
    }

    fn by_fixed_points(&self, form: &ZPoly) -> Option<Found> {
        self.by_turns(Fourier::new(self.curve, CircleCoordinate::fixing(form)?))
    }

    /// The group, if it is finite and a turn of order 3 or more multiplies the coordinate of
    /// `fourier`. Every other symmetry keeps the pair of its fixed points, so no bound is needed.
    pub(super) fn by_turns(&self, fourier: Fourier) -> Option<Found> {
        let turns =
            Turns::solve(&fourier, &fourier, self.geometry).filter(|own| own.count() > 2)?;
        let flips = Turns::solve(&fourier.reversed(), &fourier, self.geometry);
        let mut all: Vec<_> = [turns].into_iter().chain(flips).collect();
        if self.geometry == Geometry::Euclidean && self.curve.plane.is_none() {
            all = all.into_iter().flat_map(Turns::split_by_det).collect();
        }
        Some(Found {
            solutions: Solutions::Turns(all),
            structure: Structure::Axial(Box::new(fourier)),
        })
    }
}

/// The finite points that the turns of order 3 or more fix, unless the group of the `pencil` has
/// none of those. Its function branches k-fold where a turn of order k has a fixed point.
fn fixed_points_of_turns(pencil: &Pencil) -> Option<ZPoly> {
    if pencil.degree() <= 2 {
        return None;
    }
    let function = pencil.function();
    let branching = function.num().wronskian(function.den());
    let repeated = branching.gcd(&branching.derivative());
    // Three involutions have six simple branch points, of which one may be ∞.
    let is_four_group = pencil.degree() == 4 && repeated.degree() == 0 && branching.degree() >= 5;
    (!is_four_group).then(|| repeated.squarefree_part())
}
