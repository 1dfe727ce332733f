//! The steps of Symm± over the constants.

mod branches;
mod equation;
mod powers;

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::Sign as NumberSign;

use super::linear::{Mobius, are_one_point, image};
use super::phi::{mobius_maps, phi, point};
use super::search::SearchOverField;
use super::turns::FieldTurns;
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Constant, ConstantPoly, Dense, Number, Symbol};
use crate::curve::Chart;
use crate::symm::abscissa::abscissas_from;
use crate::symm::steps::frames::{self, Frames, Quotient, derivatives};
use crate::symm::steps::{
    Factors, Formula, Gcd, InvariantFormulas, Lazy, Reconstruction, Roots, Section, StepSource,
    Steps, Verdict, Witness,
};
use crate::symm::{Phi, Sign, UnusableAbscissa};
use equation::FieldCorrespondence;
use powers::FieldFactored;

type FieldForm = Dense<Constant>;

pub(in crate::symm) struct StepsOverField<'a> {
    found: &'a SearchOverField,
    /// κ², τ and ‖x′‖², once the first step has run.
    functions: Vec<FieldFactored>,
    coordinates: Arc<Vector<Quotient<Constant>>>,
    /// For each sign that has been started.
    sides: Vec<Side>,
}

struct Side {
    gcd: Arc<FieldCorrespondence>,
    symmetric: Vec<FieldTurns>,
    /// The Möbius-like factors, if there are more than the symmetric ones.
    others: Option<Vec<FieldTurns>>,
    /// Each candidate with its exact map, and whether that belongs to a symmetry.
    candidates: Vec<(Phi, Mobius, bool)>,
}

impl Side {
    fn mobius_maps(&self) -> &[FieldTurns] {
        self.others.as_ref().unwrap_or(&self.symmetric)
    }
}

impl<'a> StepsOverField<'a> {
    pub(in crate::symm) fn new(found: &'a SearchOverField) -> Self {
        let coordinates =
            found.curve.curve.real_forms().map(|parts| [0, 1].map(|k| parts[k].coeffs().to_vec()));
        Self { found, functions: Vec::new(), coordinates: Arc::new(coordinates), sides: Vec::new() }
    }

    fn witness(&self, map: &Mobius, t: i64) -> Option<Witness> {
        let [own, image] = [&Chart::Line.variable(), map].map(|map| {
            derivatives(&self.coordinates, map, t).map(|[_, velocity, _]| dot(&velocity, &velocity))
        });
        let (own, image) = own.zip(image).filter(|(own, image)| !own.equals(image))?;
        Some(Witness {
            t,
            speed_squared: own.to_number(),
            image_speed_squared: image.to_number(),
            formulas: None,
        })
    }
}

impl StepSource for StepsOverField<'_> {
    fn invariants(&mut self) -> InvariantFormulas {
        let [curvature, torsion, speed] = powers::invariants(&self.found.curve);
        let function = |own: &FieldFactored| Formula::written(own.to_expr(), own.degrees());
        let difference = |own: &FieldFactored, sign: Sign| {
            let formula =
                own.difference(sign.det(), |f| f.to_expr(Symbol::T), |f| f.to_expr(Symbol::S));
            Formula::written(formula, (own.degree(), own.degree()))
        };
        let formulas = InvariantFormulas {
            curvature_squared: function(&curvature),
            torsion: function(&torsion),
            speed_squared: function(&speed),
            k: difference(&curvature, Sign::Plus),
            t: Sign::BOTH.map(|sign| difference(&torsion, sign)),
        };
        self.functions = vec![curvature, torsion];
        formulas
    }

    fn gcd(&mut self, sign: Sign) -> Gcd {
        let symmetric = self.found.turns_of_sign(sign);
        let gcd = Arc::new(match self.found.curve.dimension() {
            2 => FieldCorrespondence::Difference(self.functions[0].clone()),
            _ => branches::gcd([&self.functions[0], &self.functions[1]], sign, &symmetric),
        });
        self.sides.push(Side {
            gcd: Arc::clone(&gcd),
            symmetric,
            others: None,
            candidates: Vec::new(),
        });
        let degree = gcd.degree();
        Gcd {
            formula: Formula::written(gcd.to_expr(), (degree, degree)),
            degree,
            zero_set: Lazy::new(move || gcd.rounded()),
        }
    }

    fn section(&mut self, sign: Sign, wanted: Option<i64>) -> Result<Section, UnusableAbscissa> {
        let gcd = &self.sides[sign as usize].gcd;
        let skipped: Vec<_> =
            abscissas_from(wanted).map_while(|t0| Some((t0, gcd.flaw(t0)?))).collect();
        let t0 = abscissas_from(wanted).nth(skipped.len()).expect("the abscissas never end");
        match skipped.first() {
            Some(&(first, flaw)) if wanted.is_some() => {
                Err(UnusableAbscissa { t0: first, flaw, next: t0 })
            }
            _ => Ok(Section {
                t0,
                g: Formula::written(gcd.section_expr(t0), (gcd.degree(), 0)),
                skipped,
            }),
        }
    }

    fn factors(&mut self, sign: Sign, t0: i64) -> Factors {
        let side = &mut self.sides[sign as usize];
        side.others = branches::mobius_maps(&side.gcd, &side.symmetric);
        let product = ConstantPoly::from(FieldCorrespondence::of_turns(side.mobius_maps()).exactly_at(t0));
        let one = ConstantPoly::monomial(Constant::integer(1), 0);
        let r0 = side.mobius_maps().iter().fold(one, |all, turns| &all * &without_d(turns, t0));
        let [r1, r0] = [product.div_rem(&r0).0, r0].map(|own| {
            Formula::written(
                tidy(&[own.form(own.degree())])[0].to_expr(Symbol::Xi),
                (own.degree(), 0),
            )
        });
        Factors { r1, r0, osculating: None }
    }

    fn roots(&mut self, sign: Sign, t0: i64) -> Roots {
        let side = &mut self.sides[sign as usize];
        let symmetric: Vec<_> =
            side.others.iter().flat_map(|_| mobius_maps(&side.symmetric)).collect();
        let is_symmetric = |map: &Mobius| {
            let value = image(map, &point(t0));
            side.others.is_none()
                || symmetric.iter().any(|own| are_one_point(&image(own, &point(t0)), &value))
        };
        let maps = mobius_maps(side.mobius_maps()).into_iter();
        let mut candidates: Vec<_> =
            maps.map(|map| (phi(&map, t0), map.clone(), is_symmetric(&map))).collect();
        candidates.sort_by(|a, b| rising(&a.0.xi.value(), &b.0.xi.value()));
        side.candidates = candidates;
        Roots { candidates: side.candidates.iter().map(|own| own.0.clone()).collect(), rest: None }
    }

    fn verdict(&mut self, sign: Sign, candidate: &Phi) -> Verdict {
        let mut rejected =
            self.sides[sign as usize].candidates.iter().filter(|(.., is_symmetric)| !is_symmetric);
        let Some((_, map, _)) = rejected.find(|(own, ..)| own.xi.shares_polynomial(&candidate.xi))
        else {
            return Verdict::Accepted;
        };
        let witness = (1..).find_map(|t| self.witness(map, t));
        Verdict::Rejected(Box::new(
            witness.expect("a map that is no symmetry changes the speed somewhere"),
        ))
    }

    fn isometries(&mut self, _: &Steps) -> Lazy<Vec<Reconstruction>> {
        let accepted = Sign::BOTH.map(|sign| {
            let side = self.sides.get(sign as usize).unwrap_or(&self.sides[0]);
            let accepted = side.candidates.iter().filter(|(.., is_symmetric)| *is_symmetric);
            accepted.map(|(phi, map, _)| (phi.clone(), map.clone(), sign)).collect::<Vec<_>>()
        });
        let coordinates = Arc::clone(&self.coordinates);
        Lazy::new(move || {
            let frames = Frames::new((*coordinates).clone());
            accepted
                .iter()
                .flatten()
                .map(|(phi, map, sign)| frames.reconstruct(phi, map, *sign))
                .collect()
        })
    }
}

/// The order of two numbers that are equal only if they are written alike.
fn rising(first: &Number, second: &Number) -> Ordering {
    first
        .plus(&second.negated())
        .sign()
        .map_or(Ordering::Equal, |sign| sign.cmp(&NumberSign::NoSign))
}

/// The polynomial of the images of `t0` under those of the `turns`, real or not, that have d = 0.
fn without_d(turns: &FieldTurns, t0: i64) -> ConstantPoly {
    // d is linear in c.
    let [at_zero, at_one] = [0, 1].map(|c| turns.mobius(&Constant::integer(c))[3].clone());
    if at_zero.is_zero() && at_one.is_zero() {
        return FieldCorrespondence::of_turns(std::slice::from_ref(turns)).exactly_at(t0).into();
    }
    let solves = |c: &Constant| c.pow(turns.equation.exponent as i64).equals(&turns.equation.value);
    match at_zero.over(&(&at_zero - &at_one)).filter(solves) {
        Some(c) => {
            let [above, below] = image(&turns.mobius(&c), &point(t0));
            ConstantPoly::new(vec![-&above, below])
        }
        None => ConstantPoly::monomial(Constant::integer(1), 0),
    }
}

/// One multiple of forms that are real up to a common factor, which is real and short to write.
fn tidy(forms: &[FieldForm]) -> Vec<FieldForm> {
    let mut all: Vec<Constant> = forms.iter().flat_map(|form| form.coeffs()).cloned().collect();
    let shortest = all.iter().filter(|own| !own.is_zero()).min_by_key(|own| own.size());
    if let Some(inverse) = shortest.filter(|own| own.is_algebraic()).and_then(Constant::recip) {
        all.iter_mut().for_each(|own| *own = &*own * &inverse);
    }
    let real = Chart::Line.in_t(&[Dense::new(Constant::cleared(&all))]).remove(0);
    let lead = real.coeffs().iter().rfind(|own| !own.is_zero());
    let sign = if lead.is_some_and(|own| own.sign() == NumberSign::Minus) { -1 } else { 1 };
    let mut rest = real.coeffs().iter().map(|own| own.scale(sign, 1));
    forms.iter().map(|form| Dense::new(rest.by_ref().take(form.degree() + 1).collect())).collect()
}

impl frames::Scalar for Constant {
    fn integer(value: i64) -> Self {
        Self::integer(value)
    }

    fn reciprocal(&self) -> Option<Self> {
        self.recip()
    }

    fn to_number(&self) -> Number {
        Self::to_number(self)
    }
}
