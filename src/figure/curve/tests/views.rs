use super::elements::Locus;
use super::*;
use crate::answer::{Geometry, Options};
use crate::library::Entry;

/// The curve alone, seen from above.
fn from_above(text: &str) -> Drawing {
    model(text).draw(&Camera::looking_from(DVec3::Z, DVec3::Y), Elements::None.into(), &FIT)
}

#[test]
fn the_trefoil_shows_three_gaps_and_a_true_node_none() {
    let trefoil = model(TREFOIL);
    let knot = trefoil.draw(&trefoil.home(), Elements::None.into(), &FIT);
    // A closed strand is also cut where it starts.
    assert_eq!(knot.strokes_of(Role::Curve).count(), 3 + 1);
    assert_eq!(from_above("t^2 - 1, t^3 - t, t^4/3").strokes_of(Role::Curve).count(), 1);
}

#[test]
fn the_lower_strand_has_the_gap() {
    // At the crossing, the strand with t = 1 is on top and rises to the right.
    let drawing = from_above("t^2 - 1, t^3 - t, t");
    let [first, second] = drawing.strokes.as_slice() else { panic!("one gap") };
    let across = second.points[0] - first.points[first.points.len() - 1];
    assert!(across.x * across.y > 0.0 && second.points[0].z > 0.5, "{across}");
}

#[test]
fn elements_are_those_of_the_group() {
    let summary = |text: &str| {
        let model = model(text);
        let drawing = model.draw(&model.home(), Scene::default(), &FIT);
        let folds = drawing.markers.iter().filter_map(|marker| match marker.shape {
            MarkerShape::Fold(order) => Some(order),
            _ => None,
        });
        let mirrors = drawing.strokes_of(Role::Mirror).count();
        (Vec::from_iter(folds), drawing.faces.len(), mirrors, drawing.shows(Role::Centre))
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
    let [first, second] = texts.map(Answer::of_text);
    let alike = Comparison::of(&first, &second).unwrap();
    assert!(!alike.maps().is_empty());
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
fn a_coordinate_that_would_be_a_sliver_gets_a_scale_of_its_own() {
    let model = model("(t^3 - 3t, t^4 - 4t^2, t^5 - 10t); t = -2.2 .. 2.2");
    let size = DVec2::new(300.0, 200.0);
    for which in Projection::ALL {
        let strokes = model.project(which, size, DVec2::splat(40.0)).drawing.strokes;
        let [low, high] = bounds(strokes.into_iter().flat_map(|stroke| stroke.points));
        assert!(((high - low).truncate() / size).min_element() > 0.5, "{which:?}");
    }
}

#[test]
fn no_projection_flattens_a_plane_curve() {
    assert_eq!(model("t, t^2").projections(), [Projection::Xy]);
    assert_eq!(model("t, t, t^2").projections(), [Projection::Xz, Projection::Yz]);
    assert_eq!(model(CRUNODE).projections(), Projection::ALL);
}

#[test]
fn the_trefoil_is_seen_balanced_and_its_axis_reaches_past_it() {
    let model = model(TREFOIL);
    let drawing = model.draw(&model.home(), Elements::Of(1).into(), &CanvasFit { gap: 0.0, ..FIT });
    let [curve, axis] = [Role::Curve, Role::Axis].map(|role| flat(&drawing, role));
    let [low, high] = bounds(curve.iter().flatten().copied());
    for point in curve.iter().flatten() {
        assert!(gap(&curve, point.with_y(low.y + high.y - point.y)) < 0.2, "{point}");
    }
    let [top, bottom] = bounds(axis.iter().flatten().copied());
    assert!(top.y < low.y && bottom.y > high.y, "{top} {bottom}");
    assert!(axis[0].iter().all(|point| (point.x - axis[0][0].x).abs() < 1e-6), "it leans");
}

#[test]
fn a_circle_beyond_doubles_has_its_centre_in_the_middle() {
    let model = model("10^60 + cos(t), sin(t)");
    let distances = || points(&model).map(|point| point.distance(model.elements.fixed_point));
    assert!(distances().all(|distance| (distance - 1.0).abs() < 1e-6));
}

#[test]
fn a_projective_group_shows_the_elements_of_its_isometries() {
    let options = Options { geometry: Geometry::Projective, t0: None };
    let answer = Answer::of(&Entry::from_formula("t^2 + 1, t^3 + t"), options).unwrap();
    let model = CurveModel::of(&answer);
    let [Locus::MirrorLine { direction }] = model.elements.select(Elements::All) else {
        panic!("one mirror line")
    };
    assert!(direction.abs().abs_diff_eq(DVec3::X, 1e-12), "{direction}");
    for map in &model.maps {
        let DVec3 { x, y, .. } = map.apply(DVec3::new(5.0, 10.0, 0.0));
        assert!((y * y - x * x * (x - 1.0)).abs() < 1e-6, "{map:?}");
    }
}
