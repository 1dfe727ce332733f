//! Finds places for labels where they cover no line and no other label.

use std::f64::consts::TAU;

use glam::DVec2;

use super::marks::MARKER_RADIUS;
use crate::figure::{Drawing, Role, least_by, stations};
use crate::plot::page::Rect;

/// The side of a cell of the map, in page units.
const CELL: f64 = 2.0;
/// This much white is kept round a label.
const PADDING: f64 = 2.0;
/// Other branches this near to a label make it less clear which one is meant.
const NEIGHBOURHOOD: f64 = 14.0;
/// Places along a branch are tried this far apart.
const STRIDE: f64 = 5.0;
/// A short text is less than this many times as wide as tall.
const SHORT: f64 = 2.2;
/// A caption takes the place that suits its length less, on its branch or beside it, only if that
/// saves about this many cells of crowding.
const SECOND_CHOICE: f64 = 100.0;
/// The directions tried round a point.
const DIRECTIONS: usize = 24;

/// What lies in a cell. Of two things in one cell, the later variant counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ink {
    None,
    /// A thin line that a label may cover if it must.
    Minor,
    Branch(u16),
    Solid,
}

/// A map of what has been drawn in a panel, in the panel's coordinates.
pub(super) struct Occupancy {
    area: Rect,
    columns: usize,
    cells: Vec<Ink>,
}

impl Occupancy {
    pub(super) fn of(drawing: &Drawing) -> Occupancy {
        let [columns, rows] = drawing.size.to_array().map(|side| (side / CELL) as usize + 1);
        let area = Rect::new(DVec2::ZERO, drawing.size);
        let mut map = Occupancy { area, columns, cells: vec![Ink::None; columns * rows] };
        for stroke in &drawing.strokes {
            let ink = match stroke.role {
                Role::Mirror | Role::Other(_) | Role::Copy | Role::Passage | Role::PieceImage => {
                    Ink::Minor
                }
                _ => stroke.branch.map_or(Ink::Solid, |branch| Ink::Branch(branch as u16)),
            };
            for (point, _) in stations(&stroke.points, CELL) {
                map.fill(Rect::centred(point, DVec2::ZERO), ink);
            }
        }
        for marker in &drawing.markers {
            let place = Rect::centred(marker.at.truncate(), DVec2::splat(1.5 * MARKER_RADIUS));
            map.fill(place, Ink::Solid);
        }
        map
    }

    /// Takes a box of this size near a point, as nearly in the direction `towards` as is free.
    pub(super) fn claim_near(&mut self, point: DVec2, towards: DVec2, size: DVec2) -> Option<Rect> {
        let turns = (0..DIRECTIONS).map(|i| TAU * (i as f64 / DIRECTIONS as f64 - 0.5));
        let places = turns.flat_map(|turn| [0.5, 1.4, 2.5, 4.0].map(|radii| (turn, radii)));
        let costed = places.filter_map(|(turn, radii)| {
            let direction = DVec2::from_angle(turn).rotate(towards);
            let place = beside(point, direction, radii * MARKER_RADIUS, size);
            Some((self.cost_of_covering(place, Ink::None)? + 4.0 * (turn.abs() + radii), place))
        });
        self.claim_cheapest(costed.collect())
    }

    /// Takes a box of this size by a Möbius branch. A short text goes on the branch, like the
    /// height on a contour line, where it is never in doubt; a long one beside it if there is room.
    pub(super) fn claim_along(
        &mut self,
        drawing: &Drawing,
        branch: usize,
        size: DVec2,
    ) -> Option<Rect> {
        let own = Ink::Branch(branch as u16);
        let is_short = size.x < SHORT * size.y;
        let [on, off] = if is_short { [0.0, SECOND_CHOICE] } else { [SECOND_CHOICE, 0.0] };
        let points = drawing.arcs_of(branch).flat_map(|arc| stations(&arc.points, STRIDE));
        let places = points.flat_map(|(point, tangent)| {
            let side = |sign: f64| beside(point, sign * tangent.perp(), 2.0 * PADDING, size);
            let across = Rect::centred(point, size);
            [(side(1.0), Ink::None, off), (side(-1.0), Ink::None, off), (across, own, on)]
        });
        let costed = places.filter_map(|(place, coverable, penalty)| {
            let covering = self.cost_of_covering(place, coverable)?;
            let around = self.within(place.grown(NEIGHBOURHOOD));
            let crowding = around.filter(|&ink| ink > Ink::Minor && ink != own).count() as f64;
            let outlying = ((place.centre() - self.area.centre()) / self.area.size).length();
            Some((penalty + 2.0 * covering + crowding + 4.0 * outlying, place))
        });
        self.claim_cheapest(costed.collect())
    }

    fn claim_cheapest(&mut self, costed: Vec<(f64, Rect)>) -> Option<Rect> {
        let (_, best) = least_by(costed, |(cost, _)| *cost)?;
        self.fill(best.grown(PADDING), Ink::Solid);
        Some(best)
    }

    /// How many cells of ink a box covers; `None` if it leaves the panel or covers what it may not.
    fn cost_of_covering(&self, place: Rect, coverable: Ink) -> Option<f64> {
        let place = place.grown(PADDING);
        let cost = |ink: Ink| {
            (ink <= Ink::Minor || ink == coverable).then_some(f64::from(ink != Ink::None))
        };
        self.area.contains(place).then(|| self.within(place).map(cost).sum())?
    }

    fn within(&self, place: Rect) -> impl Iterator<Item = Ink> {
        self.indices(place).map(|index| self.cells[index])
    }

    fn fill(&mut self, place: Rect, ink: Ink) {
        for index in self.indices(place) {
            self.cells[index] = match (self.cells[index], ink) {
                (Ink::Branch(old), Ink::Branch(new)) if old != new => Ink::Solid,
                (old, new) => old.max(new),
            };
        }
    }

    fn indices(&self, place: Rect) -> impl Iterator<Item = usize> + use<> {
        let cell = |point: DVec2| (point.min(self.area.size) / CELL).to_array().map(|x| x as usize);
        let ([left, top], [right, bottom]) = (cell(place.origin), cell(place.at([1.0; 2])));
        let columns = self.columns;
        (top..=bottom).flat_map(move |row| (left..=right).map(move |column| row * columns + column))
    }
}

/// The box that lies wholly `gap` beyond a point in a direction.
fn beside(point: DVec2, direction: DVec2, gap: f64, size: DVec2) -> Rect {
    Rect::centred(point + direction * (gap + direction.abs().dot(size) / 2.0), size)
}
