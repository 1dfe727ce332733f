//! Pages that hold a single view.

use glam::DVec2;

use super::page::{Face, Font, Page, Rect};
use super::panels::theme::{BODY, GREY, INK, NOTE};
use super::panels::zeros::Panel;
use super::panels::{chart, space};
use super::{Picture, Size};
use crate::figure::{Projection, Signs, Window, ZeroSet};
use crate::report::{Style, printable};
use crate::symm::Shape;

/// The least page of each view. It is small, so that text stays legible at a column's width.
const CURVE_PAGE: DVec2 = DVec2::new(720.0, 720.0);
const PROJECTIONS_PAGE: DVec2 = DVec2::new(1100.0, 440.0);
const ZERO_SET_PAGE: DVec2 = DVec2::new(680.0, 680.0);
const MARGIN: f64 = 18.0;
const TITLE_SIZE: f64 = 21.0;

pub(super) fn curve(picture: &Picture, size: Size) -> Page {
    let (mut page, area) = headed(picture, size, CURVE_PAGE);
    space::paint(&mut page, area, picture);
    page
}

pub(super) fn projections(picture: &Picture, size: Size) -> Page {
    let (shown, least) = match &picture.projection {
        Some(only) => (std::slice::from_ref(only), CURVE_PAGE),
        None => (&Projection::ALL[..], PROJECTIONS_PAGE),
    };
    let (mut page, area) = headed(picture, size, least);
    chart::projections(&mut page, &chart::cells(area, shown.len()), picture.model, shown);
    page
}

pub(super) fn zero_set(picture: &Picture, size: Size) -> Page {
    let charts = if picture.signs == Signs::Both { DVec2::new(1.4, 1.0) } else { DVec2::ONE };
    let (mut page, area) = headed(picture, size, ZERO_SET_PAGE * charts);
    paint_zero_sets(&mut page, area, picture, true);
    page
}

pub(super) fn factors(set: &ZeroSet, window: Option<Window>, size: Size) -> Page {
    let mut page = Page::new(size, ZERO_SET_PAGE);
    let area = page.area().grown(-MARGIN);
    Panel { set, window, signs: Signs::Plus, symmetries: None, lists_maps: true }
        .paint(&mut page, area);
    page
}

/// The zero sets, or why there are none.
pub(super) fn paint_zero_sets(page: &mut Page, area: Rect, picture: &Picture, lists_maps: bool) {
    let Picture { window, signs, analysis, .. } = *picture;
    match picture.zero_set {
        Some(set) => {
            Panel { set, window, signs, symmetries: Some(analysis.symmetries()), lists_maps }
                .paint(page, area)
        }
        None => _ = page.text(super::NO_ZERO_SET, NOTE, area.centre(), [0.5; 2]),
    }
}

/// A page with the picture's heading, and the area below that.
fn headed(picture: &Picture, size: Size, least: DVec2) -> (Page, Rect) {
    let mut page = Page::new(size, least);
    let mut area = page.area().grown(-MARGIN);
    if !picture.name.is_empty() {
        heading(&mut page, &mut area, picture, TITLE_SIZE);
    }
    (page, area)
}

/// Sets the name and the Schoenflies symbol, and takes their room off `area`.
pub(super) fn heading(page: &mut Page, area: &mut Rect, picture: &Picture, size: f64) {
    let title = Font::new(Face::Bold, size, INK);
    let line = area.cut_top(title.line_height());
    let name = title.fit(
        &printable(picture.name),
        line.size.x - if picture.pair.is_some() { 0.0 } else { 6.0 * size },
    );
    let end = page.text(&name, title, line.origin, [0.0; 2]).at([1.0, 0.0]);
    let start = end + DVec2::X * if name.is_empty() { 0.0 } else { 0.8 * size };
    if let (Shape::General(group), None) = (picture.analysis.shape(), picture.pair) {
        let symbol = group.to_string();
        let (letter, index) = symbol.split_at(1);
        let foot =
            page.text(letter, Font::new(Face::Oblique, size, GREY), start, [0.0; 2]).at([1.0; 2]);
        page.text(index, Font::new(Face::Regular, 0.68 * size, GREY), foot, [0.0, 0.9]);
    }
}

/// Sets what the curve is, in words, and takes its room off `area`.
pub(super) fn summary(page: &mut Page, area: &mut Rect, picture: &Picture) {
    let font = Font { size: BODY.size + 3.0, ..BODY };
    let style = Style::UNICODE.brief();
    let text = match picture.analysis.group() {
        Some(group) => format!("order {}: {}", group.order(), style.group(group)),
        None => style.shape(picture.analysis),
    };
    page.lines(&font.wrap(&text, area.size.x, 2), font, area);
}
