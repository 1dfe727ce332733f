use super::*;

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
        let offset = |model: &CurveModel| {
            (model.elements.fixed_point - model.frame.centre) / model.frame.radius
        };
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
    let strands = model("t, t^2 + 1/t").framed;
    assert_eq!(
        strands.iter().map(|strand| strand.points[0].x > 0.0).collect::<Vec<_>>(),
        [false, true]
    );
}

#[test]
fn a_range_is_in_the_users_parameter() {
    let arc = |text: &str, range: &str| bounds(points(&model(&format!("({text}); t = {range}"))));
    let close = |[low, high]: [DVec3; 2], expected: [[f64; 2]; 2]| {
        low.truncate().abs_diff_eq(expected[0].into(), 1e-4)
            && high.truncate().abs_diff_eq(expected[1].into(), 1e-4)
    };
    assert!(close(arc("t^2, t^4", "-1 .. 2"), [[0.0, 0.0], [4.0, 16.0]]));
    assert!(close(arc("cos(t), sin(t)", "pi/2 .. 3pi/2"), [[-1.0, -1.0], [0.0, 1.0]]));
    assert!(close(arc("cos(t), sin(t)", "0 .. 2pi"), [[-1.0, -1.0], [1.0, 1.0]]));
    assert!(close(arc("cosh(t), sinh(t)", "0 .. 1"), [[1.0, 0.0], [1f64.cosh(), 1f64.sinh()]]));
}

#[test]
fn sampling_can_be_cancelled() {
    let (trefoil, cancel) = (Answer::of_text(TREFOIL), Cancel::new());
    assert_eq!(trefoil.maps().len(), 6);
    cancel.cancel();
    assert!(cancel.run(|| CurveModel::of(&trefoil)).is_err());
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
