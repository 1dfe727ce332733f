//! Curves made to fool the very primes and points that the engine uses.

use num_bigint::BigInt;

use super::checks::*;
use super::curves::*;
use super::literal_steps::assert_literal;
use crate::algebra::luroth::sample_points;
use crate::algebra::modular::Primes;
use crate::algebra::testing::Random;
use crate::algebra::{RatFun, ZPoly};
use crate::curve::RationalCurve;
use crate::group::{Family, PointGroup, Relation};
use crate::symm::abscissa::Flaw;
use crate::symm::{compare, trace};

/// The product of the engine's first primes.
fn spoiler(count: usize) -> BigInt {
    let mut primes = Primes::default();
    (0..count).map(|_| BigInt::from(primes.next_field().prime())).product()
}

fn symmetric_curves() -> Vec<(RationalCurve, &'static str)> {
    let mut random = Random::new(40);
    vec![
        (rational(CRUNODE), "C2v"),
        (rational("t, t^2, t^3"), "C2"),
        (planted(&mut random, Family::S2n, 1), "Ci"),
        (planted(&mut random, Family::Dn, 3), "D3"),
    ]
}

#[test]
fn a_symmetry_that_holds_only_modulo_the_primes_is_not_reported() {
    for ((curve, _), count) in symmetric_curves().iter().zip([1, 2, 7, 3]) {
        let [x, y, z] = curve.coordinates().clone();
        let bump =
            RatFun::new(ZPoly::from_small(&[0, 1, 2]).scale(&spoiler(count)), x.den().clone());
        let disturbed = RationalCurve::new([
            &x + &bump,
            &y + &bump.scale(&3.into()),
            &z + &bump.scale(&7.into()),
        ]);
        assert_eq!(analyze(&disturbed).group(), "C1".parse().ok());
        assert_literal(&disturbed);
        assert_eq!(compare(&analyze(curve), &analyze(&disturbed)).relation(), Relation::Different);
    }
}

#[test]
fn a_symmetry_that_degenerates_modulo_the_primes_is_not_lost() {
    for ((curve, name), count) in symmetric_curves().iter().flat_map(|case| [(case, 1), (case, 5)])
    {
        let (large, t) = (ZPoly::constant(spoiler(count)), ZPoly::variable_power(1));
        let stretched = &large * &t;
        let maps = [
            stretched.clone().into(),
            RatFun::new(t, large.clone()),
            RatFun::new(&stretched + &ZPoly::one(), large.clone()),
        ];
        let enlarged =
            RationalCurve::new(curve.coordinates().each_ref().map(|x| x.scale(large.lead())));
        let original = analyze(curve);
        for copy in maps.iter().map(|map| reparametrized(curve, map)).chain([enlarged]) {
            let analysis = analyze(&copy);
            assert_eq!(analysis.group(), name.parse::<PointGroup>().ok());
            assert_ne!(compare(&original, &analysis).relation(), Relation::Different);
            if count == 1 {
                assert_literal(&copy);
            }
        }
    }
}

#[test]
fn a_space_curve_that_is_flat_or_improper_modulo_the_primes_stays_what_it_is() {
    let flat = analysis_of(&format!("t, t^2, {}t^3", spoiler(3)));
    assert_eq!((flat.is_planar(), flat.group()), (false, "C2".parse().ok()));
    let doubled = analysis_of(&format!("t^2, t^4 + {}t, t^6", spoiler(3)));
    assert_eq!((doubled.tracing_index(), doubled.group()), (1, "C1".parse().ok()));
}

#[test]
fn special_points_at_the_sample_abscissas_change_nothing() {
    let points = (0..2).flat_map(sample_points).chain([2]);
    for ((curve, name), point) in
        points.flat_map(|point| symmetric_curves().into_iter().map(move |c| (c, point)))
    {
        // The fixed points and poles at 0 and ∞ move to the sample point.
        for map in [function(&[-point, 1], &[1]), function(&[1], &[-point, 1])] {
            assert_group(&reparametrized(&curve, &map), name);
        }
    }
}

#[test]
fn an_unusable_t0_is_skipped_or_refused() {
    // The half-turn fixes 2 and sends 3 to ∞.
    let cubic = rational("t, t^2, t^3");
    let analysis = analyze(&reparametrized(&cubic, &function(&[-2, 1], &[-4, 1])));
    let steps = all_steps(&analysis);
    let abscissa = steps.plus.section.expect("finished");
    assert_eq!(
        abscissa.skipped,
        [(2, Flaw::RepeatedRoot), (3, Flaw::LosesDegree), (4, Flaw::RepeatedRoot)]
    );
    let refusal = trace(&analysis, Some(3), &mut |_| ()).expect_err("3 is unusable");
    assert_eq!((refusal.flaw, refusal.next), (Flaw::LosesDegree, 5));
}
