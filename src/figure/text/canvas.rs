//! Turns the marks of a drawing into glyphs.

use std::collections::BTreeSet;

use glam::{DVec2, DVec3};

use super::grid::{Cell, Grid};
use super::pens::{self, Charset, Pen};
use crate::figure::draw::{Caption, Drawing, Label, Role, stations};
use crate::figure::numeric::{least_by, sorted_by};

/// The canvas units in a cell: the dots of a Braille pattern.
pub(super) const DOTS: DVec2 = DVec2::new(2.0, 4.0);
const BLANK_BRAILLE: u32 = 0x2800;
/// The bit of each dot in a Braille pattern, by column and row.
const BRAILLE_BITS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
/// A line is level below the first of these slopes, and upright above the second.
const SLANTED: [f64; 2] = [0.6, 2.5];
/// A point on the border between two dots is moved this far, so that rounding never picks its side.
const NUDGE: f64 = 1e-6;

pub(super) struct Canvas {
    grid: Grid,
    charset: Charset,
    /// The size of the grid in dots.
    size: DVec2,
    /// The cells that hold captions.
    written: BTreeSet<(usize, usize)>,
}

pub(super) fn size_in_dots(cells: [usize; 2]) -> DVec2 {
    DOTS * DVec2::from(cells.map(|count| count.max(1) as f64))
}

/// The column and the row of the cell under a point, on a canvas of `size` dots.
pub(super) fn cell_of(point: DVec2, size: DVec2) -> (usize, usize) {
    let cell = dot_of(point, size) / DOTS;
    (cell.x as usize, cell.y as usize)
}

fn dot_of(point: DVec2, size: DVec2) -> DVec2 {
    (point + NUDGE).clamp(DVec2::ZERO, size - 1.0)
}

impl Canvas {
    pub(super) fn paint(cells: [usize; 2], charset: Charset, drawing: &Drawing) -> Grid {
        let mut canvas = Canvas {
            grid: Grid::blank(cells),
            charset,
            size: drawing.size,
            written: BTreeSet::new(),
        };
        for (role, pen) in pens::layers(charset) {
            for stroke in drawing.strokes_of(role) {
                canvas.stroke(&stroke.points, role, pen);
            }
        }
        for marker in &drawing.markers {
            canvas.put(marker.at.with_z(0.0), marker.role, |_| pens::glyph(marker.shape, charset));
        }
        drawing.labels.iter().for_each(|label| canvas.label(label));
        drawing.captions.iter().for_each(|caption| canvas.caption(caption, drawing));
        Grid { legend: pens::legend(drawing, charset), ..canvas.grid }
    }

    fn stroke(&mut self, points: &[DVec3], role: Role, pen: Pen) {
        let points: Vec<_> = points.iter().map(|point| point + NUDGE).collect();
        let pitch = if matches!(pen, Pen::Dots(..) | Pen::Thick) { DVec2::ONE } else { DOTS };
        for (index, (at, step)) in walk(&points, pitch).into_iter().enumerate() {
            match pen {
                Pen::Dots(set, unset) if index % (set + unset) < set => self.dot(at, role),
                Pen::Dots(..) => {}
                Pen::Thick => {
                    let across = if step.x.abs() < step.y.abs() { DVec3::X } else { DVec3::Y };
                    [at - across / 2.0, at + across / 2.0]
                        .into_iter()
                        .for_each(|p| self.dot(p, role));
                }
                Pen::Slopes => self.put(at, role, |_| slope_glyph(at, step)),
                Pen::Glyph(glyph) => self.put(at, role, |_| glyph),
            }
        }
    }

    fn dot(&mut self, at: DVec3, role: Role) {
        let within = dot_of(at.truncate(), self.size) % DOTS;
        let bit = BRAILLE_BITS[within.x as usize][within.y as usize];
        self.put(at, role, |old| {
            let dots = u32::from(old).checked_sub(BLANK_BRAILLE).filter(|&dots| dots <= 0xff);
            char::from_u32(BLANK_BRAILLE | dots.unwrap_or(0) | bit).unwrap_or(old)
        });
    }

    /// Changes the glyph of the cell under a point. A cell has one colour, so it holds the dots of
    /// one role only, and keeps their nearest depth.
    fn put(&mut self, at: DVec3, role: Role, glyph: impl Fn(char) -> char) {
        let (column, row) = cell_of(at.truncate(), self.size);
        let Some(cell) = self.grid.rows.get_mut(row).and_then(|row| row.get_mut(column)) else {
            return;
        };
        let old = if cell.role == Some(role) { *cell } else { Cell { depth: 1.0, ..Cell::EMPTY } };
        let depth = old.depth.min(at.z.max(0.0) as f32);
        *cell = Cell { glyph: glyph(old.glyph), role: Some(role), depth };
    }

    /// Sets a caption on its branch, like the height on a contour line, where the least of other
    /// marks is near. If it would cover another mark everywhere, it is left out.
    fn caption(&mut self, caption: &Caption, drawing: &Drawing) {
        let text = self.charset.spell(&caption.text);
        let width = text.chars().count();
        let arcs = || drawing.arcs_of(caption.branch);
        let points = arcs().flat_map(|arc| stations(&arc.points, 0.5));
        let own: BTreeSet<_> = points.map(|(point, _)| cell_of(point, self.size)).collect();
        let middle = cell_of(self.size / 2.0, self.size);
        let cost = |&(column, row): &(usize, usize)| {
            let start = column.checked_sub(width / 2)?;
            self.grid.rows.get(row)?.get(start + width - 1)?;
            let is_foreign = |&(x, y): &(usize, usize)| {
                let role = self.grid.rows.get(y).and_then(|cells| cells.get(x)?.role);
                let is_taken = |role| role == Role::Root || self.written.contains(&(x, y));
                role.is_some_and(|role| is_taken(role) || !own.contains(&(x, y)))
            };
            let block = |[dx, dy]: [usize; 2]| {
                let columns = start.saturating_sub(dx)..start + width + dx;
                (row.saturating_sub(dy)..=row + dy)
                    .flat_map(move |y| columns.clone().map(move |x| (x, y)))
            };
            if block([1, 0]).any(|cell| is_foreign(&cell)) {
                return None;
            }
            let crowding = block([3, 1]).filter(is_foreign).count() as f64;
            let outlying = (column.abs_diff(middle.0) + 2 * row.abs_diff(middle.1)) as f64;
            Some((crowding + outlying / self.size.x, start, row))
        };
        let best = least_by(own.iter().filter_map(cost), |place| place.0);
        if let Some(((_, column, row), arc)) = best.zip(arcs().next()) {
            self.grid.write(column, row, &text, arc.role);
            self.written.extend((column..column + width).map(|x| (x, row)));
        }
    }

    /// Sets a label in the free cells beside its point that lie most nearly where it asks.
    fn label(&mut self, label: &Label) {
        let text = self.charset.spell(&label.text);
        let width = text.chars().count() as f64;
        let cell = (label.at / DOTS).floor();
        let starts = [1.0, 2.0, -width, -width - 1.0, -(width / 2.0).floor()];
        let places: Vec<_> =
            starts.iter().flat_map(|&x| [0.0, -1.0, 1.0].map(|y| DVec2::new(x, y))).collect();
        let wish = label.towards * DVec2::new(width + 1.0, 3.0);
        let miss =
            |place: &DVec2| ((*place + DVec2::X * (width - 1.0) / 2.0) * DOTS).distance(wish);
        let places = sorted_by(&places, miss).into_iter().map(|place| cell + place);
        for place in places.filter(|place| place.min_element() >= 0.0) {
            if self.grid.write_if_clear(place.x as usize, place.y as usize, &text, label.role) {
                return;
            }
        }
    }
}

/// The points of a polyline on the middle lines of a lattice, each with its direction: one a
/// column where it is level and one a row where it is steep, which keeps the line thin.
fn walk(points: &[DVec3], pitch: DVec2) -> Vec<(DVec3, DVec2)> {
    let mut stops: Vec<(DVec3, DVec2)> = Vec::new();
    let place = |point: DVec3| (point.truncate() / pitch).floor();
    let mut crossings = Vec::new();
    for &[start, end] in points.array_windows() {
        let (from, step) = (start.truncate() / pitch, (end - start).truncate() / pitch);
        for axis in 0..2 {
            let (a, b) = (from[axis] - 0.5, from[axis] + step[axis] - 0.5);
            let lines = a.min(b).ceil() as i64..a.max(b).ceil() as i64;
            let is_main = (step.x.abs() >= step.y.abs()) == (axis == 0);
            crossings.extend(lines.map(|line| ((line as f64 - a) / (b - a), is_main)));
        }
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (along, is_main) in crossings.drain(..) {
            let at = start.lerp(end, along);
            let apart =
                stops.last().map_or(1.0, |last| (place(last.0) - place(at)).abs().max_element());
            // Where the main direction changes, the line would otherwise skip a place.
            if let (true, Some(&(last, _))) = (apart > 1.0, stops.last()) {
                stops.push((last.midpoint(at), step));
            }
            if is_main && apart > 0.0 {
                stops.push((at, step));
            }
        }
    }
    if stops.is_empty() {
        stops.extend(points.first().map(|&point| (point, DVec2::X)));
    }
    stops
}

fn slope_glyph(at: DVec3, step: DVec2) -> char {
    let slope = step.y / step.x;
    match slope.abs() {
        steepness if steepness > SLANTED[1] => '|',
        steepness if steepness > SLANTED[0] => ['/', '\\'][usize::from(slope > 0.0)],
        _ => ['\'', '-', '.', '_'][at.y.rem_euclid(DOTS.y) as usize % 4],
    }
}
