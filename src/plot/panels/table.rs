//! The table of symmetries.

use glam::DVec2;

use super::theme::{BODY, FAINT, GREY, INK, NOTE, pen};
use super::zeros::map_name;
use crate::figure::{Elements, Role};
use crate::plot::page::{Face, Font, Page, Rect};
use crate::report::{Style, count};
use crate::symm::{Sign, Symmetry};

const HEADINGS: [&str; 4] = ["", "symmetry", "axis, plane or centre", "map of the parameter"];
/// Rows beyond this many are summed up in one line.
const MOST_ROWS: usize = 20;
/// The font shrinks down to this size before cells are cut short.
const SMALLEST_FONT: f64 = 12.0;
/// The space between columns, in ems.
const GUTTER: f64 = 1.2;

pub(crate) struct Table {
    rows: Vec<Row>,
    omitted: usize,
    font: Font,
    widths: [f64; 4],
}

struct Row {
    cells: [String; 4],
    sign: Sign,
    is_selected: bool,
}

impl Table {
    pub(crate) fn new(symmetries: &[Symmetry], elements: Elements, width: f64) -> Table {
        let style = Style::UNICODE.brief();
        let row = |index: usize| {
            let symmetry = &symmetries[index];
            Row {
                cells: [
                    map_name(index),
                    style.kind(symmetry),
                    style.element(symmetry),
                    style.mapping(&symmetry.map.phi.mobius),
                ],
                sign: if symmetry.map.similarity.det > 0 { Sign::Plus } else { Sign::Minus },
                is_selected: elements == Elements::Of(index),
            }
        };
        let rows: Vec<Row> = shown(symmetries, elements).into_iter().map(row).collect();
        let unit = Font { size: 1.0, ..BODY };
        let ems = [0, 1, 2, 3].map(|column| {
            let texts = rows.iter().map(|row| row.cells[column].as_str()).chain([HEADINGS[column]]);
            texts.map(|text| unit.measure(text).x + GUTTER).fold(0.0, f64::max)
        });
        let size = (width / ems.iter().sum::<f64>()).clamp(SMALLEST_FONT, BODY.size);
        let widths = share_out(ems.map(|ems| ems * size), width);
        Table { omitted: symmetries.len() - rows.len(), rows, font: Font { size, ..BODY }, widths }
    }

    pub(crate) fn height(&self) -> f64 {
        (self.rows.len() + 1 + usize::from(self.omitted > 0)) as f64 * self.row_height()
    }

    fn row_height(&self) -> f64 {
        self.font.line_height() + 40.0 / self.rows.len().max(5) as f64
    }

    pub(crate) fn paint(&self, page: &mut Page, mut area: Rect) {
        let rule = |page: &mut Page, area: Rect, width: f64, colour| {
            page.line([area.origin, area.at([1.0, 0.0])], width, colour);
        };
        rule(page, area, 1.2, INK);
        let heading = Font { colour: GREY, ..self.font };
        self.paint_row(page, area.cut_top(self.row_height()), HEADINGS, [heading; 4]);
        rule(page, area, 0.7, GREY);
        for row in &self.rows {
            let line = area.cut_top(self.row_height());
            if row.is_selected {
                page.fill(line.grown(-1.0).corners(), FAINT);
            }
            let name = Font { colour: pen(Role::Accepted(row.sign)).colour, ..self.font };
            let cells = row.cells.each_ref().map(String::as_str);
            self.paint_row(page, line, cells, [name, self.font, self.font, self.font]);
        }
        if self.omitted > 0 {
            let text = format!(
                "{} not listed; curvesym analyze gives them all",
                count(self.omitted, "symmetry")
            );
            let font = Font { face: Face::Oblique, size: self.font.size, ..NOTE };
            let line = area.cut_top(self.row_height());
            page.text(
                &text,
                font,
                line.at([0.0, 0.5]) + DVec2::X * (self.widths[0] + GUTTER * font.size / 2.0),
                [0.0, 0.5],
            );
        }
        rule(page, area, 1.2, INK);
    }

    fn paint_row(&self, page: &mut Page, mut line: Rect, cells: [&str; 4], fonts: [Font; 4]) {
        let inset = GUTTER * self.font.size / 2.0;
        for ((text, font), width) in cells.into_iter().zip(fonts).zip(self.widths) {
            let start = line.cut_left(width).at([0.0, 0.5]) + DVec2::X * inset;
            page.text(&font.fit(text, width - 1.5 * inset), font, start, [0.0, 0.47]);
        }
    }
}

/// The indices of the rows: all, or the selected one and the first few of every kind.
fn shown(symmetries: &[Symmetry], elements: Elements) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..symmetries.len()).collect();
    if indices.len() > MOST_ROWS {
        let rank = |index: usize| {
            symmetries[..index]
                .iter()
                .filter(|f| f.element.kind == symmetries[index].kind())
                .count()
        };
        indices.sort_by_cached_key(|&index| (elements != Elements::Of(index), rank(index)));
        indices.truncate(MOST_ROWS * 2 / 3);
        indices.sort_unstable();
    }
    indices
}

/// Fits columns to a total: spare room is spread evenly, and a shortage falls on the widest.
fn share_out(wanted: [f64; 4], total: f64) -> [f64; 4] {
    let spare = total - wanted.iter().sum::<f64>();
    if spare >= 0.0 {
        return [0, 1, 2, 3]
            .map(|column| wanted[column] + if column > 0 { spare / 3.0 } else { 0.0 });
    }
    let mut sorted = wanted;
    sorted.sort_by(f64::total_cmp);
    let cap =
        |kept: usize| (total - sorted[..kept].iter().sum::<f64>()) / (sorted.len() - kept) as f64;
    let cap = (0..sorted.len()).map(cap).fold(0.0, f64::max);
    wanted.map(|width| width.min(cap))
}
