//! Zero sets with labelled branches: the paper's Figure 1.

use glam::DVec2;
use plotters::style::WHITE;

use super::chart;
use super::labels::Occupancy;
use super::legend::{self, Entry, Sample};
use super::theme::{BODY, GREY, NOTE, pen};
use crate::algebra::Number;
use crate::figure::{Drawing, Role, Signs, Symbol, Window, ZeroSet, subscript};
use crate::plot::page::{Font, Page, Rect};
use crate::report::Style;
use crate::symm::{Sign, Symmetry};

/// Cells of the tracing grid to a page unit.
const RESOLUTION: f64 = 1.0;
/// The maps themselves label the branches if together they are no longer than this many sides of
/// the chart; otherwise their names do.
const ROOM_FOR_MAPS: f64 = 1.7;
/// With more branches than this in a chart, no label could be told from its neighbour's.
const MOST_LABELS: usize = 24;
/// The most lines in the list of named maps.
const MOST_LINES: usize = 6;

/// One or two charts with a common key.
pub(crate) struct Panel<'a> {
    pub(crate) set: &'a ZeroSet,
    pub(crate) window: Option<Window>,
    pub(crate) signs: Signs,
    /// The curve's symmetries, which give the maps their numbers; `None` for a bare polynomial.
    pub(crate) symmetries: Option<&'a [Symmetry]>,
    /// Whether to list the maps that are labelled by name, for lack of a table nearby.
    pub(crate) lists_maps: bool,
}

/// The text on a Möbius branch, and what it stands for if it is only a name.
struct Caption {
    branch: usize,
    text: String,
    definition: Option<String>,
}

/// The name of the map of the symmetry with this index.
pub(super) fn map_name(index: usize) -> String {
    format!("φ{}", subscript(index + 1))
}

impl Panel<'_> {
    pub(crate) fn paint(&self, page: &mut Page, mut area: Rect) {
        let signs: Vec<_> = [Sign::Plus, Sign::Minus]
            .into_iter()
            .filter(|&sign| self.signs.includes(sign))
            .collect();
        let mut footer = area.cut_bottom(2.0 * NOTE.line_height());
        let side = chart::inner_box(chart::cells(area, signs.len())[0], 1.0).size.x;
        let captions: Vec<_> = signs.iter().map(|&sign| self.captions(sign, side)).collect();
        let listed =
            |captions: &Vec<Caption>| captions.iter().filter(|c| c.definition.is_some()).count();
        let lines = captions.iter().map(listed).max().filter(|_| self.lists_maps).unwrap_or(0);
        let list_height = lines.div_ceil(2).min(MOST_LINES) as f64 * NOTE.line_height();
        let (window, mut key) = (self.window.unwrap_or(self.set.home()), Vec::new());
        let contours = self.set.trace(&window, (RESOLUTION * side) as usize);
        for ((&sign, captions), mut cell) in
            signs.iter().zip(&captions).zip(chart::cells(area, signs.len()))
        {
            let list = cell.cut_bottom(list_height);
            let frame = chart::inner_box(cell, 1.0);
            let chart = self.set.draw(
                &contours,
                &window,
                sign.into(),
                frame.size,
                chart::tick_spacing(frame.size),
            );
            chart::paint(page, frame, &chart);
            self.entitle(page, frame, sign);
            label_branches(page, frame.origin, &chart.drawing, captions);
            let top = frame.at([0.0, 1.0]) + DVec2::Y * chart::AFTER.y;
            list_maps(
                page,
                Rect::new(top, list.size.with_x(cell.at([1.0; 2]).x - top.x)),
                captions,
            );
            footer.origin.y = top.y + list_height + NOTE.size / 2.0;
            key.extend(self.key(&chart.drawing, sign));
        }
        key.sort_by_key(|&(rank, _)| rank);
        key.dedup_by(|a, b| a.1.1 == b.1.1);
        legend::paint(page, footer, &key.into_iter().map(|(_, entry)| entry).collect::<Vec<_>>());
    }

    fn entitle(&self, page: &mut Page, frame: Rect, sign: Sign) {
        let name = match (self.symmetries, sign) {
            (None, _) => "G",
            (Some(_), Sign::Plus) => "G⁺",
            (Some(_), Sign::Minus) => "G⁻",
        };
        page.text(
            &format!("{name}(t, s) = 0"),
            BODY,
            frame.at([1.0, 0.0]) - DVec2::Y * 9.0,
            [1.0; 2],
        );
        if self.set.is_empty(sign) {
            page.text(
                &format!("{name} is constant"),
                Font { colour: GREY, ..BODY },
                frame.centre(),
                [0.5; 2],
            );
        }
    }

    fn captions(&self, sign: Sign, side: f64) -> Vec<Caption> {
        let maps: Vec<_> = self.set.maps(sign).collect();
        if maps.len() > MOST_LABELS {
            return Vec::new();
        }
        let style = Style::UNICODE.brief();
        let formulas: Vec<_> = maps.iter().map(|(_, map)| style.mobius(map)).collect();
        let widths = || formulas.iter().map(|formula| NOTE.measure(&format!("s = {formula}")).x);
        let all_fit = widths().sum::<f64>() < ROOM_FOR_MAPS * side
            && widths().all(|width| width < side / 2.2);
        let caption = |(&(branch, map), formula): (&(usize, &[Number; 4]), &String)| {
            let number = self.symmetries.map_or(Some(branch), |all| position(all, sign, map));
            match number.filter(|_| !all_fit).map(map_name) {
                Some(name) => {
                    Caption { branch, definition: Some(format!("{name} = {formula}")), text: name }
                }
                None => Caption { branch, definition: None, text: format!("s = {formula}") },
            }
        };
        maps.iter().zip(&formulas).map(caption).collect()
    }

    /// The entries of the key for one chart, each with its rank.
    fn key(&self, drawing: &Drawing, sign: Sign) -> Vec<(usize, Entry)> {
        let t0 = self.set.t0(sign).map(|t0| format!("t = t₀ = {t0}").replace('-', "−"));
        let direct =
            if self.symmetries.is_some() { "direct symmetry" } else { "Möbius-like factor" };
        let lines = [
            (Role::Accepted(Sign::Plus), direct),
            (Role::Accepted(Sign::Minus), "opposite symmetry"),
            (Role::Rejected(sign), "fails the speed check"),
            (Role::Other(sign), "not Möbius"),
            (Role::Abscissa, t0.as_deref().unwrap_or_default()),
        ];
        let lines = lines
            .map(|(role, text)| drawing.shows(role).then(|| (Sample::Line(role), text.to_owned())));
        let roots = [
            (Symbol::Dot, "root ξ"),
            (Symbol::Cross, "rejected root"),
            (Symbol::Ring, "other root"),
        ];
        let roots = roots.map(|(symbol, text)| {
            drawing
                .markers
                .iter()
                .any(|m| m.symbol == symbol)
                .then(|| (Sample::Marker(symbol), text.to_owned()))
        });
        lines
            .into_iter()
            .chain(roots)
            .enumerate()
            .filter_map(|(rank, entry)| Some((rank, entry?)))
            .collect()
    }
}

/// The index of the symmetry with this sign and map. It only numbers a label, so doubles will do.
fn position(symmetries: &[Symmetry], sign: Sign, map: &[Number; 4]) -> Option<usize> {
    let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-9 * a.abs().max(b.abs());
    symmetries.iter().position(|symmetry| {
        (symmetry.det > 0) == (sign == Sign::Plus)
            && symmetry.mobius.iter().zip(map).all(|(a, b)| is_near(a.approx(), b.approx()))
    })
}

fn label_branches(page: &mut Page, origin: DVec2, drawing: &Drawing, captions: &[Caption]) {
    let mut occupancy = Occupancy::of(drawing);
    for Caption { branch, text, .. } in captions {
        let Some(stroke) = drawing.strokes.iter().find(|s| s.branch == Some(*branch)) else {
            continue;
        };
        let font = Font { colour: pen(stroke.role).colour, ..NOTE };
        if let Some(place) = occupancy.claim_along(drawing, *branch, font.measure(text)) {
            let place = Rect::new(origin + place.origin, place.size);
            page.fill(place.grown(1.5).corners(), WHITE);
            page.text(text, font, place.origin, [0.0; 2]);
        }
    }
}

/// Spells out named maps in two columns, as far as there is room.
fn list_maps(page: &mut Page, area: Rect, captions: &[Caption]) {
    let rows = (area.size.y / NOTE.line_height()).round() as usize;
    let definitions = captions.iter().filter_map(|caption| caption.definition.as_deref());
    let font = Font { size: NOTE.size - 2.0, ..NOTE };
    for (cell, definition) in area.grid(2, rows).into_iter().zip(definitions) {
        page.text(
            &font.fit(definition, cell.size.x - font.size),
            font,
            cell.at([0.0, 0.5]),
            [0.0, 0.5],
        );
    }
}
