use glam::DVec2;

use super::*;
use crate::figure::draw::{Drawing, MarkerShape, distance_to_segment, length};
use crate::formula::read_bivariate;
use crate::symm::{Progress, mobius_factors};

const SIZE: DVec2 = DVec2::splat(400.0);
const OTHER: Role = Role::Other(Sign::Plus);

fn of_polynomial(text: &str) -> ZeroSet {
    let g = read_bivariate(text).unwrap();
    ZeroSet::of_polynomial(&g, &mobius_factors(&g, None).unwrap())
}

fn of_curve(text: &str) -> ZeroSet {
    ZeroSet::complete(&Answer::of_text(text)).unwrap().unwrap()
}

fn draw(set: &ZeroSet, window: Window, signs: Signs) -> Drawing {
    draw_selected(set, window, signs, None)
}

fn draw_selected(set: &ZeroSet, window: Window, signs: Signs, selected: Option<usize>) -> Drawing {
    let view = ZeroSetView { contours: &set.trace(&window, 200), window: &window, signs, selected };
    set.draw(view, SIZE, DVec2::splat(40.0), &|text| 8.0 * text.chars().count() as f64).drawing
}

/// The (t, s) of each vertex and of the middle of each chord.
fn points(drawing: &Drawing, window: Window, role: Role) -> Vec<DVec2> {
    let chords = drawing.strokes_of(role).flat_map(|stroke| stroke.points.array_windows());
    let places = chords.flat_map(|&[a, b]| [a, a.midpoint(b)]);
    places
        .map(|p| DVec2::new(window.value(0, p.x / SIZE.x), window.value(1, 1.0 - p.y / SIZE.y)))
        .collect()
}

fn passes(drawing: &Drawing, window: Window, role: Role, point: DVec2) -> bool {
    let mut chords = drawing.strokes_of(role).flat_map(|stroke| stroke.points.array_windows());
    chords.any(|&[a, b]| distance_to_segment(window.place(point, SIZE), a, b) < 1.0)
}

fn marks(drawing: &Drawing, shape: MarkerShape) -> usize {
    drawing.markers.iter().filter(|marker| marker.shape == shape).count()
}

#[test]
fn the_papers_first_figure_has_four_roots_on_four_hyperbolas() {
    let set = of_polynomial("3s^4t^4 - 6s^4t^3 + 3s^4t^2 - 6s^2t^4 - s^2t^2 + 2s^2t - s^2 + 2t^2");
    let drawing = draw(&set, set.home(), Signs::Both);
    let heights =
        drawing.markers.iter().map(|marker| set.home().value(1, 1.0 - marker.at.y / SIZE.y));
    let mut squares: Vec<f64> = heights.map(|s| s * s).collect();
    squares.sort_by(f64::total_cmp);
    assert_eq!(squares.len(), 4);
    assert!(
        squares.iter().zip([1.0 / 12.0, 1.0 / 12.0, 8.0, 8.0]).all(|(a, b)| (a - b).abs() < 1e-9)
    );
    assert_eq!(drawing.strokes.iter().filter(|stroke| stroke.branch.is_some()).count(), 8);
    assert!(!drawing.shows(OTHER));
}

#[test]
fn other_branches_are_whole_where_mobius_branches_cross_them() {
    let set = of_polynomial("(t^2 + s^2 - 9)(t s - 1)(t - s)");
    let window = Window::around([0.0; 2], 4.0);
    let drawing = draw(&set, window, Signs::Both);
    assert!(
        points(&drawing, window, OTHER).iter().all(|point| (point.length() - 3.0).abs() < 0.01)
    );
    let circle: Vec<_> = drawing.strokes_of(OTHER).collect();
    assert_eq!(circle.len(), 1);
    assert!((length(&circle[0].points) / (std::f64::consts::TAU * 150.0) - 1.0).abs() < 1e-3);
    assert_eq!((marks(&drawing, MarkerShape::Dot), marks(&drawing, MarkerShape::Ring)), (2, 2));
}

#[test]
fn no_line_is_drawn_along_an_asymptote() {
    let set = of_polynomial("(t s - s - 1)(s (t^2 - 9) - 1)");
    for window in [Window::around([0.5, 0.0], 5.0), Window::WHOLE] {
        let drawing = draw(&set, window, Signs::Both);
        let (linear, quadratic): (fn(f64) -> f64, _) = (|t| t - 1.0, |t| t * t - 9.0);
        let branches = [(Role::Accepted(Sign::Plus), linear), (OTHER, quadratic)];
        for (role, denominator) in branches {
            let points = points(&drawing, window, role);
            assert!(points.len() > 40);
            let mut clear_of_zero =
                points.iter().filter(|p| p.y.abs() > 0.05 && p.abs().max_element() < 20.0);
            assert!(
                clear_of_zero.all(|p| (p.y.recip().atan() - denominator(p.x).atan()).abs() < 0.05)
            );
        }
    }
}

#[test]
fn coefficients_may_overflow_and_cancel() {
    // In doubles the first is not finite, and the second is noise near (1, 1).
    let huge = of_polynomial("10^500 (t^2 + s^2 - 9) + t");
    let window = Window::around([0.0; 2], 4.0);
    assert!(passes(&draw(&huge, window, Signs::Both), window, OTHER, DVec2::new(1.8, -2.4)));
    let tight = of_polynomial("10^40 ((t - 1)^8 + (s - 1)^8) - 1");
    let window = Window::around([1.0; 2], 2e-5);
    let points = points(&draw(&tight, window, Signs::Both), window, OTHER);
    assert!(points.len() > 20);
    assert!(points.iter().all(|&p| (((p - 1.0) * 1e5).powf(8.0).element_sum() - 1.0).abs() < 0.05));
}

#[test]
fn branches_closer_than_the_grid_are_both_found() {
    let set = of_polynomial("10^6 (t - 1)^2 (s^2 + 1) - 1");
    let drawing = draw(&set, Window::around([0.0; 2], 3.0), Signs::Both);
    let ink: f64 = drawing.strokes_of(OTHER).map(|s| length(&s.points)).sum();
    assert!((ink - 2.0 * SIZE.y).abs() < 2.0, "{ink}");
}

#[test]
fn each_sign_has_its_own_branches() {
    let set = of_curve("t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)");
    let window = set.home();
    let direct = draw(&set, window, Signs::Plus);
    assert!(passes(&direct, window, Role::Accepted(Sign::Plus), DVec2::new(1.5, -1.5)));
    assert!(!direct.shows(Role::Accepted(Sign::Minus)));
    let opposite = points(&draw(&set, window, Signs::Minus), window, Role::Accepted(Sign::Minus));
    assert!(opposite.len() > 40 && opposite.iter().all(|p| ((p.x * p.y).abs() - 1.0).abs() < 0.01));
}

#[test]
fn a_map_that_fails_the_speed_check_is_drawn_as_rejected() {
    let set = of_curve(
        "15t^7 + 35t^6 - 210t^4 - 420t^3 - 420t^2, 35t^6 + 126t^5 + 210t^4 - 420t^2 - 840t, \
         15t^7 + 35t^6 + 42t^5 + 140t^3 + 420t^2 + 840t",
    );
    let drawing = draw(&set, set.home(), Signs::Plus);
    assert!(passes(&drawing, set.home(), Role::Rejected(Sign::Plus), DVec2::new(1.0, -1.0)));
    assert_eq!((marks(&drawing, MarkerShape::Dot), marks(&drawing, MarkerShape::Cross)), (1, 1));
}

#[test]
fn the_other_branches_of_a_plane_curve_join_points_of_equal_curvature() {
    let set = of_curve("t, t^3");
    let window = Window::around([0.0; 2], 1.5);
    let curvature = |t: f64| 6.0 * t.abs() / (1.0 + 9.0 * t.powi(4)).powf(1.5);
    let points = points(&draw(&set, window, Signs::Plus), window, OTHER);
    assert!(points.len() > 40);
    // The curvature changes by up to 6 a unit, so this is less than a pixel.
    assert!(points.iter().all(|p| (curvature(p.x) - curvature(p.y)).abs() < 0.03));
}

#[test]
fn the_window_on_all_parameters_stays_within_its_square() {
    let mut window = Window::WHOLE;
    window.zoom_by(4.0);
    window.pan_by(100.0 * DVec2::X);
    assert_eq!((window.centre, window.radius), ([0.75, 0.0], 0.25));
    assert!(
        window.ruler("t", 0, 0.1).ticks.iter().any(|tick| tick.text == "∞" && tick.position == 1.0)
    );
    window.zoom_by(1e-9);
    assert_eq!(window, Window::WHOLE);
}

#[test]
fn the_selected_symmetry_stands_out_on_its_own_branch() {
    // A plane curve has two symmetries on each branch, and a big group no room for all captions.
    for text in ["cos(t), sin(t), cos(2t)", "t, 1/t", "cos(t), sin(t), cos(7t)"] {
        let (answer, set) = (Answer::of_text(text), of_curve(text));
        for (index, map) in answer.maps().iter().enumerate().step_by(3) {
            let drawing = draw_selected(&set, Window::WHOLE, Signs::Both, Some(index));
            let on_graph = DVec2::new(0.37, RoundedMobius::new(map.mobius().unwrap()).at(0.37));
            assert!(passes(&drawing, Window::WHOLE, Role::Selected, on_graph), "{text}: {index}");
            let selected = drawing.strokes_of(Role::Selected);
            assert!(selected.map(|arc| arc.branch).all(|b| b == Some(drawing.captions[0].branch)));
        }
    }
}

#[test]
fn no_branch_is_judged_before_the_steps_have_judged_it() {
    let answer = Answer::of_text("t, t^2, t^3");
    let mut seen = Vec::new();
    let mut look = |steps: &Steps| {
        let set = ZeroSet::of(&answer, steps).unwrap();
        let drawing = draw_selected(&set, set.home(), Signs::Plus, Some(1));
        seen.extend(drawing.strokes.last().map(|stroke| stroke.role));
        assert!(!drawing.shows(OTHER));
    };
    let mut observer = |progress: Progress| {
        if let Progress::Finished(_, steps) = progress {
            look(steps);
        }
    };
    answer.trace(&mut observer).unwrap();
    seen.retain(|&role| role != Role::Abscissa);
    seen.dedup();
    assert_eq!(seen, [Role::Unknown(Sign::Plus), Role::Candidate(Sign::Plus), Role::Selected]);
}
