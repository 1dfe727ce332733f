//! The search for the Möbius maps of a curve's symmetries, in any geometry.

use std::sync::Arc;

use super::circle::CircleCoordinate;
use super::fibres::{FibreCurve, Fibres, Outcome};
use super::fourier::Fourier;
use super::monomial::monomial_form;
use super::signature::Signature;
use super::solutions::Solutions;
use super::turns::Turns;
use crate::algebra::lift::{Image, Rationals, lift};
use crate::algebra::luroth::Pencil;
use crate::algebra::modular::Primes;
use crate::algebra::{Polynomial, ZPoly};
use crate::group::{Geometry, MonomialCurve};
use crate::symm::marks::MarkedForm;
use crate::symm::pair::CurvePair;
use crate::symm::{Correspondence, Invariants, PreparedCurve, Sign};

/// Why a search gives no list of symmetries.
pub(in crate::symm) enum Unlisted {
    Continuous(MonomialCurve),
    /// The few real maps lie among too many complex ones for a ring over Q, or the curve is a
    /// point. The search over the constants takes both cases.
    NeedsRadicals,
}

pub(in crate::symm) struct SymmetrySearch<'a> {
    pub(in crate::symm) curve: &'a PreparedCurve,
    pub(in crate::symm) geometry: Geometry,
    pub(in crate::symm) t0: Option<i64>,
}

impl SymmetrySearch<'_> {
    /// The affine or projective symmetries of any curve. A rotation among its `isometries` spares
    /// the bound.
    pub(in crate::symm) fn projective(
        &self,
        isometries: Option<&Solutions>,
    ) -> Result<Solutions, Unlisted> {
        let (curve, geometry) = (self.curve, self.geometry);
        if curve.dimension == 0 {
            return Err(Unlisted::NeedsRadicals);
        }
        let degree = curve.degree_of_marks(geometry);
        if degree < 3 {
            // Lines, conics and twisted cubics have a constant Wronskian.
            let poles = if degree == 0 { ZPoly::one() } else { curve.forms().denominator.clone() };
            let marks = MarkedForm { poly: poles, degree }.squarefree_part();
            return Err(Unlisted::Continuous(monomial_form(curve, &marks, geometry)));
        }
        let by_rotation =
            isometries.and_then(Solutions::fourier).and_then(|fourier| self.by_turns(fourier));
        by_rotation.map_or_else(|| self.run(), Ok)
    }

    /// The symmetries of a curve of dimension 2 or 3. In the Euclidean geometry it is no circle,
    /// and in the others its marked form has a degree of at least 3.
    pub(super) fn run(&self) -> Result<Solutions, Unlisted> {
        if let Some(solutions) = self.by_square_covariant() {
            return Ok(solutions);
        }
        let (curve, geometry) = (self.curve, self.geometry);
        let prove = |[a, b]: [ZPoly; 2], _| self.prove_pencil(Pencil::spanned_by(&a, &b)?);
        let wanted = [(FibreCurve::Target, 0), (FibreCurve::Target, 1)];
        let mut fibres = Fibres::new(CurvePair::twice(curve).in_geometry(geometry), wanted, &prove);
        let outcome = match fibres.by_covariants() {
            Some(outcome) => outcome,
            None if geometry == Geometry::Euclidean => {
                fibres.by_signatures(&[Signature::Isometric(Invariants::of(&curve.rational))])
            }
            None => match curve.marks(curve.forms(), geometry).squarefree_part() {
                marks @ MarkedForm { degree: 3.., .. } => fibres.by_marks(&[marks]),
                marks => return Err(Unlisted::Continuous(monomial_form(curve, &marks, geometry))),
            },
        };
        match outcome {
            Outcome::Proved(solutions) => Ok(solutions),
            Outcome::Trivial => Ok(Solutions::Identity),
            Outcome::TooMany => Err(Unlisted::NeedsRadicals),
        }
    }

    /// The group, if C₂ is the square of a quadratic whose roots a turn of order 3 or more fixes.
    fn by_square_covariant(&self) -> Option<Solutions> {
        let image = |field| {
            let root = self.curve.covariants(self.geometry, field).square_root();
            root.map_or(Image::GiveUp, |root| Image::Residues(root.coeffs().to_vec()))
        };
        let accept = |root: &Rationals| self.by_fixed_points(&ZPoly::new(root.numerators.clone()));
        lift(&mut Primes::default(), image, accept)
    }

    /// The group, if the proposed `pencil`, whose degree bounds its order, leads to it.
    fn prove_pencil(&self, pencil: Pencil) -> Option<Solutions> {
        if let Some(fixed_points) = fixed_points_of_turns(&pencil) {
            let solutions = self.by_fixed_points(&fixed_points);
            // Isometries are real, so only in the other geometries can the turns be complex.
            if solutions.is_some() || self.geometry == Geometry::Euclidean {
                return solutions;
            }
        }
        let pair = CurvePair::twice(self.curve).in_geometry(self.geometry);
        let correspondence = Correspondence::difference(pencil.function(), Sign::Plus);
        Solutions::of_branches(pair, correspondence, self.t0, None)
    }

    fn by_fixed_points(&self, form: &ZPoly) -> Option<Solutions> {
        self.by_turns(&Fourier::new(self.curve, CircleCoordinate::fixing(form)?).into())
    }

    /// The group, if it is finite and a turn of order 3 or more multiplies the coordinate of
    /// `fourier`. Every other symmetry keeps the pair of its fixed points, so no bound is needed.
    fn by_turns(&self, fourier: &Arc<Fourier>) -> Option<Solutions> {
        let turns =
            Turns::solve(fourier, fourier, self.geometry).filter(|turns| turns.count() > 2)?;
        let flips = Turns::solve(&fourier.reversed().into(), fourier, self.geometry);
        let mut all: Vec<_> = [turns].into_iter().chain(flips).collect();
        if self.geometry == Geometry::Euclidean && self.curve.plane.is_none() {
            all = all.into_iter().flat_map(Turns::split_by_det).collect();
        }
        Some(Solutions::Turns(all))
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
