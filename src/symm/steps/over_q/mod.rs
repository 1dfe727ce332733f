//! The steps of a curve over Q.

mod functions;
mod gcd;
mod speed_check;

use super::factors::{by_rising_root, root_of};
use super::formula::{Formula, Size};
use super::frames::{Frames, Reconstruction};
use super::lazy::Lazy;
use super::values::{Factors, Gcd, InvariantFormulas, Osculating, Roots, Section, Steps, Verdict};
use super::walk::StepSource;
use crate::algebra::{BiPoly, Number, Polynomial, ZPoly, common_denominator};
use crate::symm::abscissa::{abscissas_from, usable_section};
use crate::symm::mobius_family::MobiusFamily;
use crate::symm::search::{Isometries, Solutions, Turns};
use crate::symm::{Analysis, Correspondence, Map, Phi, PreparedCurve, Sign, UnusableAbscissa};
use gcd::{Branches, Level};

pub(super) struct StepsOverQ<'a> {
    analysis: &'a Analysis,
    branches: Branches<'a>,
    /// For the sign at hand, the Möbius-like part of G, and the part that belongs to symmetries.
    mobius_part: Correspondence,
    symmetric_part: Correspondence,
}

impl<'a> StepsOverQ<'a> {
    pub(super) fn new(
        analysis: &'a Analysis,
        curve: &'a PreparedCurve,
        isometries: &'a Isometries,
    ) -> Self {
        let (mobius_part, symmetric_part) = (Correspondence::one(), Correspondence::one());
        Self { analysis, branches: Branches::new(curve, isometries), mobius_part, symmetric_part }
    }

    /// The same source with κ² and τ deferred however small they are, if nothing cancels in κ².
    #[cfg(test)]
    pub(super) fn deferring(mut self) -> Option<Self> {
        let curve = self.branches.curve;
        self.branches.functions =
            functions::CurveFunctions::deferred(&curve.rational, curve.degree)?.into();
        Some(self)
    }

    /// Whether every Möbius-like factor of G belongs to a symmetry.
    fn all_are_symmetries(&self) -> bool {
        self.mobius_part.bidegree() == self.symmetric_part.bidegree()
    }

    /// For a plane curve whose K is not yet computed: the section at `t0`, if the first prime shows
    /// that it is usable.
    fn deferred_section(&self, t0: i64) -> Option<Section> {
        let functions = self.branches.functions();
        let (curvature, degree, k) =
            (&functions.curvature, functions.curvature_degree, functions.k.clone());
        let point = curvature.num.field().small(t0);
        let image = &curvature.num.scale(curvature.den.eval(point))
            - &curvature.den.scale(curvature.num.eval(point));
        let is_usable = image.degree() == degree && image.gcd(&image.derivative()).degree() == 0;
        let size = Size::of_bytes(degree, functions.formulas[0].size().expanded_bytes);
        let g = Formula::deferred(size, move || Formula::in_xi(k.get().at(t0).primitive()));
        is_usable.then_some(Section { t0, g, skipped: Vec::new() })
    }

    /// The maps of these proved `turns`. Those that the analysis has written out serve again.
    fn turn_maps(&self, turns: &[Turns], sign: Sign, t0: i64) -> Vec<Phi> {
        let known = self.maps(sign).map(|map| &map.phi).filter(|phi| phi.t0 == t0);
        let mut maps: Vec<_> = known.map(|phi| Phi { input_map: None, ..phi.clone() }).collect();
        if maps.is_empty() {
            let of_sign = turns.iter().filter(|turns| turns.has_det(sign.det()));
            maps.extend(of_sign.flat_map(|turns| turns.phis(t0)));
        }
        maps
    }

    /// The proved symmetries of one sign.
    fn maps(&self, sign: Sign) -> impl Iterator<Item = &'a Map> + use<'a> {
        let maps = self.analysis.symmetries().iter().map(|symmetry| &symmetry.map);
        maps.filter(move |map| map.similarity.det == sign.det())
    }

    /// G without the factors of its `candidates`, where they or their product lie over Q.
    fn rest(&self, gcd: &Gcd, candidates: &[Phi]) -> Option<Formula> {
        let Gcd { formula, degree, zero_set } = gcd;
        let degree = Some(degree - candidates.len()).filter(|&rest| rest > 0)?;
        let parts = [&self.mobius_part, &self.symmetric_part];
        let divisors = match parts.into_iter().find(|part| part.bidegree().1 == candidates.len()) {
            Some(product) => vec![product.clone()],
            None => candidates.iter().map(rational_factor).collect::<Option<_>>()?,
        };
        let (gcd, bytes) = (zero_set.clone(), formula.size().expanded_bytes);
        Some(Formula::deferred(Size::of_bytes(degree, bytes), move || {
            let divide = |rest: BiPoly, divisor: &Correspondence| rest.div_exact(&divisor.expand());
            let rest = divisors.iter().try_fold(gcd.get().expand(), divide).expect("they divide G");
            Formula::plain(rest.to_expr(), rest.bidegree())
        }))
    }
}

/// F = (ct + d)s − (at + b) of the paper's (10), for a map over Q.
fn rational_factor(phi: &Phi) -> Option<Correspondence> {
    let entries: Vec<_> = phi.mobius.iter().map(Number::as_rational).collect::<Option<_>>()?;
    let (entries, _) = common_denominator(&entries);
    let linear = |k: usize| ZPoly::new(vec![entries[k + 1].clone(), entries[k].clone()]);
    Some(Correspondence::new([linear(2), ZPoly::variable_power(1), linear(0), ZPoly::one()]))
}

impl StepSource for StepsOverQ<'_> {
    fn invariants(&mut self) -> InvariantFormulas {
        self.branches.functions().to_formulas(self.analysis.is_planar())
    }

    fn gcd(&mut self, sign: Sign) -> Gcd {
        if self.analysis.is_planar() {
            let functions = self.branches.functions();
            let (degree, zero_set) = (functions.curvature_degree, functions.k.clone());
            return Gcd { formula: functions.k_formula(), degree, zero_set };
        }
        let gcd = self.branches.product(Level::Gcd, sign);
        let (formula, degree) = (Formula::correspondence(gcd.clone()), gcd.bidegree().1);
        Gcd { formula, degree, zero_set: Lazy::ready(gcd) }
    }

    fn abscissa(&mut self, gcd: &Gcd, wanted: Option<i64>) -> Result<Section, UnusableAbscissa> {
        let first = abscissas_from(wanted).next().filter(|_| gcd.zero_set.known().is_none());
        if let Some(section) = first.and_then(|first| self.deferred_section(first)) {
            return Ok(section);
        }
        let g = |t0| usable_section(gcd.zero_set.get().at(t0), gcd.degree).map(Formula::in_xi);
        Section::choose(wanted, &g)
    }

    fn factors(&mut self, sign: Sign, gcd: &Gcd, t0: i64) -> Factors {
        self.mobius_part = self.branches.product(Level::Mobius, sign);
        self.symmetric_part = self.branches.product(Level::Symmetric, sign);
        let whole = gcd.zero_set.clone();
        let osculating =
            (gcd.degree > 0).then(|| Lazy::new(move || Osculating::of(&whole.get().jet(t0))));
        Factors::of(&self.mobius_part.at(t0).primitive(), &self.mobius_part.jet(t0), osculating)
    }

    fn roots(&mut self, sign: Sign, gcd: &Gcd, t0: i64) -> Roots {
        let candidates = by_rising_root(match &self.branches.isometries.solutions {
            // Written through their angles, these maps are far shorter than as polynomials in ξ.
            Solutions::Turns(turns) if self.all_are_symmetries() => self.turn_maps(turns, sign, t0),
            _ => {
                let product = self.mobius_part.at(t0).primitive();
                let families =
                    MobiusFamily::split(&product, &product.real_roots(), &self.mobius_part.jet(t0));
                let families = families.expect("the branches are Möbius maps");
                families.iter().flat_map(MobiusFamily::phis).collect()
            }
        });
        Roots { rest: self.rest(gcd, &candidates), candidates }
    }

    /// Each verdict has its own proof. A map of a proved isometry keeps the speed, and any other
    /// candidate gets a witness.
    fn speed_check(&mut self, candidate: &Phi) -> Verdict {
        let xi = root_of(candidate);
        if self.all_are_symmetries() || xi.is_root_of(&self.symmetric_part.at(candidate.t0)) {
            return Verdict::Accepted;
        }
        let jet = self.mobius_part.jet(candidate.t0);
        Verdict::Rejected(
            speed_check::witness(xi, &jet, self.branches.functions().exact.get()).into(),
        )
    }

    fn isometries(&mut self, steps: &Steps) -> Lazy<Vec<Reconstruction>> {
        let has_closed_form = |phi: &Phi| phi.xi.degree() <= 2;
        let sides = Sign::BOTH.map(|sign| {
            let side = steps.side(sign);
            let closed: Vec<_> =
                side.accepted().filter(|phi| has_closed_form(phi)).cloned().collect();
            let proved = (closed.len() < side.accepted().count()).then(|| self.maps(sign));
            let proved: Vec<_> = proved
                .into_iter()
                .flatten()
                .filter(|map| !has_closed_form(&map.phi))
                .cloned()
                .collect();
            (sign, closed, proved)
        });
        let curve = self.branches.curve.rational.clone();
        Lazy::new(move || {
            let (frames, mut all) = (Frames::over_q(&curve), Vec::new());
            for (sign, closed, proved) in &sides {
                all.extend(closed.iter().map(|phi| frames.of_closed_form(phi, *sign)));
                all.extend(proved.iter().map(|map| frames.of_proved(map)));
            }
            all
        })
    }
}
