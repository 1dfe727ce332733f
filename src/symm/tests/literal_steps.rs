//! The fast route, held against the paper's definitions on small curves.

use super::analyze;
use super::curves::*;
use super::planted_groups::FAMILIES;
use crate::algebra::linear::{cross, dot};
use crate::algebra::testing::Random;
use crate::algebra::{BiPoly, RatFun, Symbol, ZPoly, common_denominator};
use crate::curve::RationalCurve;
use crate::symm::{Candidate, Correspondence, Progress, Sign, Step, Steps, Verdict};
use crate::symm::{mobius_factors, trace};

fn maps(candidates: &[Candidate]) -> Vec<[f64; 4]> {
    candidates
        .iter()
        .map(|c| c.mobius.each_ref().map(|entry| (entry.approx() * 1e9).round()))
        .collect()
}

/// Runs the steps, and checks each against its definition.
pub(super) fn assert_literal(curve: &RationalCurve) -> Steps {
    let analysis = analyze(curve, None);
    let steps = trace(&analysis, None, &mut |_| ()).expect("any t0 will do");
    let derivative = |x: &[RatFun; 3]| x.each_ref().map(RatFun::derivative);
    let velocity = derivative(curve.coordinates());
    let acceleration = derivative(&velocity);
    let binormal = cross(&velocity, &acceleration);
    let (speed, area) = (dot(&velocity, &velocity), dot(&binormal, &binormal));
    let (curvature, torsion) =
        (&area / &speed.pow(3), &dot(&binormal, &derivative(&acceleration)) / &area);
    let invariants = steps.invariants.as_ref().expect("finished");
    assert_eq!(
        (invariants.curvature_squared(), invariants.torsion()),
        (curvature.clone(), torsion.clone())
    );

    for sign in Sign::BOTH {
        let side = steps.side(sign);
        let (gcd, factors) =
            (side.gcd.as_ref().expect("finished"), side.factors.as_ref().expect("finished"));
        let (k, t) = (
            Correspondence::difference(&curvature, Sign::Plus),
            Correspondence::difference(&torsion, sign),
        );
        for t0 in [101, -211] {
            assert_eq!(k.at(t0).gcd(&t.at(t0)), gcd.at(t0).primitive());
        }
        let candidates = side.candidates.as_ref().expect("finished");
        if gcd.bidegree().1 <= 12 {
            let literal = mobius_factors(&gcd.expand(), None).expect("G is squarefree");
            assert_eq!(literal.abscissa.t0, side.abscissa.as_ref().expect("finished").t0);
            assert_eq!((&literal.factors.r1, &literal.factors.r0), (&factors.r1, &factors.r0));
            assert_eq!(maps(&literal.candidates), maps(candidates));
        }
        let is_accepted = |c: &Candidate| c.verdict.as_ref().is_some_and(Verdict::is_accepted);
        let symmetries =
            analysis.symmetries().iter().filter(|s| s.map.similarity.det == sign.det());
        assert_eq!(candidates.iter().filter(|c| is_accepted(c)).count(), symmetries.count());
        for candidate in candidates.iter() {
            let entries: Option<Vec<_>> =
                candidate.mobius.iter().map(|entry| entry.as_rational()).collect();
            let Some((entries, _)) = entries.map(|entries| common_denominator(&entries)) else {
                continue;
            };
            let linear = |k: usize| ZPoly::new(vec![entries[k + 1].clone(), entries[k].clone()]);
            let map = RatFun::new(linear(0), linear(2));
            assert_eq!(
                &speed.compose(&map) * &map.derivative().pow(2) == speed,
                is_accepted(candidate)
            );
        }
    }
    steps
}

#[test]
fn planted_curves_follow_the_definitions() {
    let mut random = Random::new(30);
    for (family, fold) in
        FAMILIES.iter().flat_map(|&family| (1..=3).map(move |fold| (family, fold)))
    {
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
        let analysis = analyze(
            &RationalCurve::new([2, 3, 4].map(|degree| RatFun::new(draw(degree), den.clone()))),
            None,
        );
        if let Some(group) = analysis.group() {
            assert_group(analysis.curve().rounded(), &group.to_string());
            assert_literal(analysis.curve().rounded());
        }
    }
}

#[test]
fn the_speed_check_can_fail_and_gives_a_witness() {
    for curve in [speed_check_fails(), disguised(&mut Random::new(32), &speed_check_fails(), 1, 2)]
    {
        let steps = assert_literal(&curve);
        let all = Sign::BOTH
            .iter()
            .flat_map(|&sign| steps.side(sign).candidates.as_deref().expect("finished"));
        let witnesses: Vec<_> = all
            .filter_map(|candidate| match &candidate.verdict {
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
fn example_2_gives_the_papers_polynomials_in_order() {
    let mut finished = Vec::new();
    let mut observer = |progress: Progress<'_>| {
        if let Progress::Finished(step, _) = progress {
            finished.push(step);
        }
    };
    let steps = trace(&analyze(&crunode(), None), None, &mut observer).expect("any t0 will do");
    let gcd =
        |sign| steps.side(sign).gcd.as_ref().expect("finished").expand().to_expr().to_string();
    assert_eq!(Sign::BOTH.map(gcd), ["t^2 - s^2", "t^2*s^2 - 1"]);
    assert_eq!(finished, Step::ALL);
}

#[test]
fn example_1_gives_the_papers_factors() {
    let terms = [
        (4, 4, 3),
        (3, 4, -6),
        (2, 4, 3),
        (4, 2, -6),
        (2, 2, -1),
        (1, 2, 2),
        (0, 2, -1),
        (2, 0, 2),
    ];
    let found = mobius_factors(&BiPoly::from_terms(terms.map(|(i, j, c)| (i, j, c.into()))), None)
        .expect("squarefree");
    let text = |poly: &ZPoly| poly.to_expr(Symbol::Xi).to_string();
    assert_eq!([&found.factors.r1, &found.factors.r0].map(text), ["xi^2 - 8", "12*xi^2 - 1"]);
    let maps: Vec<_> = found
        .candidates
        .iter()
        .map(|c| c.mobius.each_ref().map(ToString::to_string).join(" "))
        .collect();
    assert_eq!(maps, ["sqrt(2) 0 -1 1", "0 -sqrt(3)/3 1 0", "0 sqrt(3)/3 1 0", "-sqrt(2) 0 -1 1"]);
    let slope = found.jet.osculating().expect("G has an s").slope;
    assert_eq!(slope, function(&[-4, 0, 97, 0, -18], &[0, -97, 0, 24]));
}
