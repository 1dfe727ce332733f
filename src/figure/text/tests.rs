use std::collections::BTreeSet;

use super::*;
use crate::answer::Answer;
use crate::figure::{Contours, Role, Signs, Window};

fn zero_set(text: &str) -> Option<ZeroSet> {
    ZeroSet::complete(&Answer::of_text(text)).unwrap()
}

fn view<'a>(contours: &'a Contours, window: &'a Window) -> ZeroSetView<'a> {
    ZeroSetView { contours, window, signs: Signs::Both, selected: None }
}

fn figures(text: &str) -> impl Fn(Screen) -> [Grid; 3] + use<> {
    let model = CurveModel::of(&Answer::of_text(text));
    // A point, a line or a circle has no zero set, so any other stands in.
    let set = zero_set(text).or_else(|| zero_set("t, t^2")).unwrap();
    let contours = set.trace(&Window::WHOLE, 100);
    move |screen| {
        [
            screen.curve(&model, &model.home(), Scene::default()),
            screen.projection(&model, Projection::Xy),
            screen.zero_set(&set, view(&contours, &Window::WHOLE)),
        ]
    }
}

#[test]
fn every_size_is_filled_exactly_and_ascii_is_ascii() {
    for text in ["t, 1/t", "cos(t), sin(t), cos(3t)", "cos(t), sin(t)", "t, t, t", "1, 2, 3"] {
        let draw = figures(text);
        for (columns, rows) in
            [(0, 0), (0, 9), (9, 0), (1, 1), (16, 7), (80, 24), (300, 3), (5, 90)]
        {
            for grid in draw(Screen { columns, rows, charset: Charset::Ascii }) {
                assert_eq!(grid.rows().count(), usize::from(rows));
                assert!(grid.rows().all(|row| row.len() == usize::from(columns)));
                assert!(grid.to_string().is_ascii());
            }
        }
    }
}

#[test]
fn a_circle_is_round_and_unbroken() {
    let [grid, ..] =
        figures("cos(t), sin(t)")(Screen { columns: 35, rows: 12, charset: Charset::Braille });
    let cells = grid
        .rows()
        .zip(0..)
        .flat_map(|(row, y)| row.iter().zip(0..).map(move |(cell, x)| (cell, x, y)));
    let ring: BTreeSet<(i32, i32)> =
        cells.filter(|c| c.0.role == Some(Role::Curve)).map(|c| (c.1, c.2)).collect();
    for &(x, y) in &ring {
        let radius = DVec2::new(2.0 * f64::from(x) - 34.0, 4.0 * f64::from(y) - 22.0).length();
        assert!((radius - 22.0).abs() < 3.0, "({x}, {y})");
        let neighbours = ring.iter().filter(|(a, b)| (a - x).abs().max((b - y).abs()) == 1);
        assert!(neighbours.count() >= 2, "({x}, {y})");
    }
    assert!(ring.len() > 40);
}

#[test]
fn the_key_tells_roles_apart_without_colour() {
    let draw = figures("t, t^3 + t, t^5");
    for charset in [Charset::Braille, Charset::Ascii] {
        let [.., grid] = draw(Screen { columns: 80, rows: 24, charset });
        let meanings: Vec<_> = grid.legend().iter().map(|entry| entry.meaning.as_str()).collect();
        assert_eq!(meanings[..2], ["direct symmetry", "opposite symmetry"]);
        assert!(meanings.contains(&charset.pick("t = t₀ = 2", "t = t0 = 2")), "{meanings:?}");
        let samples: BTreeSet<_> = grid.legend().iter().map(|entry| &entry.sample).collect();
        assert_eq!(samples.len(), meanings.len());
    }
}

#[test]
fn depth_runs_from_near_to_far() {
    let [grid, ..] = figures("cos(t), sin(t), cos(3t)")(Screen {
        columns: 80,
        rows: 24,
        charset: Charset::Braille,
    });
    let depths = || {
        grid.rows().flatten().filter(|cell| cell.role == Some(Role::Curve)).map(|cell| cell.depth)
    };
    assert!(depths().any(|depth| depth < 0.1) && depths().any(|depth| depth > 0.9));
}

#[test]
fn roots_sit_on_their_ticks_and_branches_are_labelled_at_every_height() {
    let set = zero_set("1 + cos(t), sin(t), 2 sin(t/2)").unwrap();
    for rows in (30..=52).step_by(3) {
        let screen = Screen { columns: 150, rows, charset: Charset::Braille };
        let text = screen.zero_set(&set, view(&Contours::default(), &set.home())).to_string();
        let marked = text.lines().filter(|line| line.contains('●'));
        let ticks: Vec<_> =
            marked.filter_map(|line| Some(line.split_once('┤')?.0.trim())).collect();
        assert_eq!(ticks, ["2.0", "0.5", "−0.5", "−2.0"], "{text}");
        assert_eq!(text.matches("v = ").count(), 4, "{text}");
    }
}
