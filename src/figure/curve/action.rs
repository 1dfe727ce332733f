//! What a picture shows of symmetries besides their elements: a symmetry that plays, a fundamental
//! piece, and the place where a measured symmetry fails most.

use glam::DVec3;

use super::rounded_map::RoundedMap;
use super::{CurveModel, Elements, Scene};
use crate::figure::draw::{Drawing, MarkerShape, Role};
use crate::group::Kind;

/// A running point trails this share of the curve's length behind it.
const TRAIL: f64 = 0.06;
/// The way from a point to its image is drawn in this many chords.
const WAY_CHORDS: u32 = 96;
/// A departure below this many radii of the frame is rounding, and is not marked.
const LEAST_DEPARTURE: f64 = 1e-6;
/// The eye can tell a measured curve from its image if they depart by this many radii.
const VISIBLE_DEPARTURE: f64 = 0.01;
/// A larger group shows the images of a piece only one at a time.
const MOST_IMAGES: usize = 48;
/// A share of the length at which no curve is likely to cross itself or a mirror.
const GENERAL_PLACE: f64 = 0.137_035;

impl CurveModel {
    /// Whether the map with this index moves the curve, so that there is something to play.
    pub(crate) fn can_play(&self, index: usize) -> bool {
        let moves = |map: &RoundedMap| map.kind() != Some(Kind::Identity) && map.matrix.is_finite();
        !self.circuit.is_empty() && self.maps.get(index).is_some_and(moves)
    }

    /// Whether the curve is made of several images of one piece.
    pub(crate) fn has_fundamental_piece(&self) -> bool {
        self.fundamental.is_some()
    }

    /// The shares of the circuit between which a fundamental piece lies. If some symmetries reverse
    /// the curve, the piece runs from a point that one of them fixes to the next such point.
    pub(super) fn find_fundamental_piece(&self) -> Option<[f64; 2]> {
        let group = || self.maps.iter().filter(|map| map.keeps_piece);
        let are_isometries = group().all(|map| map.isometry.is_some());
        if self.circuit.is_empty() || self.may_retrace || !are_isometries {
            return None;
        }
        // The reflection in a plane curve's own plane moves none of its points.
        let in_own_plane = group().filter(|map| self.elements.fixes_the_plane(map)).count();
        let images = group().count() / (1 + in_own_plane);
        let length = 1.0 / images as f64;
        let mut involutions = group().filter(|map| {
            matches!(map.kind(), Some(Kind::HalfTurn | Kind::Reflection | Kind::Inversion))
        });
        let start = involutions.find_map(|map| self.turning_point(map, length / 5.0));
        // The piece nearest to the eye is hidden least.
        let nearness = |from: &f64| {
            let middle = self.circuit.at((from + length / 2.0).fract()).0;
            (self.home.rotation() * middle).dot(DVec3::new(0.02, 0.01, 1.0))
        };
        let starts = (0..images).map(|i| (start.unwrap_or(0.0) + i as f64 * length).fract());
        let from = starts.max_by(|a, b| nearness(a).total_cmp(&nearness(b)))?;
        (images > 1).then_some([from, from + length])
    }

    /// A share of the circuit that a map fixes, if the map reverses the circuit. That is seen from
    /// the images of two points that lie `step` apart.
    fn turning_point(&self, map: &RoundedMap, step: f64) -> Option<f64> {
        let image = |share: f64| self.circuit.locate(map.apply(self.circuit.at(share).0));
        let [first, second] = [GENERAL_PLACE, GENERAL_PLACE + step].map(image);
        ((second - first).rem_euclid(1.0) > 0.5).then(|| GENERAL_PLACE.midpoint(first))
    }

    fn selected(&self, elements: Elements) -> Option<&RoundedMap> {
        self.maps.get(elements.index()?)
    }

    fn image(&self, map: &RoundedMap) -> Vec<Vec<DVec3>> {
        self.framed.iter().flat_map(|strand| map.images(&strand.points)).collect()
    }

    /// The curve on its way onto itself, or else its image under a measured symmetry, if the eye
    /// can tell that from the curve.
    fn moved_copy(&self, scene: Scene) -> Vec<Vec<DVec3>> {
        let is_visible = |[image, nearest]: [DVec3; 2]| {
            image.distance(nearest) > VISIBLE_DEPARTURE * self.frame.radius
        };
        let moved = self.selected(scene.elements).and_then(|map| match scene.phase {
            // The copy starts and stops gently.
            Some(phase) => {
                map.partway(phase * phase * (3.0 - 2.0 * phase), self.elements.fixed_point)
            }
            None => map.departure.is_some_and(is_visible).then_some(*map),
        });
        moved.map_or_else(Vec::new, |map| self.image(&map))
    }

    /// Points that show how much room the copy takes on its way.
    pub(super) fn room_for_play(&self, elements: Elements) -> Vec<DVec3> {
        let shares = |count: u32| (0..count).map(move |i| f64::from(i) / f64::from(count));
        let map = self.selected(elements).filter(|_| !self.circuit.is_empty());
        let stages = shares(12).filter_map(|share| map?.partway(share, self.elements.fixed_point));
        stages
            .flat_map(|map| shares(96).map(move |share| map.apply(self.circuit.at(share).0)))
            .collect()
    }

    /// The images of a piece under those isometries of the whole curve that do not keep it. Without
    /// them, a picture of the piece would seem to contradict its axes and mirrors.
    pub(super) fn piece_images(&self, elements: Elements) -> Vec<Vec<DVec3>> {
        let maps = match elements {
            Elements::All if self.maps.len() <= MOST_IMAGES => &self.maps,
            _ => self.selected(elements).map_or(&[][..], std::slice::from_ref),
        };
        let leaving = maps.iter().filter(|map| !map.keeps_piece && map.isometry.is_some());
        leaving.flat_map(|map| self.image(map)).collect()
    }

    /// Adds the copies, running points and marks of a scene. `place` takes a point to the canvas.
    pub(super) fn draw_action(
        &self,
        drawing: &mut Drawing,
        scene: Scene,
        place: &dyn Fn(DVec3) -> DVec3,
    ) {
        let mut lines = vec![(Role::PieceImage, self.piece_images(scene.elements))];
        lines.push((Role::Copy, self.moved_copy(scene)));
        if let Some([from, to]) = self.fundamental.filter(|_| scene.fundamental) {
            lines.push((Role::Piece, self.circuit.between(from, to)));
        }
        let map = self.selected(scene.elements);
        let departure = match scene.elements {
            Elements::All => self.departure,
            _ => map.and_then(|map| map.departure),
        };
        if let Some((map, phase)) = map.zip(scene.phase).filter(|_| !self.circuit.is_empty()) {
            let partway = |share: f64| map.partway(share, self.elements.fixed_point);
            let point = self.circuit.at(phase).0;
            let trail = self.circuit.between((phase - TRAIL).max(0.0), phase);
            let way =
                (0..=WAY_CHORDS).filter_map(|i| partway(f64::from(i) / f64::from(WAY_CHORDS)));
            lines.push((Role::Passage, vec![way.map(|map| map.apply(point)).collect()]));
            lines.push((Role::Image, trail.iter().flat_map(|part| map.images(part)).collect()));
            lines.push((Role::Runner, trail));
            drawing.mark(Role::Image, MarkerShape::Target, place(map.apply(point)));
            drawing.mark(Role::Runner, MarkerShape::Dot, place(point));
        } else if let Some([image, nearest]) = departure
            && image.distance(nearest) > LEAST_DEPARTURE * self.frame.radius
        {
            lines.push((Role::Departure, vec![vec![image, nearest]]));
            drawing.mark(Role::Departure, MarkerShape::Halo, place(nearest));
        }
        for (role, parts) in lines {
            parts.into_iter().for_each(|part| drawing.stroke(role, part.into_iter().map(place)));
        }
    }
}
