//! Splines, samples and formulas that have no exact form.

use glam::{DVec3, dvec3};

use crate::curve::path::{Path, bounds};
use crate::diagnostic::Span;
use crate::formula::{
    AnyCurve, Body, Input, PointKeys, PolygonKind, Recipe, diagnose, one_line, understand,
};

fn path(recipe: &Recipe, text: &str) -> Result<Path, String> {
    match recipe.read_any(text).map_err(|fault| diagnose(text, &fault).render())? {
        AnyCurve::Inexact(path) => Ok(path),
        AnyCurve::Exact(_) => Err("exact".into()),
    }
}

fn outline(text: &str) -> Vec<DVec3> {
    path(&Recipe::of_text(text), text).unwrap().outline(1e-4)
}

#[test]
fn a_formula_without_an_exact_form_is_followed_over_its_range() {
    type Miss = fn(DVec3) -> f64;
    let cases: [(&str, Miss); 5] = [
        ("cos(t), sin(t), t/5, t = 0..11", |p| {
            p.distance(dvec3((5.0 * p.z).cos(), (5.0 * p.z).sin(), p.z))
        }),
        ("w = 1 + t^3; t, sqrt(w), 0 <= t <= 2", |p| p.y - (1.0 + p.x.powi(3)).sqrt()),
        ("t, abs(t) + t^t, t in [1, 2]", |p| p.y - p.x - p.x.powf(p.x)),
        ("r = θ, 0 < θ < 3", |p| p.length() - p.y.atan2(p.x)),
        ("z = exp((1 + i) t), t = 0..3", |p| p.length().ln() - p.y.atan2(p.x)),
    ];
    for (text, miss) in cases {
        let points = outline(text);
        assert!(points.len() > 9 && points.iter().all(|&p| miss(p).abs() < 1e-7), "{text}");
    }
    let exact = "cos(t), sin(2t), t = 0..1";
    assert_eq!(path(&Recipe::of_text(exact), exact).unwrap_err(), "exact");
}

#[test]
fn a_spike_between_the_samples_is_found() {
    for spike in ["exp(-10^14 (t - 0.3)^2)", "sech(10^7 (t - 0.3))", "1/(1 + 10^14 (t - 0.3)^2)"] {
        let [_, high] = bounds(outline(&format!("t, {spike}, sin(t), t = 0..1")));
        assert!((high.y - 1.0).abs() < 1e-3, "{spike}: {high}");
    }
}

#[test]
fn a_pasted_spline_is_read_in_each_spelling() {
    let plain = "degree = 2; points = [(0, 0), (1, 2), (3, 2), (4, 0)]; weights = [1, 0.5, 2, 1]; \
                 knots = [0, 0, 0, 1, 3, 3, 3]";
    for text in [
        "from geomdl import NURBS\ncrv = NURBS.Curve()\ncrv.degree = 2\n\
         crv.ctrlpts = [[0, 0], [1, 2], [3, 2], [4, 0]]\ncrv.weights = [1, 1/2, 2, 1]\n\
         crv.knotvector = [0, 0, 0, 1, 3, 3, 3]\ncrv.delta = 0.01",
        "Degree: 2\nControl points: (0,0), (1,2), (3,2), (4,0)\nWeights: 1, 0.5, 2, 1\n\
         Knot vector: 0 0 0 1 3 3 3",
        "p = 2; U = [0 0 0 1 3 3 3];\nP = [0 0; 1 2; 3 2; 4 0]; w = [1 .5 2 1];",
    ] {
        for text in [text, &one_line(text), &understand(text).unwrap().to_string()] {
            assert_eq!(outline(text), outline(plain), "{text}");
        }
    }
}

#[test]
fn plain_numbers_give_what_the_grammar_gives() {
    let samples = |text: &str| {
        let mut start = 0;
        let mut number = |word: &str| {
            start += word.len() + 1;
            Input::Formula(Span::new(start - word.len() - 1, start - 1))
        };
        let mut point =
            |row: &str| Input::List(row.split(' ').map(&mut number).collect(), Span::default());
        let points = Input::List(text.split(';').map(&mut point).collect(), Span::default());
        let body = Body::Points(PointKeys::new(PolygonKind::Samples, points).into());
        path(&Recipe::of(body), text).map(|path| path.outline(1e-4))
    };
    assert_eq!(samples("0 0;+1e1 .5;3 -2.").unwrap(), samples("0 0;2*5 1/2;3 -2").unwrap());
    for (text, cause) in [
        ("0 0;1 .nan", "not a finite"),
        ("0 0;1 1/0", "not a finite"),
        ("0 0;1 2 3", "the first has 2"),
    ] {
        assert!(samples(text).unwrap_err().contains(cause), "{text}");
    }
}
