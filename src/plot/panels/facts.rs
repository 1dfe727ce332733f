//! The formulas of a curve, and the remarks on its parametrization.

use super::theme::{BODY, NOTE};
use crate::plot::Picture;
use crate::plot::page::{Font, Page, Rect};
use crate::report::{Style, degrees};

const FORMULA: Font = Font { size: NOTE.size, ..BODY };
/// Longer formulas could not fit, and are not set at all.
const MOST_BYTES: usize = 1000;
/// No-break spaces, which SVG keeps.
const INDENT: &str = "\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}";

pub(crate) fn paint(page: &mut Page, mut area: Rect, picture: &Picture) {
    let (analysis, width) = (picture.analysis, area.size.x);
    let heading = degrees(analysis).replacen('d', "D", 1);
    page.lines(&BODY.wrap(&heading, width, 2), BODY, &mut area);

    let room = (area.size.y / FORMULA.line_height()) as usize;
    let remarks = Style::UNICODE.brief().remarks(analysis);
    let mut remarks: Vec<_> = remarks.iter().flat_map(|text| NOTE.wrap(text, width, 3)).collect();
    remarks.truncate(room);
    match formulas(picture, width).filter(|lines| lines.len() + remarks.len() <= room) {
        Some(lines) => page.lines(&lines, FORMULA, &mut area),
        None if remarks.len() < room => {
            remarks.insert(0, "The formulas are too long to show.".into())
        }
        None => {}
    }
    page.lines(&remarks, NOTE, &mut area);
}

fn formulas(picture: &Picture, width: f64) -> Option<Vec<String>> {
    let bytes: usize = picture.input.equations().map(|(_, value)| value.len()).sum();
    let equations = (bytes <= MOST_BYTES)
        .then(|| Style::UNICODE.equations(picture.input, Some(picture.analysis)))?;
    let lines = equations.iter().map(|(name, value)| broken(&format!("{name} = {value}"), width));
    Some(lines.collect::<Option<Vec<_>>>()?.concat())
}

/// An equation in lines that start at a fraction bar or a sign, if each piece fits the width.
fn broken(equation: &str, width: f64) -> Option<Vec<String>> {
    let fits = |text: &str| FORMULA.measure(text).x <= width;
    let (mut lines, mut rest) = (Vec::new(), equation.to_owned());
    while !fits(&rest) {
        let last_before = |mark: &str| {
            let places = rest.rmatch_indices(mark).map(|(at, _)| at);
            places.filter(|&at| at > INDENT.len()).find(|&at| fits(&rest[..at]))
        };
        let at = last_before("/(").or_else(|| last_before(" + ").max(last_before(" − ")))?;
        lines.push(rest[..at].to_owned());
        rest = format!("{INDENT}{}", rest[at..].trim_start());
    }
    lines.push(rest);
    Some(lines)
}
