//! The steps of a curve over Q.

use super::candidates::{by_rising_root, maps_in};
use super::frames::{Frames, Reconstruction};
use super::functions::CurveFunctions;
use super::gcd::{Branches, Level};
use super::{
    Factors, Formula, Gcd, InvariantFormulas, Lazy, Roots, Section, Size, StepSource, Steps,
    Verdict, speed_check,
};
use crate::algebra::{BiPoly, Number, Polynomial, ZPoly, common_denominator};
use crate::symm::abscissa::abscissas_from;
use crate::symm::mobius::MobiusFamily;
use crate::symm::search::{Solutions, Isometries, Turns};
use crate::symm::{
    Abscissa, Analysis, Correspondence, Map, Phi, PreparedCurve, Sign, UnusableAbscissa,
};

pub(in crate::symm) struct StepsOverQ<'a> {
    analysis: &'a Analysis,
    curve: &'a PreparedCurve,
    found: &'a Isometries,
    /// From the first step on.
    pub(super) branches: Option<Branches<'a>>,
    /// For the sign at hand: G, its Möbius-like part, and the part that belongs to symmetries.
    gcd: Option<Gcd>,
    mobius_part: Correspondence,
    symmetric_part: Correspondence,
}

impl<'a> StepsOverQ<'a> {
    pub(in crate::symm) fn new(
        analysis: &'a Analysis,
        curve: &'a PreparedCurve,
        found: &'a Isometries,
    ) -> Self {
        let (mobius_part, symmetric_part) = (Correspondence::one(), Correspondence::one());
        Self { analysis, curve, found, branches: None, gcd: None, mobius_part, symmetric_part }
    }

    fn branches(&mut self) -> &mut Branches<'a> {
        let (curve, found) = (self.curve, self.found);
        self.branches.get_or_insert_with(|| {
            Branches::new(curve, found, CurveFunctions::of(&curve.rational, curve.degree))
        })
    }

    fn current_gcd(&self) -> &Gcd {
        self.gcd.as_ref().expect("G is found first")
    }

    /// Whether every Möbius-like factor of G belongs to a symmetry.
    fn all_are_symmetries(&self) -> bool {
        self.mobius_part.bidegree() == self.symmetric_part.bidegree()
    }

    /// For a plane curve whose K is not yet computed: the section at `t0`, if the first prime shows
    /// that it is usable.
    fn deferred_section(&mut self, t0: i64) -> Option<Section> {
        let functions = &self.branches().functions;
        let (curvature, degree, k) =
            (&functions.curvature, functions.curvature_degree, functions.k.clone());
        let point = curvature.num.field().small(t0);
        let image = &curvature.num.scale(curvature.den.eval(point))
            - &curvature.den.scale(curvature.num.eval(point));
        let is_usable =
            image.degree() == degree && image.gcd(&image.differentiated()).degree() == 0;
        let bytes = functions.formulas[0].size().expanded_bytes;
        let size = Size { degree, bytes, expanded_bytes: bytes };
        let g = Formula::deferred(size, move || Formula::in_xi(k.get().at(t0).primitive()));
        is_usable.then_some(Section { t0, g, skipped: Vec::new() })
    }

    /// The maps of these proved `turns`. Those that the analysis has written out serve again.
    fn turn_maps(&self, turns: &[Turns], sign: Sign, t0: i64) -> Vec<Phi> {
        let written = self.maps(sign).map(|map| &map.phi).filter(|phi| phi.t0 == t0);
        let mut maps: Vec<_> = written
            .filter_map(|phi| Some((phi.xi.over_z()?.clone(), phi.mobius.clone())))
            .collect();
        if maps.is_empty() {
            let own = turns.iter().filter(|turns| turns.has_det(sign.det()));
            maps.extend(own.flat_map(|turns| turns.mobius_maps(t0)));
        }
        by_rising_root(maps.into_iter(), t0)
    }

    /// The proved symmetries of one sign.
    fn maps(&self, sign: Sign) -> impl Iterator<Item = &'a Map> + use<'a> {
        let maps = self.analysis.symmetries().iter().map(|symmetry| &symmetry.map);
        maps.filter(move |map| map.similarity.det == sign.det())
    }

    /// G without the factors of its `candidates`, where they or their product lie over Q.
    fn rest(&self, candidates: &[Phi]) -> Option<Formula> {
        let Gcd { formula, degree, zero_set } = self.current_gcd();
        let degree = Some(degree - candidates.len()).filter(|&rest| rest > 0)?;
        let parts = [&self.mobius_part, &self.symmetric_part];
        let divisors = match parts.into_iter().find(|part| part.bidegree().1 == candidates.len()) {
            Some(product) => vec![product.clone()],
            None => candidates.iter().map(rational_factor).collect::<Option<_>>()?,
        };
        let (gcd, bytes) = (zero_set.clone(), formula.size().expanded_bytes);
        Some(Formula::deferred(Size { degree, bytes, expanded_bytes: bytes }, move || {
            let divide = |rest: BiPoly, divisor: &Correspondence| rest.div_exact(&divisor.expand());
            let rest = divisors.iter().try_fold(gcd.get().expand(), divide).expect("they divide G");
            Formula::written(rest.to_expr(), rest.bidegree())
        }))
    }
}

/// F = (ct + d)s − (at + b) of the paper's (10), for a map over Q.
fn rational_factor(phi: &Phi) -> Option<Correspondence> {
    let entries: Vec<_> = phi.mobius.iter().map(Number::as_rational).collect::<Option<_>>()?;
    let (entries, _) = common_denominator(&entries);
    let linear = |k: usize| ZPoly::new(vec![entries[k + 1].clone(), entries[k].clone()]);
    Some(Correspondence::new([linear(2), ZPoly::from_small(&[0, 1]), linear(0), ZPoly::one()]))
}

impl StepSource for StepsOverQ<'_> {
    fn invariants(&mut self) -> InvariantFormulas {
        let is_planar = self.analysis.is_planar();
        self.branches().functions.to_formulas(is_planar)
    }

    fn gcd(&mut self, sign: Sign) -> Gcd {
        let gcd = if self.analysis.is_planar() {
            let functions = &self.branches().functions;
            Gcd {
                formula: functions.k_formula(),
                degree: functions.curvature_degree,
                zero_set: functions.k.clone(),
            }
        } else {
            let gcd = self.branches().product(Level::Gcd, sign);
            Gcd {
                formula: Formula::correspondence(gcd.clone()),
                degree: gcd.bidegree().1,
                zero_set: Lazy::ready(gcd),
            }
        };
        self.gcd.insert(gcd).clone()
    }

    fn section(&mut self, _: Sign, t0: Option<i64>) -> Result<Section, UnusableAbscissa> {
        let Gcd { degree, zero_set, .. } = self.current_gcd().clone();
        let first = abscissas_from(t0).next().filter(|_| zero_set.known().is_none());
        match first.and_then(|first| self.deferred_section(first)) {
            Some(section) => Ok(section),
            None => Ok(Abscissa::choose(t0, degree, |t0| zero_set.get().at(t0))?.into()),
        }
    }

    fn factors(&mut self, sign: Sign, t0: i64) -> Factors {
        self.mobius_part = self.branches().product(Level::Mobius, sign);
        self.symmetric_part = self.branches().product(Level::Symmetric, sign);
        let Gcd { degree, zero_set, .. } = self.current_gcd().clone();
        let osculating =
            (degree > 0).then(|| Lazy::new(move || zero_set.get().jet(t0).osculating()));
        Factors::of(&self.mobius_part.at(t0).primitive(), &self.mobius_part.jet(t0), osculating)
    }

    fn roots(&mut self, sign: Sign, t0: i64) -> Roots {
        let candidates = match &self.found.maps.solutions {
            // Written through their angles, these maps are far shorter than as polynomials in ξ.
            Solutions::Turns(turns) if self.all_are_symmetries() => self.turn_maps(turns, sign, t0),
            _ => {
                let product = self.mobius_part.at(t0).primitive();
                let families =
                    MobiusFamily::split(&product, &product.real_roots(), &self.mobius_part.jet(t0));
                maps_in(&families.expect("the branches are Möbius maps"), t0)
            }
        };
        Roots { rest: self.rest(&candidates), candidates }
    }

    /// Each verdict has its own proof. A map of a proved isometry keeps the speed, and any other
    /// candidate gets a witness.
    fn verdict(&mut self, _: Sign, candidate: &Phi) -> Verdict {
        let xi = candidate.xi.over_z().expect("the curve lies over Q");
        if self.all_are_symmetries() || xi.is_root_of(&self.symmetric_part.at(candidate.t0)) {
            return Verdict::Accepted;
        }
        let jet = self.mobius_part.jet(candidate.t0);
        Verdict::Rejected(
            speed_check::witness(xi, &jet, self.branches().functions.exact.get()).into(),
        )
    }

    fn isometries(&mut self, steps: &Steps) -> Lazy<Vec<Reconstruction>> {
        let is_closed = |phi: &Phi| phi.xi.degree() <= 2;
        let sides = Sign::BOTH.map(|sign| {
            let side = steps.side(sign);
            let closed: Vec<_> = side.accepted().filter(|phi| is_closed(phi)).cloned().collect();
            let open = (closed.len() < side.accepted().count()).then(|| self.maps(sign));
            let open: Vec<_> =
                open.into_iter().flatten().filter(|map| !is_closed(&map.phi)).cloned().collect();
            (sign, closed, open)
        });
        let curve = self.curve.rational.clone();
        Lazy::new(move || {
            let (frames, mut all) = (Frames::over_q(&curve), Vec::new());
            for (sign, closed, open) in &sides {
                all.extend(closed.iter().map(|phi| frames.of_closed_form(phi, *sign)));
                all.extend(open.iter().map(|map| frames.of_proved(map)));
            }
            all
        })
    }
}
