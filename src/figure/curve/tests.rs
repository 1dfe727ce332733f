use std::f64::consts::{FRAC_PI_2, TAU};

use glam::{DVec2, DVec3};

use super::frame::bounds;
use super::*;
use crate::algebra::Cancel;
use crate::figure::draw::{Drawing, Symbol, distance_to_segment};
use crate::library::read_curve;
use crate::symm::{Comparison, compare};

const TREFOIL: &str = "sin(t) + 2 sin(2t), cos(t) - 2 cos(2t), -sin(3t)";
const CRUNODE: &str = "t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)";
const FIT: Fit =
    Fit { size: DVec2::splat(600.0), margin: 20.0, gap: 6.0, triad: 0.0, is_steady: false };

fn curve(text: &str) -> Curve {
    read_curve(text).unwrap().curve
}

fn model(text: &str) -> CurveModel {
    let curve = curve(text);
    CurveModel::new(&curve, &analyze(&curve, None), None)
}

fn points(model: &CurveModel) -> impl Iterator<Item = DVec3> {
    model.strands.iter().flat_map(|strand| strand.points.iter().copied())
}

fn chords(model: &CurveModel) -> impl Iterator<Item = [DVec3; 2]> {
    model.strands.iter().flat_map(|strand| strand.points.array_windows().copied())
}

fn distance(model: &CurveModel, point: DVec3) -> f64 {
    chords(model).map(|[a, b]| distance_to_segment(point, a, b)).fold(f64::INFINITY, f64::min)
}

fn count(drawing: &Drawing, role: Role) -> usize {
    drawing.strokes.iter().filter(|stroke| stroke.role == role).count()
}

#[test]
fn a_closed_curve_closes_and_misses_none_of_its_points() {
    let model = model(TREFOIL);
    let [Strand { points, .. }] = model.strands.as_slice() else { panic!("one strand") };
    assert!(points[0].distance(points[points.len() - 1]) < 1e-12);
    for t in (0..500).map(|i| TAU * f64::from(i) / 500.0) {
        let (twice, thrice) = (2.0 * t, 3.0 * t);
        let point =
            DVec3::new(t.sin() + 2.0 * twice.sin(), t.cos() - 2.0 * twice.cos(), -thrice.sin());
        assert!(distance(&model, point) < 2e-4, "at {t}");
    }
}

#[test]
fn samples_lie_on_the_curve_where_doubles_would_cancel() {
    let model = model("cos(t), sin(t), cos(70t)");
    for point in points(&model) {
        assert!((point.truncate().length() - 1.0).abs() < 1e-9);
        assert!((point.z - (70.0 * point.y.atan2(point.x)).cos()).abs() < 1e-7, "{point}");
    }
    assert_eq!(chords(&model).filter(|[a, b]| (a.z < 0.0) != (b.z < 0.0)).count(), 140);
}

#[test]
fn a_curve_of_degree_500_is_drawn_whole() {
    let model = model("2t/(1 + t^2), (1 - t^500)/(1 + t^500)");
    for t in [-3.0, -1.004, -1.0, 0.2, 0.997, 1.001, 1.01f64] {
        let point = DVec3::new(2.0 * t / (1.0 + t * t), -(250.0 * t.abs().ln()).tanh(), 0.0);
        assert!(distance(&model, point) < 1e-4, "at {t}");
    }
}

#[test]
fn no_chord_crosses_a_pole() {
    let hyperbola = model("t, 1/t");
    assert_eq!(hyperbola.strands.len(), 2);
    for [a, b] in chords(&hyperbola) {
        let middle = a.midpoint(b);
        let is_in_sight = middle.length() < hyperbola.frame.reach();
        assert!(a.x * b.x > 0.0, "{a} {b}");
        assert!(!is_in_sight || (middle.x * middle.y - 1.0).abs() < 0.05, "{a} {b}");
    }
    // This pole is too weak for any even sampling to notice.
    let faint = model("t, t^2 + 1/(10^9 (t^2 - 2))");
    assert!(chords(&faint).all(|[a, b]| (a.x * a.x < 2.0) == (b.x * b.x < 2.0)));
    assert_eq!(faint.strands.len(), 3);
}

#[test]
fn a_strand_runs_on_through_the_parameter_infinity() {
    assert_eq!(model("3t/(1 + t^3), 3t^2/(1 + t^3)").strands.len(), 1);
}

#[test]
fn a_narrow_spike_is_found() {
    let model = model("2t/(1 + t^2), (1 - t^2)/(1 + t^2), 1/(1 + 10^14 (t - 0.37)^2)");
    assert!((bounds(points(&model))[1].z - 1.0).abs() < 1e-3);
}

#[test]
fn size_place_and_parameter_may_be_beyond_doubles() {
    let aspect = |model: &CurveModel| {
        let [low, high] = bounds(points(model));
        (high - low).normalize()
    };
    let plain = model(CRUNODE);
    let changes = [
        CRUNODE.replace("/(", "*10^400/("),
        CRUNODE.replace("/(", "/10^400/("),
        CRUNODE.replace("1),", "1) + 10^40,"),
        CRUNODE.replace('t', "(t - 10^30)"),
        CRUNODE.replace('t', "(10^25 t)"),
    ];
    for text in changes {
        let model = model(&text);
        assert!(aspect(&model).abs_diff_eq(aspect(&plain), 1e-3), "{text}");
        let offset =
            |model: &CurveModel| (model.skeleton.hub - model.frame.centre) / model.frame.radius;
        assert!(offset(&model).abs_diff_eq(offset(&plain), 1e-3), "{text}");
    }
}

#[test]
fn an_unbounded_curve_is_framed_on_its_bends() {
    for scale in [1.0, 1e6] {
        let frame = model(&format!("{scale} (t^2 - 1) + 50, {scale} (t^3 - t)")).frame;
        let node = DVec3::new(50.0, 0.0, 0.0);
        for point in [node, node - scale * DVec3::X] {
            assert!(frame.centre.distance(point) < frame.radius, "{frame:?}");
        }
        assert!(frame.radius < 4.0 * scale, "{frame:?}");
    }
}

#[test]
fn a_branch_that_hardly_turns_is_in_the_frame() {
    let strands = model("t, t^2 + 1/t").framed(1.0);
    assert_eq!(
        strands.iter().map(|strand| strand.points[0].x > 0.0).collect::<Vec<_>>(),
        [false, true]
    );
}

#[test]
fn a_range_is_in_the_users_parameter() {
    let arc = |text: &str, range| {
        let curve = curve(text);
        bounds(points(&CurveModel::new(&curve, &analyze(&curve, None), Some(range))))
    };
    let close = |[low, high]: [DVec3; 2], expected: [[f64; 2]; 2]| {
        low.truncate().abs_diff_eq(expected[0].into(), 1e-4)
            && high.truncate().abs_diff_eq(expected[1].into(), 1e-4)
    };
    assert!(close(arc("t^2, t^4", [-1.0, 2.0]), [[0.0, 0.0], [4.0, 16.0]]));
    assert!(close(arc("cos(t), sin(t)", [FRAC_PI_2, 3.0 * FRAC_PI_2]), [[-1.0, -1.0], [0.0, 1.0]]));
    assert!(close(arc("cos(t), sin(t)", [0.0, TAU]), [[-1.0, -1.0], [1.0, 1.0]]));
    assert!(close(arc("cosh(t), sinh(t)", [0.0, 1.0]), [[1.0, 0.0], [1f64.cosh(), 1f64.sinh()]]));
}

#[test]
fn the_trefoil_shows_three_gaps_and_a_true_node_none() {
    let trefoil = model(TREFOIL);
    let knot = trefoil.draw(&trefoil.home(), Elements::None, &FIT);
    // A closed strand is also cut where it starts.
    assert_eq!(count(&knot, Role::Curve), 3 + 1);
    let nodal = model("t^2 - 1, t^3 - t, t^4/3");
    assert_eq!(
        count(
            &nodal.draw(&Camera::looking_from(DVec3::Z, DVec3::Y), Elements::None, &FIT),
            Role::Curve
        ),
        1
    );
}

#[test]
fn the_lower_strand_has_the_gap() {
    // At the crossing, the strand with t = 1 is on top and rises to the right.
    let model = model("t^2 - 1, t^3 - t, t");
    let drawing = model.draw(&Camera::looking_from(DVec3::Z, DVec3::Y), Elements::None, &FIT);
    let [first, second] = drawing.strokes.as_slice() else { panic!("one gap") };
    let across = second.points[0] - first.points[first.points.len() - 1];
    assert!(across.x * across.y > 0.0 && second.points[0].z > 0.5, "{across}");
}

#[test]
fn elements_are_those_of_the_group() {
    let summary = |text: &str| {
        let model = model(text);
        let drawing = model.draw(&model.home(), Elements::All, &FIT);
        let folds = drawing.markers.iter().filter_map(|marker| match marker.symbol {
            Symbol::Fold(order) => Some(order),
            _ => None,
        });
        (
            folds.collect::<Vec<_>>(),
            drawing.faces.len(),
            count(&drawing, Role::Mirror),
            drawing.shows(Role::Centre),
        )
    };
    assert_eq!(summary(CRUNODE), (vec![2], 2, 2, false));
    assert_eq!(summary(TREFOIL), (vec![3, 2, 2, 2], 0, 0, false));
    assert_eq!(summary("t, t^3, t^5"), (vec![], 0, 0, true));
    assert_eq!(summary("cos(t)^3, sin(t)^3"), (vec![4], 0, 4, true));
}

#[test]
fn a_big_group_says_what_it_leaves_out() {
    let note = model("cos(t), sin(t), cos(15t)").note(Elements::All);
    assert_eq!(note.as_deref(), Some("3 of 16 axes drawn; 2 of 15 mirror planes drawn"));
}

#[test]
fn a_tilted_plane_curve_is_seen_face_on() {
    let model = model("cos(t), 2 sin(t), cos(t) + sin(t)");
    let normal = DVec3::new(-1.0, -0.5, 1.0).normalize();
    assert!((model.home().rotation() * normal).abs_diff_eq(DVec3::Z, 1e-7));
}

#[test]
fn the_projections_share_one_scale() {
    let model = model("cos(t), 2 sin(t), 4 cos(2t)");
    let [xy, xz, yz] = Projection::ALL.map(|which| {
        let chart = model.project(which, DVec2::new(300.0, 200.0), DVec2::splat(40.0));
        let [low, high] =
            bounds(chart.drawing.strokes.into_iter().flat_map(|stroke| stroke.points));
        (high - low).truncate()
    });
    let unit = xy.x / 2.0;
    for (seen, expected) in [(xy, [2.0, 4.0]), (xz, [2.0, 8.0]), (yz, [4.0, 8.0])] {
        assert!((seen / unit).abs_diff_eq(expected.into(), 0.02), "{seen}");
    }
}

#[test]
fn a_map_carries_the_first_curve_onto_the_second() {
    let texts = ["cos(t), 2 sin(t), cos(2t)", "3 cos(2t) + 1, 3 cos(t), 6 sin(t) - 2"];
    let [first, second] = texts.map(|text| analyze(&curve(text), None));
    let Comparison::Alike(alike) = compare(&first, &second) else { panic!("they are similar") };
    let [first, second] = texts.map(model);
    for map in alike.maps() {
        let pair = CurveModel::pair(&first, &second, Some(map));
        assert_eq!(pair.note(Elements::All).unwrap(), "the first curve is carried onto the second");
        assert!(
            pair.strands[0].points.iter().step_by(20).all(|&point| distance(&second, point) < 1e-3)
        );
    }
}

#[test]
fn sampling_can_be_cancelled() {
    let (trefoil, cancel) = (curve(TREFOIL), Cancel::new());
    let analysis = analyze(&trefoil, None);
    cancel.cancel();
    assert!(cancel.run(|| CurveModel::new(&trefoil, &analysis, None)).is_err());
}

#[test]
fn a_shadow_is_whole_where_the_third_coordinate_runs_off() {
    // Both lie over the unit circle; the second passes 2^400 on its way out.
    for z in ["1/t", "1/t^30"] {
        let model = model(&format!("(1 - t^2)/(1 + t^2), 2t/(1 + t^2), {z}"));
        let shadows = chords(&model).map(|ends| ends.map(DVec3::truncate));
        assert!(points(&model).all(|point| (point.truncate().length() - 1.0).abs() < 1e-9));
        assert!((shadows.map(|[a, b]| a.distance(b)).sum::<f64>() - TAU).abs() < 1e-3, "{z}");
    }
}
