//! The sheet: every view of a curve on one page, with its table of symmetries.

use glam::DVec2;

use super::page::{Font, PlotPage, Rect};
use super::panels::table::TablePanel;
use super::panels::theme::{BODY, FAINT, NOTE};
use super::panels::{chart, formulas, space};
use super::views::{heading, paint_symmetry_chart};
use super::{Picture, Size};
use crate::report::{CurveWords, Style};

const PAGE: DVec2 = DVec2::new(1600.0, 1200.0);
const MARGIN: f64 = 40.0;
const GUTTER: f64 = 20.0;
const TITLE_SIZE: f64 = 34.0;
const VERDICT: Font = Font { size: BODY.size + 3.0, ..BODY };
const REMARKS: Font = Font { size: NOTE.size + 1.0, ..NOTE };
/// The curve and the table take this share of the width.
const LEFT_COLUMN: f64 = 0.485;
/// A row of two projections takes this share of the other column's height.
const ROW: f64 = 0.29;

pub(super) fn sheet(picture: &Picture, size: Size) -> PlotPage {
    let words = CurveWords::new(picture.answer, Style::UNICODE.brief());
    let mut page = PlotPage::new(size, PAGE);
    let mut area = page.area().grown(-MARGIN);
    heading(&mut page, &mut area, picture, TITLE_SIZE);
    page.lines(&VERDICT.wrap(&words.verdict(), area.size.x, 2), VERDICT, &mut area);
    page.lines(&REMARKS.wrap(&words.remarks().join(" "), area.size.x, 4), REMARKS, &mut area);
    let rule = area.cut_top(1.5 * GUTTER);
    page.line([rule.at([0.0, 0.4]), rule.at([1.0, 0.4])], 1.5, FAINT);

    let mut left = area.cut_left(LEFT_COLUMN * area.size.x);
    area.cut_left(GUTTER);
    if !picture.answer.listed_maps().is_empty() {
        let table = TablePanel::new(words.maps().table(), picture, left.size.x);
        table.paint(&mut page, left.cut_bottom(table.height()));
        left.cut_bottom(GUTTER / 2.0);
    }
    space::paint(&mut page, left, picture);

    // The formulas take the cell after the last projection.
    let (projections, has_chart) = (picture.model.projections(), picture.symmetry_chart().is_ok());
    let columns = if projections.len() == 1 && !has_chart { 1 } else { 2 };
    let rows = projections.len() / columns + 1;
    let height = if has_chart { rows as f64 * ROW } else { 1.0 };
    let cells = area.cut_top(height * area.size.y).grid(columns, rows);
    chart::projections(&mut page, &cells, picture.model, &projections);
    let spare = cells[projections.len()];
    let corner = chart::inner_box(spare, chart::LONGEST_BOX).origin;
    formulas::paint(&mut page, Rect::new(corner, spare.at([1.0; 2]) - corner), &words.input());
    if has_chart {
        area.cut_top(GUTTER / 2.0);
        paint_symmetry_chart(&mut page, area, picture);
    }
    page
}
