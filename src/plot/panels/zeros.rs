//! Zero sets with labelled branches: the paper's Figure 1.

use glam::DVec2;
use plotters::style::WHITE;

use super::labels::Occupancy;
use super::theme::{BODY, GREY, NOTE, style_of};
use super::{chart, legend};
use crate::figure::{
    Caption, Drawing, LegendEntry, Role, Signs, Window, ZeroSet, ZeroSetView, sorted_by,
};
use crate::plot::page::{Font, PlotPage, Rect};
use crate::symm::Sign;

/// The list of named maps shrinks to fit, from the first of these font sizes to the second.
const LIST_SIZES: [f64; 2] = [13.0, 9.0];

/// One or two charts with a common legend.
pub(crate) struct ZeroSetPanel<'a> {
    pub(crate) set: &'a ZeroSet,
    pub(crate) window: Option<Window>,
    pub(crate) signs: Signs,
    /// The index of the symmetry whose branch stands out.
    pub(crate) selected: Option<usize>,
    /// Whether to list the maps that are labelled by name, for lack of a table nearby.
    pub(crate) lists_maps: bool,
}

impl ZeroSetPanel<'_> {
    pub(crate) fn paint(&self, page: &mut PlotPage, mut area: Rect) {
        let (signs, window) =
            (self.set.signs_among(self.signs), &self.window.unwrap_or(self.set.home()));
        let mut footer = area.cut_bottom(2.0 * NOTE.line_height());
        let cells = chart::cells(area, signs.len());
        let largest = chart::inner_box(cells[0], 1.0).size;
        let contours = &self.set.trace(window, largest.x as usize);
        let draw = |sign: Sign, size: DVec2| {
            let view =
                ZeroSetView { contours, window, signs: sign.into(), selected: self.selected };
            // The captions are chosen for the largest box, since the room that their list takes
            // decides the size of the true box.
            let width_of = |text: &str| NOTE.measure(text).x * size.x / largest.x;
            self.set.draw(view, size, chart::tick_spacing(size), &width_of)
        };
        let lists: Vec<_> = signs.iter().map(|&s| self.list(&draw(s, largest).drawing)).collect();
        let rows = lists.iter().map(|list| list.len().div_ceil(2)).max().unwrap_or(0);
        let mut legend: Vec<LegendEntry> = Vec::new();
        for ((sign, mut cell), list) in signs.into_iter().zip(cells).zip(lists) {
            let mut below = cell.cut_bottom(rows as f64 * NOTE.line_height());
            let frame = chart::inner_box(cell, 1.0);
            let chart = draw(sign, frame.size);
            chart::paint(page, frame, &chart);
            self.paint_title(page, frame, sign, &chart.drawing);
            set_captions(page, frame.origin, &chart.drawing);
            below.origin.y = frame.at([0.0, 1.0]).y + chart::AFTER.y;
            paint_list(page, below, &list);
            footer.origin.y = below.at([0.0, 1.0]).y + NOTE.size / 2.0;
            legend.retain(|old| chart.drawing.legend.iter().all(|new| new.meaning != old.meaning));
            legend.extend(chart.drawing.legend);
        }
        let (lines, markers): (Vec<_>, _) =
            legend.into_iter().partition(|entry| entry.shape.is_none());
        legend::paint(page, &mut footer, &[lines, markers].concat(), false);
    }

    /// Names the polynomial, and says why its chart is empty if it is.
    fn paint_title(&self, page: &mut PlotPage, frame: Rect, sign: Sign, drawing: &Drawing) {
        page.text(&self.set.equation(sign), BODY, frame.at([1.0, 0.0]) - DVec2::Y * 9.0, [1.0; 2]);
        if drawing.strokes.iter().all(|stroke| stroke.role == Role::Abscissa) {
            let constant = format!("{} is constant", self.set.name(sign.into()));
            let reason = if self.set.is_empty(sign) { &constant } else { "no real branch here" };
            let font = Font { colour: GREY, ..BODY };
            set_on_white(page, reason, font, Rect::centred(frame.centre(), font.measure(reason)));
        }
    }

    /// What the names on the branches stand for, in the order of their numbers.
    fn list(&self, drawing: &Drawing) -> Vec<String> {
        let named = drawing.captions.iter().filter_map(|caption| caption.definition.as_ref());
        let named = sorted_by(&Vec::from_iter(named), |(index, _)| *index as f64);
        named.into_iter().filter(|_| self.lists_maps).map(|(_, text)| text.clone()).collect()
    }
}

fn set_captions(page: &mut PlotPage, origin: DVec2, drawing: &Drawing) {
    let mut occupancy = Occupancy::of(drawing);
    for Caption { branch, text, .. } in &drawing.captions {
        let place = occupancy.claim_along(drawing, *branch, NOTE.measure(text));
        if let Some((arc, place)) = drawing.arcs_of(*branch).next().zip(place) {
            let font = Font { colour: style_of(arc.role).colour, ..NOTE };
            set_on_white(page, text, font, Rect::new(origin + place.origin, place.size));
        }
    }
}

fn set_on_white(page: &mut PlotPage, text: &str, font: Font, place: Rect) {
    page.fill(place.grown(1.5).corners(), WHITE);
    page.text(text, font, place.origin, [0.0; 2]);
}

/// Sets a list in two columns.
fn paint_list(page: &mut PlotPage, area: Rect, list: &[String]) {
    let (unit, width) = (Font { size: 1.0, ..NOTE }, area.size.x / 2.0 - NOTE.size);
    let widest = list.iter().map(|text| unit.measure(text).x).fold(0.0, f64::max);
    let font = Font { size: (width / widest).floor().clamp(LIST_SIZES[1], LIST_SIZES[0]), ..NOTE };
    let halves = list.chunks(list.len().div_ceil(2).max(1));
    for (column, texts) in area.grid(2, 1).into_iter().zip(halves) {
        let lines: Vec<_> = texts.iter().map(|text| font.fit(text, width)).collect();
        let size = column.size.with_x(width.min(widest * font.size));
        page.lines(&lines, font, &mut Rect::centred(column.centre(), size));
    }
}
