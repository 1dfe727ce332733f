//! Copying values, writing them to files, and exporting figures.

use std::fs;

use crossterm::event::{Event, KeyCode};

use super::{Explorer, wide};
use crate::symm::Step;

#[test]
fn values_are_copied_as_plain_text_or_latex() {
    let mut explorer = wide();
    assert_eq!(explorer.copied("j\tlly"), "[[-1, 0, 0],\n [0, 1, 0],\n [0, 0, -1]]");
    assert_eq!(
        explorer.copied("Y"),
        r"\begin{pmatrix} -1 & 0 & 0 \\ 0 & 1 & 0 \\ 0 & 0 & -1 \end{pmatrix}"
    );
    assert_eq!(explorer.copied("2lly"), "3/(9*t^4 + 9*t^2 + 1)");
    assert_eq!(explorer.copied("3y"), "t^2 - s^2");
    assert_eq!(explorer.copied("4y"), "t, t^2, t^3");
}

#[test]
fn every_value_of_every_step_can_be_copied() {
    let mut explorer = wide();
    explorer.press("jj2\t");
    for _step in Step::ALL {
        for _value in 0..explorer.app.value.text().unwrap().value_names.len() {
            assert!(explorer.copied("y").is_ascii());
            // TeX sets the umlaut of a sentence as it is.
            let latex = explorer.copied("Y");
            assert!(latex.replace("Möbius", "").is_ascii(), "{latex}");
            explorer.press("l");
        }
        explorer.press("j");
    }
}

#[test]
fn k_is_expanded_only_on_request() {
    let mut explorer = wide();
    assert_eq!(explorer.copied("j2\tllly"), "A(t)*B(s) - A(s)*B(t)");
    assert!(explorer.copied("xy").contains("t^12*s^4"));
}

#[test]
fn a_value_too_long_for_the_clipboard_scrolls_and_goes_to_a_file() {
    let library = "[{name: long, curve: 't + 3^4000 t^7, t^2 + 5^4000 t^8, t^3 + 7^4000 t^9'}]";
    // On a screen with room for the list alone, no summary searches for more symmetry.
    let mut explorer = Explorer::with_library(library, 40, 10);
    explorer.press("2\x1b").send(Event::Resize(160, 50));
    explorer.shows("x writes it out").press("x").shows(" 1-46 of ");
    assert_eq!(explorer.app.value.text().unwrap().shown_value, 1, "x chooses κ²");
    explorer.press("\t\tjj").shows(" 3-48 of ");
    explorer.press("xy").shows("too much to copy");
    assert!(explorer.app.take_effects().is_empty());
    let path = explorer.path("kappa.txt");
    explorer.press("W").answer(path.to_str().unwrap()).shows("Wrote");
    assert!(fs::read_to_string(path).unwrap().len() > 74_000);
}

#[test]
fn an_export_names_what_it_shows() {
    let mut explorer = wide();
    let mut exported = |keys: &str, file: &str| {
        let path = explorer.path(file);
        explorer.press(keys).press("e").answer(path.to_str().unwrap());
        let svg = fs::read_to_string(path).unwrap();
        svg.lines().filter(|line| !line.starts_with('<')).map(str::to_owned).collect::<Vec<_>>()
    };
    let shadow = exported("4vv", "xy.svg");
    assert!(shadow.contains(&"y".into()) && !shadow.contains(&"z".into()), "{shadow:?}");
    let pair = exported("jmjj", "pair.svg");
    assert!(
        pair[0].starts_with("They are similar, with scale") && pair.contains(&"large cubic".into()),
        "{pair:?}"
    );
}

#[test]
fn an_export_is_the_view_as_it_stands() {
    let mut explorer = wide();
    let mut pictures = Vec::new();
    for (number, keys) in ["", "", "\tj", "+", "\t\tl", "3", "l", "v", "m"].into_iter().enumerate()
    {
        let path = explorer.path(&format!("{number}.svg"));
        explorer.press(keys).press("e").answer(path.to_str().unwrap()).shows("Wrote");
        pictures.push(fs::read(path).unwrap());
    }
    let changed: Vec<_> = pictures.windows(2).map(|pair| pair[0] != pair[1]).collect();
    assert_eq!(changed, [false, true, true, true, true, true, true, true]);
}

#[test]
fn a_bad_place_for_a_picture_is_an_error() {
    let mut explorer = wide();
    explorer.press("e").answer("picture.jpg").shows("Export to");
    let path = explorer.path("samples.yaml/picture.svg");
    explorer.answer(path.to_str().unwrap()).shows("cannot write");
}

#[test]
fn keys_that_come_at_once_take_along_what_they_chose() {
    let mut explorer = wide();
    for key in ['3', 'j', 'j'] {
        explorer.app.handle(Event::Key(KeyCode::Char(key).into()));
    }
    assert!(explorer.copied("y").contains("u^6"), "the trefoil's G has bidegree (6, 6)");
    explorer.app.handle(Event::Key(KeyCode::Char('g').into()));
    explorer.press("e").shows("crunode-zeroset.png");
}

#[test]
fn roots_without_a_closed_form_share_one_definition() {
    let library = "[{name: crown, curve: 'cos t, sin t, 3 cos 7t + 4 sin 7t'}]";
    let roots = Explorer::with_library(library, 80, 24).copied("2\tjjjjy");
    assert_eq!(roots.matches(" gives F ").count(), 14, "{roots}");
    assert!(roots.matches("the root of P1 in [").count() > 1, "{roots}");
    assert_eq!(roots.matches("P1 = ").count(), 1, "{roots}");
}
