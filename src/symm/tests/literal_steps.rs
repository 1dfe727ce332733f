//! The fast route, held against the paper's definitions on small curves.

use super::checks::*;
use super::curves::*;
use crate::algebra::linear::{Matrix, cross, dot};
use crate::algebra::testing::Random;
use crate::algebra::{Number, RatFun, Symbol, ZPoly, common_denominator, quotient_f64, ratio};
use crate::curve::RationalCurve;
use crate::symm::steps::{Factors, Formula, Reconstruction, Verdict};
use crate::symm::{Analysis, Correspondence, Map, Phi, Sign, Steps, mobius_factors, trace};

fn rounded_map(phi: &Phi) -> [String; 4] {
    phi.mobius.each_ref().map(|entry| format!("{:.11e}", entry.approx()))
}

fn maps(candidates: &[Phi]) -> Vec<[String; 4]> {
    candidates.iter().map(rounded_map).collect()
}

fn assert_function(formula: &Formula, function: &RatFun) {
    assert_eq!(formula.expanded(u64::MAX), function.to_expr(Symbol::T));
}

/// The search finds Q and b by linear algebra on coefficients, and knows no frame.
fn assert_isometries(analysis: &Analysis, isometries: &[Reconstruction]) {
    assert_eq!(isometries.len(), analysis.symmetries().len());
    for symmetry in analysis.symmetries() {
        let wanted = &symmetry.map;
        let is_same = |map: &Map| {
            (map.similarity.det, rounded_map(&map.phi))
                == (wanted.similarity.det, rounded_map(&wanted.phi))
        };
        let isometry =
            isometries.iter().find(|isometry| is_same(&isometry.map)).expect("each map is there");
        let entries = |map: &Map| [map.similarity.q.concat(), map.similarity.b.to_vec()].concat();
        for (entry, other) in entries(&isometry.map).iter().zip(&entries(wanted)) {
            assert_eq!(entry.equals(other), Some(true), "{entry} and {other}");
        }
    }
    // Where φ has no closed form, the step takes Q from the search, so C needs a check of its own.
    let open = isometries.iter().filter(|isometry| isometry.map.phi.xi.degree() > 2);
    open.rev().take(2).for_each(|isometry| assert_frame(analysis.curve().rounded(), isometry));
}

/// C must hold the derivatives of x∘φ, which are taken here for φ rounded to 200 bits.
fn assert_frame(curve: &RationalCurve, isometry: &Reconstruction) {
    let (entries, _) = common_denominator(
        &isometry.map.phi.mobius.each_ref().map(|entry| entry.ball(200).midpoint()),
    );
    let linear = |k: usize| {
        ZPoly::new(vec![&entries[k] * isometry.at + &entries[k + 1], entries[k].clone()])
    };
    let column = |order: usize| {
        curve.coordinates().each_ref().map(|x| {
            let series = |part: &ZPoly| {
                let composed = part.compose_form(&linear(0), &linear(2), x.degree());
                ZPoly::new((0..3).map(|power| composed.coeff(power).clone()).collect())
            };
            let local = RatFun::new(series(x.num()), series(x.den()));
            let derivative = (0..order).fold(local, |function, _| function.derivative());
            RatFun::constant(&ratio(
                derivative.num().coeff(0).clone(),
                derivative.den().coeff(0).clone(),
            ))
        })
    };
    let [velocity, acceleration] = [1, 2].map(column);
    let binormal = cross(&velocity, &acceleration)
        .map(|entry| entry.scale(&isometry.map.similarity.det.into()));
    let columns = [velocity, acceleration, binormal]
        .map(|column| column.map(|entry| quotient_f64(entry.num().lead(), entry.den().lead())));
    let frame: &Matrix<Number> = &isometry.image_frame;
    for (index, wanted) in columns.iter().enumerate() {
        let size: f64 = wanted.iter().map(|entry| entry.abs()).sum();
        assert!((0..3).all(|row| (frame[row][index].approx() - wanted[row]).abs() <= 1e-6 * size));
    }
}

/// Runs the steps, and checks each against its definition.
pub(super) fn assert_literal(curve: &RationalCurve) -> Steps {
    let analysis = analyze(curve);
    let steps = all_steps(&analysis);
    let derivative = |x: &[RatFun; 3]| x.each_ref().map(RatFun::derivative);
    let velocity = derivative(curve.coordinates());
    let acceleration = derivative(&velocity);
    let binormal = cross(&velocity, &acceleration);
    let (speed, area) = (dot(&velocity, &velocity), dot(&binormal, &binormal));
    let (curvature, torsion) =
        (&area / &speed.pow(3), &dot(&binormal, &derivative(&acceleration)) / &area);
    let invariants = steps.invariants.as_ref().expect("finished");
    assert_function(&invariants.curvature_squared, &curvature);
    assert_function(&invariants.torsion, &torsion);
    assert_function(&invariants.speed_squared, &speed);

    for sign in Sign::BOTH {
        let side = steps.side(sign);
        let (gcd, factors) =
            (side.zero_set().expect("finished"), side.factors.as_ref().expect("finished"));
        let (k, t) = (
            Correspondence::difference(&curvature, Sign::Plus),
            Correspondence::difference(&torsion, sign),
        );
        for t0 in [101, -211] {
            assert_eq!(k.at(t0).gcd(&t.at(t0)), gcd.at(t0).primitive());
        }
        if gcd.bidegree().1 <= 12 {
            let literal = mobius_factors(&gcd.expand(), None).expect("G is squarefree");
            let resolvents = |factors: &Factors| [factors.r1.to_expr(), factors.r0.to_expr()];
            assert_eq!(Some(literal.t0()), side.t0());
            assert_eq!(resolvents(&literal.factors), resolvents(factors));
            assert_eq!(
                maps(&literal.candidates),
                maps(&side.roots.as_ref().expect("finished").candidates)
            );
        }
        let symmetries =
            analysis.symmetries().iter().filter(|s| s.map.similarity.det == sign.det());
        assert_eq!(side.accepted().count(), symmetries.count());
        for (candidate, verdict) in side.candidates() {
            let entries: Option<Vec<_>> =
                candidate.mobius.iter().map(Number::as_rational).collect();
            let Some((entries, _)) = entries.map(|entries| common_denominator(&entries)) else {
                continue;
            };
            let linear = |k: usize| ZPoly::new(vec![entries[k + 1].clone(), entries[k].clone()]);
            let map = RatFun::new(linear(0), linear(2));
            let image_speed = &speed.compose(&map) * &map.derivative().pow(2);
            assert_eq!(Some(image_speed == speed), verdict.map(Verdict::is_accepted));
            if let Some(Verdict::Rejected(witness)) = verdict {
                let [image, w] = witness.formulas.as_ref().expect("the map is rational");
                assert_function(image, &image_speed);
                assert_function(w, &(&speed - &image_speed).num().primitive().into());
            }
        }
    }
    assert_isometries(&analysis, steps.isometries.as_ref().expect("finished").get());
    steps
}

#[test]
fn planted_curves_follow_the_definitions() {
    let mut random = Random::new(30);
    for (family, fold) in families(&[1, 2, 3]) {
        assert_literal(&planted(&mut random, family, fold));
    }
}

#[test]
fn random_small_curves_follow_the_definitions() {
    let mut random = Random::new(31);
    for round in 0..60 {
        // Coefficients from −1 to 1 make cusps, flat points, plane curves and symmetries common.
        let mut draw = |degree: u32| {
            ZPoly::from_small(
                &(0..=degree).map(|_| i64::from(random.below(3)) - 1).collect::<Vec<_>>(),
            )
        };
        let den = draw(round % 3);
        let den = if den.is_zero() { ZPoly::one() } else { den };
        let coordinates = [2, 3, 4].map(|degree| RatFun::new(draw(degree), den.clone()));
        let analysis = analyze(&RationalCurve::new(coordinates));
        if let Some(group) = analysis.group() {
            assert_group(analysis.curve().rounded(), &group.to_string());
            assert_literal(analysis.curve().rounded());
        }
    }
}

#[test]
fn the_speed_check_can_fail_and_gives_a_witness() {
    for curve in [
        rational(SPEED_CHECK_FAILS),
        disguised(&mut Random::new(32), &rational(SPEED_CHECK_FAILS), 1, 2),
    ] {
        let steps = assert_literal(&curve);
        let witnesses: Vec<_> = (steps.plus.candidates().chain(steps.minus.candidates()))
            .filter_map(|(_, verdict)| match verdict {
                Some(Verdict::Rejected(witness)) => Some(witness),
                _ => None,
            })
            .collect();
        assert_eq!(witnesses.len(), 1);
        assert_ne!(
            witnesses[0].speed_squared.as_rational(),
            witnesses[0].image_speed_squared.as_rational()
        );
    }
}

#[test]
fn frames_of_disguised_groups_give_the_matrices_of_the_search() {
    let mut random = Random::new(33);
    for curve in [rational(CRUNODE), crown(2), crown(3)] {
        let analysis = analyze(&disguised(&mut random, &curve, 1, 2));
        let steps = trace(&analysis, Some(7), &mut |_| ()).expect("7 is usable");
        assert_isometries(&analysis, steps.isometries.expect("finished").get());
    }
}
