use super::elements::Locus;
use super::*;

/// Between them these have every kind of symmetry, in space and in the plane, bounded or not.
const CURVES: [&str; 6] = [
    TREFOIL,
    CRUNODE,
    "cos(t) + 5, sin(t), cos(3t)",
    "t, t^3, t^5",
    "t, 1/t",
    "cos(t)^3, sin(t)^3",
];

#[test]
fn a_copy_starts_on_the_curve_and_ends_as_its_image() {
    for model in CURVES.map(model) {
        for map in &model.maps {
            let partway = |share| map.partway(share, model.elements.fixed_point).unwrap().matrix;
            assert!(partway(0.0).abs_diff_eq(glam::DMat4::IDENTITY, 1e-9));
            assert!(partway(1.0).abs_diff_eq(map.matrix, 1e-9), "{map:?}");
        }
    }
}

#[test]
fn a_point_and_its_image_run_on_the_curve_while_the_copy_leaves_it() {
    let model = model(TREFOIL);
    assert_eq!([0, 1, 5, 6].map(|index| model.can_play(index)), [false, true, true, false]);
    for phase in [0.3, 0.6] {
        let scene = Scene { elements: Elements::Of(1), phase: Some(phase), fundamental: false };
        let drawing = model.draw(&model.home(), scene, &CanvasFit { gap: 0.0, ..FIT });
        let curve = flat(&drawing, Role::Curve);
        let [point, image] = [Role::Runner, Role::Image]
            .map(|role| drawing.markers.iter().find(|m| m.role == role).unwrap().at.with_z(0.0));
        assert!(gap(&curve, point).max(gap(&curve, image)) < 0.2 && point.distance(image) > 50.0);
        assert!(flat(&drawing, Role::Copy).concat().into_iter().any(|p| gap(&curve, p) > 30.0));
    }
}

#[test]
fn the_images_of_a_fundamental_piece_cover_the_curve_once() {
    for (text, images) in CURVES.into_iter().zip([6.0, 4.0, 12.0, 2.0, 4.0, 8.0]) {
        let model = model(text);
        let [from, to] = model.fundamental.unwrap();
        assert!(((to - from) * images - 1.0).abs() < 1e-9, "{text}");
        let piece = model.circuit.between(from, to);
        let all: Vec<_> =
            model.maps.iter().flat_map(|m| piece.iter().flat_map(|part| m.images(part))).collect();
        for point in (0..50).map(|i| model.circuit.at(f64::from(i) / 50.0).0) {
            assert!(gap(&all, point) < 1e-3 * model.frame.radius, "{text} at {point}");
        }
    }
    assert!(!model("t, t^2 + t^3, t^5").has_fundamental_piece());
}

#[test]
fn the_camera_looks_along_an_axis_and_edge_on_to_a_mirror() {
    let model = model("cos(t), sin(t), cos(2t)");
    assert_eq!(model.camera_along(0), None);
    for index in 1..model.maps.len() {
        let element = model.elements.select(Elements::Of(index))[0];
        let seen = model.camera_along(index).unwrap().rotation() * element.direction();
        let expected = if matches!(element, Locus::Mirror { .. }) { DVec3::X } else { DVec3::Z };
        assert!(seen.abs().abs_diff_eq(expected, 1e-9), "{element:?} is seen as {seen}");
    }
}

#[test]
fn a_piece_shows_its_images_only_where_a_symmetry_leaves_it() {
    let rest = |range: &str| {
        let model = model(&format!("(t, t^2); t = {range}"));
        (model.piece_images(Elements::All).concat(), model.has_fundamental_piece())
    };
    assert_eq!(rest("-2 .. 2"), (Vec::new(), true));
    let (images, has_fundamental_piece) = rest("1 .. 2");
    assert!(!images.is_empty() && !has_fundamental_piece);
    assert!(images.iter().all(|point| point.x < 0.0 && (point.y - point.x * point.x).abs() < 1e-9));
}

#[test]
fn a_measured_curve_is_marked_where_it_departs_most() {
    // The bump near the top of this ellipse is all that spoils its symmetry.
    let text = "(2 cos(t), sin(t) (1 + exp(-200 (t - 1)^2)/25)); t = 0 .. 2pi";
    let answer = Answer::of_text(text).with_tolerance(0.02);
    assert_eq!(answer.headline().to_string(), "≈D2");
    let model = CurveModel::of(&answer);
    let [image, nearest] = model.departure.unwrap();
    let deviation = answer.measurement().unwrap().rung().deviation;
    assert!(distance(&model, nearest) < 1e-3);
    assert!((distance(&model, image) / (4.0 * deviation) - 1.0).abs() < 0.1, "{image}");
    assert!(model.draw(&model.home(), Scene::default(), &FIT).shows(Role::Departure));
    assert!(model.note(Elements::All).unwrap().starts_with('≈'));
}
