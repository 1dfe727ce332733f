//! The steps of Symm± over the constants.

mod correspondence;
mod functions;
mod gcd;

use std::cmp::Ordering;
use std::sync::Arc;

use super::formula::Formula;
use super::frames::{Frames, Quotient, Reconstruction, derivatives};
use super::lazy::Lazy;
use super::values::{Factors, Gcd, InvariantFormulas, Roots, Section, Steps, Verdict, Witness};
use super::walk::StepSource;
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Constant, ConstantPoly, Number, Symbol};
use crate::curve::Chart;
use crate::group::Geometry;
use crate::symm::field::SearchOverField;
use crate::symm::field::forms::{power_of_t, tidy};
use crate::symm::field::numbers::similarities;
use crate::symm::field::phi::phi;
use crate::symm::field::turns::{FieldTurns, mobius_maps};
use crate::symm::mobius::{Mobius, are_one_point, image, point};
use crate::symm::{Phi, Sign, UnusableAbscissa};
use correspondence::FieldCorrespondence;
use functions::FieldFactored;

pub(super) struct StepsOverField<'a> {
    search: &'a SearchOverField,
    /// κ² and τ, once the first step has run.
    functions: Vec<FieldFactored>,
    coordinates: Arc<Vector<Quotient<Constant>>>,
    /// The exact values of each sign that has been started.
    signs: Vec<ExactValues>,
}

struct ExactValues {
    gcd: Arc<FieldCorrespondence>,
    /// The maps of the symmetries.
    symmetric: Vec<FieldTurns>,
    /// The maps of all Möbius-like factors, if there are more than the symmetric ones.
    all: Option<Vec<FieldTurns>>,
    /// The candidates that belong to symmetries and those that do not, each with its exact map.
    accepted: Vec<(Phi, Mobius)>,
    rejected: Vec<(Phi, Mobius)>,
}

impl<'a> StepsOverField<'a> {
    pub(super) fn new(search: &'a SearchOverField) -> Self {
        let coordinates =
            search.curve.curve.real_forms().map(|parts| [0, 1].map(|k| parts[k].coeffs().to_vec()));
        Self {
            search,
            functions: Vec::new(),
            coordinates: Arc::new(coordinates),
            signs: Vec::new(),
        }
    }

    fn current(&self) -> &ExactValues {
        self.signs.last().expect("G is found first")
    }

    fn witness(&self, map: &Mobius, t: i64) -> Option<Witness> {
        let [original, image] = [&Chart::Line.variable(), map].map(|map| {
            derivatives(&self.coordinates, map, t).map(|[_, velocity, _]| dot(&velocity, &velocity))
        });
        let (original, image) = original.zip(image).filter(|(a, b)| !a.equals(b))?;
        Some(Witness {
            t,
            speed_squared: original.to_number(),
            image_speed_squared: image.to_number(),
            formulas: None,
        })
    }
}

impl StepSource for StepsOverField<'_> {
    fn invariants(&mut self) -> InvariantFormulas {
        let [curvature, torsion, speed] = functions::invariants(&self.search.curve);
        let formula = |f: &FieldFactored| Formula::plain(f.to_expr(), f.degrees());
        let difference = |f: &FieldFactored, sign| {
            Formula::plain(f.difference_expr(sign), (f.degree(), f.degree()))
        };
        let formulas = InvariantFormulas {
            curvature_squared: formula(&curvature),
            torsion: formula(&torsion),
            speed_squared: formula(&speed),
            k: difference(&curvature, Sign::Plus),
            t: Sign::BOTH.map(|sign| difference(&torsion, sign)),
        };
        self.functions = vec![curvature, torsion];
        formulas
    }

    fn gcd(&mut self, sign: Sign) -> Gcd {
        let symmetric = self.search.turns_of_sign(sign);
        let gcd = Arc::new(match self.search.curve.dimension() {
            2 => FieldCorrespondence::Difference(self.functions[0].clone()),
            _ => gcd::gcd([&self.functions[0], &self.functions[1]], sign, &symmetric),
        });
        let (all, accepted, rejected) = Default::default();
        self.signs.push(ExactValues { gcd: Arc::clone(&gcd), symmetric, all, accepted, rejected });
        let degree = gcd.degree();
        let formula = Formula::plain(gcd.to_expr(), (degree, degree));
        Gcd { formula, degree, zero_set: Lazy::new(move || gcd.rounded()) }
    }

    fn abscissa(&mut self, _: &Gcd, wanted: Option<i64>) -> Result<Section, UnusableAbscissa> {
        let gcd = &self.current().gcd;
        Section::choose(wanted, &|t0| match gcd.flaw(t0) {
            Some(flaw) => Err(flaw),
            None => Ok(Formula::plain(gcd.section_expr(t0), (gcd.degree(), 0))),
        })
    }

    fn factors(&mut self, sign: Sign, _: &Gcd, t0: i64) -> Factors {
        let values = &mut self.signs[sign as usize];
        values.all = gcd::mobius_factors(&values.gcd, &values.symmetric);
        let all = values.all.as_ref().unwrap_or(&values.symmetric);
        let product = ConstantPoly::from(FieldCorrespondence::of_turns(all).at(t0));
        let one = ConstantPoly::from(power_of_t(0, 0));
        let r0 = all.iter().fold(one, |r0, turns| &r0 * &without_d(turns, t0));
        let [r1, r0] = [product.div_rem(&r0).0, r0].map(|r| {
            Formula::plain(tidy(&[r.form(r.degree())])[0].to_expr(Symbol::Xi), (r.degree(), 0))
        });
        Factors { r1, r0, osculating: None }
    }

    fn roots(&mut self, sign: Sign, _: &Gcd, t0: i64) -> Roots {
        let values = &mut self.signs[sign as usize];
        let maps = mobius_maps(values.all.as_ref().unwrap_or(&values.symmetric));
        let mut maps: Vec<_> = maps.into_iter().map(|map| (phi(&map, t0), map)).collect();
        maps.sort_by(|a, b| rising(&a.0.xi.value(), &b.0.xi.value()));
        let candidates = maps.iter().map(|(phi, _)| phi.clone()).collect();
        let symmetric = values.all.is_some().then(|| mobius_maps(&values.symmetric));
        let xi = |map: &Mobius| image(map, &point(t0));
        (values.accepted, values.rejected) = maps.into_iter().partition(|(_, map)| {
            symmetric.as_ref().is_none_or(|all| all.iter().any(|s| are_one_point(&xi(s), &xi(map))))
        });
        Roots { candidates, rest: None }
    }

    fn speed_check(&mut self, candidate: &Phi) -> Verdict {
        let mut rejected = self.current().rejected.iter();
        let Some((_, map)) = rejected.find(|(phi, _)| phi.xi.shares_polynomial(&candidate.xi))
        else {
            return Verdict::Accepted;
        };
        let witness = (1..).find_map(|t| self.witness(map, t));
        Verdict::Rejected(
            witness.expect("by the paper's Theorem 5 the speeds differ somewhere").into(),
        )
    }

    fn isometries(&mut self, steps: &Steps) -> Lazy<Vec<Reconstruction>> {
        // A plane curve has the same maps for both signs.
        let accepted = [&self.signs[0], self.current()].map(|values| values.accepted.clone());
        let coordinates = Arc::clone(&self.coordinates);
        let curve = Arc::clone(&self.search.curve);
        let turns = self.search.turns(Geometry::Euclidean).to_vec();
        let t0 = steps.plus.t0();
        Lazy::new(move || {
            let (frames, mut all) = (Frames::new((*coordinates).clone()), Vec::new());
            // Beyond order 2, φ has roots of unity and radicals, and dividing by those is dear.
            if turns[0].count > 2 {
                let mut proved = similarities(&turns, [&curve; 2], t0);
                proved.sort_by(|(a, _), (b, _)| {
                    let by_sign = b.similarity.det.cmp(&a.similarity.det);
                    by_sign.then_with(|| rising(&a.phi.xi.value(), &b.phi.xi.value()))
                });
                return proved.into_iter().map(|(map, q)| frames.of_proved(map, &q)).collect();
            }
            for (sign, maps) in Sign::BOTH.into_iter().zip(&accepted) {
                all.extend(maps.iter().map(|(phi, map)| frames.reconstruct(phi, map, sign)));
            }
            all
        })
    }
}

/// The order of two numbers that are equal only if they are written alike.
fn rising(first: &Number, second: &Number) -> Ordering {
    let sign = first.plus(&second.negated()).sign();
    sign.map_or(Ordering::Equal, |sign| sign.cmp(&num_bigint::Sign::NoSign))
}

/// The factor of R₀ from these `turns`: its roots are the images of `t0` under the maps with d = 0,
/// real or not.
fn without_d(turns: &FieldTurns, t0: i64) -> ConstantPoly {
    // d is linear in c.
    let [at_zero, at_one] = [0, 1].map(|c| turns.mobius(&Constant::integer(c))[3].clone());
    if at_zero.is_zero() && at_one.is_zero() {
        return FieldCorrespondence::of_turns(std::slice::from_ref(turns)).at(t0).into();
    }
    let solves = |c: &Constant| c.pow(turns.equation.exponent as i64).equals(&turns.equation.value);
    match at_zero.over(&(&at_zero - &at_one)).filter(solves) {
        Some(c) => {
            let [above, below] = image(&turns.mobius(&c), &point(t0));
            ConstantPoly::new(vec![-&above, below])
        }
        None => power_of_t(0, 0).into(),
    }
}
