//! The table of symmetries.

use glam::DVec2;

use super::theme::{BODY, FAINT, GREY, INK, NOTE, style_of};
use crate::answer::Map;
use crate::figure::{Role, map_name, sorted_by};
use crate::plot::Picture;
use crate::plot::page::{Face, Font, PlotPage, Rect};
use crate::report::{Table, count};
use crate::symm::Sign;

/// Rows beyond this many are summed up in one line.
const MOST_ROWS: usize = 20;
/// The font shrinks down to this size before cells are cut short.
const SMALLEST_FONT: f64 = 12.0;
/// The space between columns, in ems.
const GUTTER: f64 = 1.2;

pub(crate) struct TablePanel {
    headings: Vec<String>,
    rows: Vec<Row>,
    omitted: usize,
    font: Font,
    widths: Vec<f64>,
}

struct Row {
    /// The first cell names the map as the zero set does, and has the colour of its branch.
    cells: Vec<String>,
    sign: Sign,
    is_selected: bool,
}

impl TablePanel {
    pub(crate) fn new(table: Table, picture: &Picture, width: f64) -> TablePanel {
        let (maps, selected) = (picture.answer.listed_maps(), picture.scene.elements.index());
        let has_two_signs = picture.zero_set.is_none_or(|set| set.has_two_signs());
        let row = |index: usize| {
            let name = maps[index].mobius().map_or((index + 1).to_string(), |_| map_name(index));
            Row {
                cells: [&[name], &table.rows[index].cells[..]].concat(),
                sign: if has_two_signs && maps[index].det() < 0 { Sign::Minus } else { Sign::Plus },
                is_selected: selected == Some(index),
            }
        };
        let rows: Vec<Row> = shown(maps, selected).into_iter().map(row).collect();
        let headings = [&[String::new()], &table.headings[..]].concat();
        let unit = Font { size: 1.0, ..BODY };
        let ems = headings.iter().enumerate().map(|(column, heading)| {
            let texts = rows.iter().map(|row| &row.cells[column]).chain([heading]);
            texts.map(|text| unit.measure(text).x + GUTTER).fold(0.0, f64::max)
        });
        let size = (width / ems.clone().sum::<f64>()).clamp(SMALLEST_FONT, BODY.size);
        let widths = fit_columns(ems.map(|ems| ems * size).collect(), width);
        let (omitted, font) = (maps.len() - rows.len(), Font { size, ..BODY });
        TablePanel { headings, rows, omitted, font, widths }
    }

    pub(crate) fn height(&self) -> f64 {
        (self.rows.len() + 1 + usize::from(self.omitted > 0)) as f64 * self.row_height()
    }

    fn row_height(&self) -> f64 {
        self.font.line_height() + 40.0 / self.rows.len().max(5) as f64
    }

    pub(crate) fn paint(&self, page: &mut PlotPage, mut area: Rect) {
        let rule = |page: &mut PlotPage, area: Rect, width: f64, colour| {
            page.line([area.origin, area.at([1.0, 0.0])], width, colour);
        };
        rule(page, area, 1.2, INK);
        let heading = Font { colour: GREY, ..self.font };
        self.paint_row(page, area.cut_top(self.row_height()), &self.headings, [heading; 2]);
        rule(page, area, 0.7, GREY);
        for row in &self.rows {
            let line = area.cut_top(self.row_height());
            if row.is_selected {
                page.fill(line.grown(-1.0).corners(), FAINT);
            }
            let name = Font { colour: style_of(Role::Accepted(row.sign)).colour, ..self.font };
            self.paint_row(page, line, &row.cells, [name, self.font]);
        }
        if self.omitted > 0 {
            let omitted = count(self.omitted, "symmetry");
            let text = format!("{omitted} not listed; curvesym analyze gives them all");
            let font = Font { face: Face::Oblique, size: self.font.size, ..NOTE };
            let indent = DVec2::X * (self.widths[0] + GUTTER * font.size / 2.0);
            page.text(
                &text,
                font,
                area.cut_top(self.row_height()).at([0.0, 0.5]) + indent,
                [0.0, 0.5],
            );
        }
        rule(page, area, 1.2, INK);
    }

    /// The first of the fonts is for the first cell, and the second for the rest.
    fn paint_row(&self, page: &mut PlotPage, mut line: Rect, cells: &[String], fonts: [Font; 2]) {
        let inset = GUTTER * self.font.size / 2.0;
        for (column, (text, &width)) in cells.iter().zip(&self.widths).enumerate() {
            let (font, cell) = (fonts[column.min(1)], line.cut_left(width));
            let start = cell.at([0.0, 0.5]) + DVec2::X * inset;
            page.text(&font.fit(text, width - 1.5 * inset), font, start, [0.0, 0.47]);
        }
    }
}

/// The indices of the rows: all, or the selected one and the first few of every kind.
fn shown(maps: &[Map], selected: Option<usize>) -> Vec<usize> {
    let indices: Vec<usize> = (0..maps.len()).collect();
    if indices.len() <= MOST_ROWS {
        return indices;
    }
    let kinds: Vec<_> = maps.iter().map(|map| map.element().map(|found| found.kind)).collect();
    let rank = |index: usize| kinds[..index].iter().filter(|&&kind| kind == kinds[index]).count();
    let ranked = sorted_by(&indices, |&i| if selected == Some(i) { -1.0 } else { rank(i) as f64 });
    indices.into_iter().filter(|index| ranked[..MOST_ROWS * 2 / 3].contains(index)).collect()
}

/// Fits columns to a total. Spare room is spread over all but the first, and a shortage falls on
/// the widest.
fn fit_columns(mut widths: Vec<f64>, total: f64) -> Vec<f64> {
    let spare = (total - widths.iter().sum::<f64>()).max(0.0) / (widths.len() - 1) as f64;
    widths[1..].iter_mut().for_each(|width| *width += spare);
    let mut sorted = widths.clone();
    sorted.sort_by(f64::total_cmp);
    let cap =
        |kept: usize| (total - sorted[..kept].iter().sum::<f64>()) / (sorted.len() - kept) as f64;
    let cap = (0..sorted.len()).map(cap).fold(0.0, f64::max);
    widths.into_iter().map(|width| width.min(cap)).collect()
}
