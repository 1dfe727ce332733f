//! The sheet: every view of a curve on one page, with its table of symmetries.

use glam::DVec2;

use super::page::{Font, Page, Rect};
use super::panels::table::Table;
use super::panels::theme::{BODY, FAINT, NOTE};
use super::panels::{chart, space};
use super::views::{heading, paint_zero_sets, summary};
use super::{Picture, Size};
use crate::report::Style;
use crate::symm::Analysis;

const PAGE: DVec2 = DVec2::new(1600.0, 1200.0);
const MARGIN: f64 = 40.0;
const GUTTER: f64 = 20.0;
const TITLE_SIZE: f64 = 34.0;
/// The curve and the table take this share of the width.
const LEFT_COLUMN: f64 = 0.485;
/// The zero sets take this share of the other column's height.
const ZERO_SETS: f64 = 0.42;
/// Formulas whose coefficients have more bits than this in all could not fit, and are not printed.
const LONGEST_FORMULAS: u64 = 1600;
/// No-break spaces, which SVG keeps.
const INDENT: &str = "\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}";

pub(super) fn sheet(picture: &Picture, size: Size) -> Page {
    let mut page = Page::new(size, PAGE);
    let mut area = page.area().grown(-MARGIN);
    heading(&mut page, &mut area, picture, TITLE_SIZE);
    summary(&mut page, &mut area, picture);
    let rule = area.cut_top(1.5 * GUTTER);
    page.line([rule.at([0.0, 0.4]), rule.at([1.0, 0.4])], 1.5, FAINT);

    let mut left = area.cut_left(LEFT_COLUMN * area.size.x);
    area.cut_left(GUTTER);
    let symmetries = picture.analysis.symmetries();
    if !symmetries.is_empty() {
        let table = Table::new(symmetries, picture.elements, left.size.x);
        table.paint(&mut page, left.cut_bottom(table.height()));
        left.cut_bottom(GUTTER / 2.0);
    }
    space::paint(&mut page, left, picture);

    let share = if picture.zero_set.is_some() { ZERO_SETS } else { ZERO_SETS / 2.0 };
    paint_zero_sets(&mut page, area.cut_bottom(share * area.size.y), picture, false);
    area.cut_bottom(GUTTER / 2.0);
    let cells = area.grid(2, 2);
    chart::projections(&mut page, &cells, picture.model);
    let corner = chart::inner_box(cells[3], chart::LONGEST_BOX).origin;
    facts(&mut page, Rect::new(corner, cells[3].at([1.0; 2]) - corner - GUTTER), picture.analysis);
    page
}

/// The degree, the formulas if they fit, and the remarks on the parametrization.
fn facts(page: &mut Page, mut area: Rect, analysis: &Analysis) {
    let style = Style::UNICODE.brief();
    let font = Font { size: NOTE.size, ..BODY };
    let width = area.size.x;
    let room = |area: Rect| (area.size.y / font.line_height()) as usize;
    let wrapped = |texts: Vec<String>, most: usize| -> Vec<String> {
        texts.iter().flat_map(|text| font.wrap(text, width, most)).collect()
    };
    page.lines(&[format!("Degree {}", analysis.degree())], BODY, &mut area);
    let mut remarks = wrapped(style.remarks(analysis), 3);
    remarks.truncate(room(area));
    // A quotient that needs two lines breaks at its bar.
    let halves = |formula: String| match formula.split_once(")/(") {
        Some((top, bottom)) if font.measure(&formula).x > width => {
            vec![format!("{top})"), format!("{INDENT}/({bottom}")]
        }
        _ => vec![formula],
    };
    let formulas =
        wrapped(formulas(analysis).into_iter().flat_map(halves).collect(), room(area) + 1);
    if formulas.len() + remarks.len() <= room(area) {
        page.lines(&formulas, font, &mut area);
    }
    page.lines(&remarks, NOTE, &mut area);
}

fn formulas(analysis: &Analysis) -> Vec<String> {
    let curve = analysis.curve();
    let polynomials = curve.coordinates().iter().flat_map(|f| [f.num(), f.den()]);
    let bits: u64 = polynomials.flat_map(|p| p.coeffs()).map(|c| c.bits()).sum();
    if bits > LONGEST_FORMULAS {
        return Vec::new();
    }
    let formulas = ["x", "y", "z"].into_iter().zip(Style::UNICODE.coordinates(curve));
    formulas.map(|(name, formula)| format!("{name} = {formula}")).collect()
}
