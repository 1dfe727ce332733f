//! Groups that are planted over Q and hidden by irrational motions and changes of parameter.

use std::array::from_fn;

use num_rational::BigRational;
use proptest::prelude::*;

use super::checks::{assert_map, assert_symmetries};
use super::curves::{CRUNODE, analysis_of, rational};
use crate::algebra::{Constant, ConstantFunction};
use crate::curve::{Curve, Piece, Substitution};
use crate::formula::tests::seeded;
use crate::group::{Geometry, Relation};
use crate::symm::{Analysis, Comparison, analyze, compare, compare_in};

/// Its six special points are those of an octahedron.
const CRUCIFORM: &str = "1/cos(t), 1/sin(t)";

/// A curve for each family of groups, and for each route of the search.
const PLANTED: [(&str, &str); 16] = [
    ("t^2 + t, t^3 - 2t, t^5 + t", "C1"),
    ("t/(t^3 + 2), t^2/(t^3 + 2), (t + 1)/(t^3 + 2)", "C1"),
    ("t, t^2, t^3", "C2"),
    ("t, t^3, t^5", "Ci"),
    ("t, t^2, t^4", "Cs"),
    ("t, t^2", "C2v"),
    ("t, 2/t + t", "D2h"),
    (CRUNODE, "C2v"),
    ("3t/(1 + t^3), 3t^2/(1 + t^3)", "C2v"),
    ("(t^3 + t)/(t^4 + 3t^2 + 1), (t^3 - t)/(t^4 + 3t^2 + 1), (t^4 - 1)/(t^4 + 3t^2 + 1)", "D2"),
    ("cos(t), sin(t), cos(2t)", "D2d"),
    ("2cos(t), sin(t), sin(2t)", "D2"),
    ("2cos(t) + cos(2t), 2sin(t) - sin(2t)", "D3h"),
    ("sin(t) + 2sin(2t), cos(t) - 2cos(2t), sin(3t)", "D3"),
    ("cos(t), sin(2t)", "D2h"),
    (CRUCIFORM, "D4h"),
];

fn integer(value: i64) -> Constant {
    Constant::integer(value)
}

fn turn(angle: &Constant) -> Constant {
    (angle * &Constant::i()).exp().expect("a small angle")
}

/// An irrational number of one of several kinds, and a point of the unit circle in its field.
fn irrational(kind: usize) -> (Constant, Constant) {
    let by_tangent = |value: Constant| {
        let half = &integer(1) + &(&value * &Constant::i());
        let turn = half.over(&half.conjugate()).expect("1 + ix is not 0");
        (value, turn)
    };
    match kind {
        0 => (integer(2).root(2), turn(&Constant::pi().scale(1, 4))),
        1 => by_tangent(integer(2).root(3)),
        2 => (turn(&Constant::pi().scale(1, 5)).real(), turn(&Constant::pi().scale(2, 5))),
        3 => (Constant::pi(), turn(&Constant::pi().scale(1, 3))),
        _ => (Constant::free("a", BigRational::new(17.into(), 10.into())), turn(&integer(1))),
    }
}

fn coordinates(text: &str) -> [ConstantFunction; 3] {
    rational(text).coordinates().each_ref().map(ConstantFunction::from)
}

/// The same curve after a change of parameter, two turns and a shift.
fn hidden(text: &str, kind: usize, [a, b, c]: [i64; 3]) -> [ConstantFunction; 3] {
    let (value, turn) = irrational(kind);
    let mobius = [integer(a), &value + &integer(b), integer(c), integer(1)];
    let [x, y, z] = coordinates(text).map(|coordinate| {
        let [num, den] = coordinate.forms().map(|form| form.compose(&mobius).into());
        ConstantFunction::from_coprime(num, den)
    });
    let turned = |x: &ConstantFunction, y: &ConstantFunction, turn: &Constant| {
        let [cos, sin] = [turn.real(), turn.imaginary()].map(ConstantFunction::from);
        (&(x * &cos) - &(y * &sin), &(x * &sin) + &(y * &cos))
    };
    let (x, y) = turned(&x, &y, &turn);
    let (y, z) = turned(&y, &z, &(&integer(3) + &Constant::i().scale(4, 1)).scale(1, 5));
    [&x + &value.into(), y, z]
}

fn analysis(coordinates: [ConstantFunction; 3]) -> Analysis {
    analyze(&Curve::over_constants(coordinates, Substitution::None), None)
}

fn kinds(analysis: &Analysis) -> Vec<(crate::Kind, usize)> {
    let mut all: Vec<_> = analysis.symmetries().iter().map(|s| (s.kind(), s.order())).collect();
    all.sort();
    all
}

#[test]
fn every_planted_group_is_found_behind_a_square_root() {
    for (text, group) in PLANTED {
        let (plain, moved) = (analysis_of(text), analysis(hidden(text, 0, [1, 0, 1])));
        assert_symmetries(&plain, group);
        assert_symmetries(&moved, group);
        assert_eq!(kinds(&moved), kinds(&plain), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_hidden_copy_has_the_group_and_is_congruent(
        (text, group) in prop::sample::select(&PLANTED[..]),
        kind in 0..5usize,
        change in [1..3i64, -2..3i64, -1..2i64],
    ) {
        let (plain, moved) = (analysis_of(text), analysis(hidden(text, kind, change)));
        assert_symmetries(&moved, group);
        let Comparison::Alike(alike) = compare(&plain, &moved) else { panic!("{text} differs") };
        prop_assert_eq!(alike.relation(), Relation::Congruent);
        prop_assert_eq!(alike.maps().len(), plain.symmetries().len());
        alike.maps().iter().for_each(|map| assert_map([&plain, &moved], map));
    }

    #[test]
    fn a_tiny_irrational_disturbance_breaks_the_group(
        (text, _) in prop::sample::select(&PLANTED[2..]),
        kind in 0..4usize,
    ) {
        let tiny = ConstantFunction::from(&irrational(kind).0 * &integer(10).pow(-30));
        let bumps = coordinates("1/(t^2 + t + 2), t/(t^2 + t + 2), 1/(t + 3)");
        let plain = hidden(text, 0, [1, 0, 0]);
        let moved = analysis(from_fn(|axis| &plain[axis] + &(&bumps[axis] * &tiny)));
        prop_assert_eq!(moved.group().unwrap().order(), 1);
    }
}

#[test]
fn affine_and_projective_groups_are_those_of_the_plain_curve() {
    let others = [
        "t^2 + 1, t^3 + t",
        "t, t^3, t^4",
        "1/(1 + t^2), t/(1 + t^2), t",
        "t, t^4, t^7 + t^10",
        "t, 3",
        "1, 2",
    ];
    for text in
        PLANTED.iter().map(|(text, _)| *text).filter(|&text| text != CRUCIFORM).chain(others)
    {
        let (plain, moved) = (analysis_of(text), analysis(hidden(text, 0, [1, 0, 1])));
        for geometry in [Geometry::Affine, Geometry::Projective] {
            assert_eq!(
                moved.projective_group(geometry),
                plain.projective_group(geometry),
                "{text}"
            );
            let Comparison::Equivalent(found) = compare_in(&plain, &moved, geometry) else {
                panic!("{text} differs")
            };
            assert_eq!(
                found.maps().len(),
                plain.projective_group(geometry).order().unwrap_or(1),
                "{text}"
            );
        }
    }
}

#[test]
fn an_octahedron_of_special_points_is_taken_apart_or_refused() {
    let scaled = analysis_of("pi/cos(t), 1/sin(t)");
    assert_eq!(scaled.projective_group(Geometry::Projective).to_string(), "Dih4");
    let moved = analysis(hidden(CRUCIFORM, 0, [1, 0, 1]));
    let error =
        crate::decided(|| moved.projective_group(Geometry::Projective).clone()).unwrap_err();
    assert!(error.to_string().contains("Platonic"), "{error}");
}

#[test]
fn points_lines_and_circles_are_matched_by_one_direct_map() {
    for (text, other, scale) in [
        ("1, 2", "0, 0, 5", 1.0),
        ("t, 2t", "1/t, 3", 1.0),
        ("cos(t), sin(t)", "0, 2cos(t), 2sin(t)", 2.0),
    ] {
        let (first, second) = (analysis(hidden(text, 0, [2, 1, 1])), analysis_of(other));
        let Comparison::Alike(alike) = compare(&first, &second) else { panic!("{text} differs") };
        let [map] = alike.maps() else { panic!("{text} has one map") };
        assert!(alike.infinitely_many() && map.similarity.det == 1);
        assert_eq!(map.similarity.scale.approx(), scale);
        assert_map([&first, &second], map);
    }
}

#[test]
fn an_improper_input_is_made_proper_and_its_coverage_is_decided() {
    let t = ConstantFunction::variable_power;
    let root = ConstantFunction::from(integer(2).root(2));
    let cases = [
        (&t(2) + &(&root * &t(1)), 2, false),
        (&t(1) - &(&root * &t(-1)), 2, true),
        (&t(3) + &(&root * &t(1)), 3, true),
    ];
    for (inner, index, is_whole) in cases {
        let found = analysis([inner.clone(), inner.pow(2), inner.pow(3)]);
        assert_eq!((found.tracing_index(), found.traces_whole_curve()), (index, is_whole));
        assert_symmetries(&found, "C2");
    }
}

#[test]
fn a_piece_keeps_the_symmetries_that_swap_its_ends() {
    let (pi, root) = (|above, below| Some(Constant::pi().scale(above, below)), integer(2).root(2));
    let whole = |value| Some(integer(value));
    let cases = [
        ("t, t^2", [Some(-&root), Some(root.clone())], Some("C2v")),
        ("t, t^2", [whole(-1), Some(&integer(1) + &integer(10).pow(-90))], Some("Cs")),
        ("t, t^2", [whole(0), None], Some("Cs")),
        ("t, t^3", [whole(-1), whole(1)], Some("C2h")),
        ("t, t^2, t^3", [None, None], Some("C2")),
        ("cos(t), sin(t), cos(5t)", [whole(0), pi(2, 1)], Some("D5d")),
        ("cos(t), sin(t), cos(5t)", [whole(0), pi(2, 5)], Some("Cs")),
        ("cos(t), sin(t), cos(5t)", [whole(0), pi(1, 5)], Some("C2")),
        ("cos(t), sin(t), cos(5t)", [whole(0), whole(1)], Some("C1")),
        ("cos(t), sin(t), cos(5t)", [whole(-1), whole(1)], Some("Cs")),
        ("cosh(t), sinh(t)", [whole(-2), whole(2)], Some("C2v")),
        ("cos(t), cos(2t)", [whole(0), pi(2, 1)], Some("C2v")),
        ("cos(t), cos(2t)", [whole(-1), whole(2)], Some("Cs")),
        ("t^2 - 1, (t^2 - 1)^3", [whole(-1), Some(root)], Some("C2h")),
        ("cos(t), sin(t)", [whole(0), whole(1)], Some("C2v")),
        ("cos(t), sin(t)", [whole(0), whole(7)], None),
    ];
    for (text, ends, group) in cases {
        let found = analysis_of(text).arc(&Piece { ends: ends.clone() });
        assert_eq!(
            found.map(|piece| piece.group.to_string()).as_deref(),
            group,
            "{text} on {ends:?}"
        );
    }
}
