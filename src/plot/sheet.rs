//! The sheet: every view of a curve on one page, with its table of symmetries.

use glam::DVec2;

use super::page::{Page, Rect};
use super::panels::table::Table;
use super::panels::theme::FAINT;
use super::panels::{chart, facts, space};
use super::views::{heading, paint_zero_sets, summary};
use super::{Picture, Size};
use crate::figure::Projection;

const PAGE: DVec2 = DVec2::new(1600.0, 1200.0);
const MARGIN: f64 = 40.0;
const GUTTER: f64 = 20.0;
const TITLE_SIZE: f64 = 34.0;
/// The curve and the table take this share of the width.
const LEFT_COLUMN: f64 = 0.485;
/// The zero sets take this share of the other column's height.
const ZERO_SETS: f64 = 0.42;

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
    chart::projections(&mut page, &cells, picture.model, &Projection::ALL);
    let corner = chart::inner_box(cells[3], chart::LONGEST_BOX).origin;
    facts::paint(&mut page, Rect::new(corner, cells[3].at([1.0; 2]) - corner - GUTTER), picture);
    page
}
