//! Pages that hold a single view.

use glam::DVec2;

use super::page::{Face, Font, PlotPage, Rect};
use super::panels::theme::{GREY, INK, NOTE};
use super::panels::zeros::ZeroSetPanel;
use super::panels::{chart, space};
use super::picture::SymmetryChart;
use super::{Format, Picture, PlotError, Size, View};
use crate::algebra::BiPoly;
use crate::figure::{Signs, Window, ZeroSet};
use crate::report::printable;
use crate::symm::Factorization;

/// The least page of each view. It is small, so that text stays legible at a column's width.
const CURVE_PAGE: DVec2 = DVec2::new(720.0, 720.0);
/// The room of each projection.
const PROJECTION_PAGE: DVec2 = DVec2::new(370.0, 440.0);
const ZERO_SET_PAGE: DVec2 = DVec2::new(680.0, 680.0);
const MARGIN: f64 = 18.0;
const TITLE_SIZE: f64 = 21.0;

pub(super) fn curve(picture: &Picture, size: Size) -> PlotPage {
    let (mut page, area) = page_with_heading(picture, size, CURVE_PAGE);
    space::paint(&mut page, area, picture);
    page
}

pub(super) fn projections(picture: &Picture, size: Size) -> PlotPage {
    let shown = picture.projection.map_or_else(|| picture.model.projections(), |only| vec![only]);
    let (mut page, area) =
        page_with_heading(picture, size, PROJECTION_PAGE * DVec2::new(shown.len() as f64, 1.0));
    chart::projections(&mut page, &chart::cells(area, shown.len()), picture.model, &shown);
    page
}

pub(super) fn symmetry_chart(picture: &Picture, size: Size) -> PlotPage {
    let is_single = picture.zero_set.is_some_and(|set| set.signs_among(picture.signs).len() == 1);
    let least = ZERO_SET_PAGE * DVec2::new(if is_single { 1.0 } else { 1.4 }, 1.0);
    let (mut page, area) = page_with_heading(picture, size, least);
    paint_symmetry_chart(&mut page, area, picture);
    page
}

/// The zero set of any G with its Möbius-like factors: the paper's Figure 1.
pub(crate) fn render_factors(
    g: &BiPoly,
    found: &Factorization,
    window: Option<Window>,
    size: Size,
    format: Format,
) -> Result<Vec<u8>, PlotError> {
    let set = &ZeroSet::of_polynomial(g, found);
    let mut page = PlotPage::new(size, ZERO_SET_PAGE);
    let area = page.area().grown(-MARGIN);
    let panel = ZeroSetPanel { set, window, signs: Signs::Plus, selected: None, lists_maps: true };
    panel.paint(&mut page, area);
    page.encode(size, format)
}

/// Paints the zero sets or the mismatch, or says why there is neither.
pub(super) fn paint_symmetry_chart(page: &mut PlotPage, area: Rect, picture: &Picture) {
    let Picture { window, signs, view, scene, .. } = *picture;
    match picture.symmetry_chart() {
        Ok(SymmetryChart::ZeroSet(set)) => {
            let (selected, lists_maps) = (scene.elements.index(), view != View::Sheet);
            ZeroSetPanel { set, window, signs, selected, lists_maps }.paint(page, area);
        }
        Ok(SymmetryChart::Mismatch(graph)) => chart::mismatch(page, area, graph),
        Err(reason) => _ = page.text(reason, NOTE, area.centre(), [0.5; 2]),
    }
}

/// A page with the picture's heading, and the area below that.
fn page_with_heading(picture: &Picture, size: Size, least: DVec2) -> (PlotPage, Rect) {
    let mut page = PlotPage::new(size, least);
    let mut area = page.area().grown(-MARGIN);
    if !picture.name.is_empty() {
        heading(&mut page, &mut area, picture, TITLE_SIZE);
    }
    // The view in space says this in its own note.
    if let Some(assumption) = picture.model.assumption().filter(|_| picture.view != View::Curve) {
        let line = area.cut_bottom(NOTE.line_height());
        page.text(&NOTE.fit(assumption, line.size.x), NOTE, line.centre(), [0.5; 2]);
    }
    (page, area)
}

/// Sets the name and the symbol of the group, and takes their room off `area`.
pub(super) fn heading(page: &mut PlotPage, area: &mut Rect, picture: &Picture, size: f64) {
    let title = Font::new(Face::Bold, size, INK);
    let line = area.cut_top(title.line_height());
    let group = picture.pair.map_or_else(|| picture.answer.headline().to_string(), |_| "".into());
    let room = line.size.x - title.measure(&group).x - size;
    let name = title.fit(&printable(picture.name), room);
    let end = page.text(&name, title, line.origin, [0.0; 2]).at([1.0, 0.0]);
    let start = end + DVec2::X * if name.is_empty() { 0.0 } else { 0.8 * size };
    // What follows the capital of a Schoenflies symbol, or "Dih", is its index. A word has none.
    let index = group.find("Dih").map(|at| at + 3);
    let index = index.or(group.find(char::is_uppercase).map(|at| at + 1));
    let (letters, index) = group.split_at(index.unwrap_or(group.len()));
    let foot = page.text(letters, Font::new(Face::Oblique, size, GREY), start, [0.0; 2]);
    page.text(index, Font::new(Face::Regular, 0.68 * size, GREY), foot.at([1.0; 2]), [0.0, 0.9]);
}
