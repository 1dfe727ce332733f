use glam::DVec2;

use super::*;
use crate::answer::Answer;
use crate::figure::{CurveModel, Elements};
use crate::report::Style;

const VIEWS: [View; 4] = [View::Sheet, View::Curve, View::Projections, View::ZeroSet];
const CRUNODE: &str = "t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)";

fn with_picture<T>(name: &str, text: &str, use_it: impl FnOnce(Picture) -> T) -> T {
    let answer = Answer::of_text(text);
    use_it(Picture::new(name, &answer, &CurveModel::of(&answer)))
}

fn texts(page: &PlotPage) -> Vec<&str> {
    page.texts().map(|(text, _)| text).collect()
}

fn assert_legible(page: &PlotPage, context: &str) {
    let texts: Vec<_> = page.texts().collect();
    for (index, &(text, area)) in texts.iter().enumerate() {
        assert!(page.area().contains(area), "{context}: `{text}` is clipped");
        for &(other, place) in &texts[..index] {
            let overlap = (area.size + place.size) / 2.0 - (area.centre() - place.centre()).abs();
            assert!(overlap.min_element() < 0.01, "{context}: `{text}` collides with `{other}`");
        }
    }
}

#[test]
fn no_text_is_clipped_or_collides() {
    let long_name = "a name that goes on and on ".repeat(20);
    let curves = [
        CRUNODE,
        "cos(t), sin(t), 3 cos(5t) + 4 sin(5t)",
        "cos(t), sin(t), cos(30t)",
        "t + 10^9, 1/t",
        "t/10^7, t^2/10^7, t^3/10^7",
        "cos(t), sin(t)",
        "1, 2, 3",
    ];
    for text in curves {
        with_picture(&long_name, text, |picture| {
            for view in VIEWS {
                for size in [view.size(), Size { width: 300, height: 700 }] {
                    assert_legible(
                        &Picture { view, ..picture }.lay_out(size),
                        &format!("{text}, {view:?}, {size:?}"),
                    );
                }
            }
        });
    }
}

#[test]
fn a_sheet_names_the_symmetries_and_labels_the_branches() {
    let page = with_picture("crunode", CRUNODE, |picture| picture.lay_out(Size::default()));
    let expected =
        ["crunode", "half-turn", "x − z = 0", "t ↦ −1/t", "C₂", "s = −t", "s = 1/t", "t = t₀ = 2"];
    for text in expected {
        assert!(texts(&page).contains(&text), "`{text}` is not among {:?}", texts(&page));
    }
}

#[test]
fn a_sheet_shows_the_formulas_as_written_and_breaks_them_before_a_sign() {
    let text = "cos(t), sin(t), cos(2t) + 22 cos(3t) + 333 sin(4t) - 4444 sin(5t) - 5 sin(6t)";
    let page = with_picture("", text, |picture| picture.lay_out(Size::default()));
    let lines: Vec<_> = texts(&page).into_iter().map(str::trim).collect();
    for line in ["x = cos(t)", "− 4444 sin(5t) − 5 sin(6t)"] {
        assert!(lines.contains(&line), "`{line}` is not among {lines:?}");
    }
}

#[test]
fn a_selected_symmetry_is_in_the_table_however_long() {
    with_picture("crown", "cos(t), sin(t), cos(30t)", |picture| {
        let page = Picture { scene: Elements::Of(99).into(), ..picture }.lay_out(Size::default());
        assert!(texts(&page).contains(&"φ₁₀₀"));
    });
}

#[test]
fn a_png_shows_a_smooth_ring_for_a_circle() {
    let size = Size { width: 720, height: 720 };
    let bytes = with_picture("", "cos(t), sin(t)", |picture| {
        Picture { view: View::Curve, scene: Elements::None.into(), ..picture }
            .render(size, Format::Png)
    });
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes.unwrap())).read_info().unwrap();
    let mut pixels = vec![0; 3 * 720 * 720];
    assert_eq!(reader.next_frame(&mut pixels).unwrap().buffer_size(), pixels.len());
    let blue = pixels.chunks(3).zip(0..).filter(|(rgb, _)| rgb[2] > rgb[0].saturating_add(25));
    let ink: Vec<_> =
        blue.map(|(rgb, i)| (DVec2::new(f64::from(i % 720), f64::from(i / 720)), rgb[0])).collect();
    let centre = ink.iter().map(|(point, _)| point).sum::<DVec2>() / ink.len() as f64;
    let radius = ink[0].0.distance(centre);
    assert!(
        radius > 250.0
            && ink.iter().all(|(point, _)| (point.distance(centre) - radius).abs() < 7.0)
    );
    assert!(ink.iter().filter(|(_, red)| (40..180).contains(red)).count() > 500, "no antialiasing");
}

#[test]
fn sizes_are_checked() {
    assert_eq!("8192x1".parse::<Size>().unwrap(), Size { width: 8192, height: 1 });
    for text in ["8193x10", "0x10", "10x99999999999999999999"] {
        assert!(matches!(text.parse::<Size>(), Err(PlotError::SizeOutOfRange)), "{text}");
    }
    for text in ["", "800", "800x", "1.5x2", "-3x4", "1x2x3"] {
        assert!(matches!(text.parse::<Size>(), Err(PlotError::MalformedSize)), "{text}");
    }
}

#[test]
fn a_plane_curve_has_its_plane_group_one_projection_and_one_zero_set() {
    let page = with_picture("", "cos(t)^3, sin(t)^3", |picture| picture.lay_out(Size::default()));
    let texts = texts(&page);
    assert_eq!(texts[..2], ["D", "4"]);
    assert!(texts.contains(&"t ↦ t + π") && !texts.contains(&"z"), "{texts:?}");
    assert_eq!(
        texts.iter().filter(|text| text.starts_with('G') && text.ends_with("= 0")).count(),
        1
    );
}

#[test]
fn every_view_says_what_it_assumes() {
    let cases = [
        ("t, a t^2, t^3", "drawn for a = "),
        ("(exp(cos(t)), sin(t)); t = 0 .. 2pi", "≈ measured within 0.001"),
    ];
    for (text, assumption) in cases {
        with_picture("", text, |picture| {
            for picture in VIEWS.map(|view| Picture { view, ..picture }) {
                let page = picture.lay_out(picture.view.size());
                assert_legible(&page, text);
                assert!(texts(&page).iter().any(|text| text.starts_with(assumption)), "{text}");
                let characters = picture.text(Size { width: 80, height: 20 }, Style::UNICODE);
                assert!(characters.contains(assumption), "{characters}");
            }
        });
    }
}
