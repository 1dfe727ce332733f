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
const ROOM_FOR_MAPS: f64 = 1.0;
/// With more branches than this in a chart, no label could be told from its neighbour's.
const MOST_LABELS: usize = 24;
/// The list of named maps shrinks to fit, from the first of these font sizes to the second.
const LIST_SIZES: [f64; 2] = [13.0, 9.0];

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

/// The text on a Möbius branch, and if that is only a name, its number and meaning.
struct Caption {
    branch: usize,
    text: String,
    definition: Option<(usize, String)>,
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
        let cells = chart::cells(area, signs.len());
        let side = chart::inner_box(cells[0], 1.0).size.x;
        let captions: Vec<_> = signs.iter().map(|&sign| self.captions(sign, side)).collect();
        let lists: Vec<_> = captions.iter().map(|captions| self.list(captions)).collect();
        let rows = lists.iter().map(|list| list.len().div_ceil(2)).max().unwrap_or(0);
        let (window, mut key) = (self.window.unwrap_or(self.set.home()), Vec::new());
        let contours = self.set.trace(&window, (RESOLUTION * side) as usize);
        for (index, (sign, mut cell)) in signs.into_iter().zip(cells).enumerate() {
            let mut list = cell.cut_bottom(rows as f64 * NOTE.line_height());
            let frame = chart::inner_box(cell, 1.0);
            let chart = self.set.draw(
                &contours,
                &window,
                sign.into(),
                frame.size,
                chart::tick_spacing(frame.size),
            );
            chart::paint(page, frame, &chart);
            self.entitle(page, frame, sign, &chart.drawing);
            label_branches(page, frame.origin, &chart.drawing, &captions[index]);
            list.origin.y = frame.at([0.0, 1.0]).y + chart::AFTER.y;
            paint_list(page, list, &lists[index]);
            footer.origin.y = list.at([0.0, 1.0]).y + NOTE.size / 2.0;
            key.extend(self.key(&chart.drawing, sign));
        }
        key.sort_by_key(|&(rank, _)| rank);
        key.dedup_by(|(_, (_, first)), (_, (_, second))| first == second);
        legend::paint(page, footer, &key.into_iter().map(|(_, entry)| entry).collect::<Vec<_>>());
    }

    /// Names the polynomial, and says why its chart is empty if it is.
    fn entitle(&self, page: &mut Page, frame: Rect, sign: Sign, drawing: &Drawing) {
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
        if drawing.strokes.iter().all(|stroke| stroke.role == Role::Abscissa) {
            let reason = if self.set.is_empty(sign) {
                &format!("{name} is constant")
            } else {
                "no real branch here"
            };
            let font = Font { colour: GREY, ..BODY };
            set_on_white(page, reason, font, Rect::centred(frame.centre(), font.measure(reason)));
        }
    }

    /// What the names on the branches stand for, in the order of their numbers.
    fn list<'a>(&self, captions: &'a [Caption]) -> Vec<&'a str> {
        let mut named: Vec<_> =
            captions.iter().filter_map(|caption| caption.definition.as_ref()).collect();
        named.sort();
        named.into_iter().filter(|_| self.lists_maps).map(|(_, text)| text.as_str()).collect()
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
            match number.filter(|_| !all_fit) {
                Some(number) => {
                    let text = map_name(number);
                    Caption {
                        branch,
                        definition: Some((number, format!("{text} = {formula}"))),
                        text,
                    }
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
        (symmetry.map.similarity.det > 0) == (sign == Sign::Plus)
            && symmetry.map.phi.mobius.iter().zip(map).all(|(a, b)| is_near(a.approx(), b.approx()))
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
            set_on_white(page, text, font, Rect::new(origin + place.origin, place.size));
        }
    }
}

fn set_on_white(page: &mut Page, text: &str, font: Font, place: Rect) {
    page.fill(place.grown(1.5).corners(), WHITE);
    page.text(text, font, place.origin, [0.0; 2]);
}

/// Sets a list in two columns.
fn paint_list(page: &mut Page, area: Rect, list: &[&str]) {
    let (unit, width) = (Font { size: 1.0, ..NOTE }, area.size.x / 2.0 - NOTE.size);
    let widest = list.iter().map(|text| unit.measure(text).x).fold(0.0, f64::max);
    let font = Font { size: (width / widest).floor().clamp(LIST_SIZES[1], LIST_SIZES[0]), ..NOTE };
    for (column, texts) in
        area.grid(2, 1).into_iter().zip(list.chunks(list.len().div_ceil(2).max(1)))
    {
        let lines: Vec<_> = texts.iter().map(|text| font.fit(text, width)).collect();
        let mut column =
            Rect::centred(column.centre(), column.size.with_x(width.min(widest * font.size)));
        page.lines(&lines, font, &mut column);
    }
}
