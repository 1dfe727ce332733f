//! The symmetries of a curve, or the maps between two, by name and in a table.

use super::parameter::Parameters;
use super::places::{PlaceWords, PlaceWriter};
use crate::algebra::{Number, checkpoint};
use crate::answer::{Angle, Answer, Comparison, Fan, Map, Motion};
use crate::group::Kind;
use crate::report::linear::support;
use crate::report::{Style, Table, TableRow};
use crate::symm::Plane;

/// The words for a list of maps.
pub(crate) struct MapWords<'a> {
    pub(super) style: Style,
    pub(super) maps: &'a [Map],
    pub(super) parameters: Parameters<'a>,
    pub(super) places: PlaceWriter,
    /// The plane within which symmetries are named, for the plane group of a plane curve.
    plane: Option<Plane>,
    pub(super) is_comparison: bool,
}

/// What a map is called, still to pass through [`Style::prose`].
#[derive(Default)]
struct MapName {
    /// "rotation by 120°".
    kind: String,
    /// "turn 120°".
    terse: String,
    /// "about" or "in".
    preposition: &'static str,
    place: PlaceWords,
    /// What follows the place in a sentence.
    rest: String,
}

impl<'a> MapWords<'a> {
    /// For the symmetries that a table lists, or else for all those in space.
    pub(super) fn of_curve(answer: &'a Answer, style: Style, in_space: bool) -> Self {
        let has_plane_maps = answer.plane_group().is_some() || answer.projective_group().is_some();
        let plane = answer.plane().filter(|_| has_plane_maps && !in_space);
        let maps = if in_space { answer.maps() } else { answer.listed_maps() };
        let mut words = Self::new([answer; 2], maps, style);
        (words.places.fan, words.places.centre) = (Fan::of(answer.maps()), answer.centre());
        words.places.is_flat = plane.as_ref().is_some_and(|plane| {
            let [point, normal] = answer.tidied(&plane.point, &plane.normal);
            support(&normal) == [2] && point[2].is_zero()
        });
        Self { plane, is_comparison: false, ..words }
    }

    pub(super) fn of_comparison(comparison: &'a Comparison, style: Style) -> Self {
        Self::new(comparison.answers(), comparison.maps(), style)
    }

    fn new(curves: [&'a Answer; 2], maps: &'a [Map], style: Style) -> Self {
        let parameters = Parameters { curves };
        let style = parameters.rational_style(style.for_answer(curves[0]));
        let has_free_names = curves.iter().any(|curve| !curve.free_values().is_empty());
        let places = PlaceWriter { has_free_names, ..PlaceWriter::plain(style.brief()) };
        Self { style, maps, parameters, places, plane: None, is_comparison: true }
    }

    /// "rotation by 45° about the z-axis".
    pub(crate) fn name(&self, index: usize) -> String {
        let map = &self.maps[index];
        let MapName { kind, preposition, place, rest, .. } = self.name_of(map);
        let motion = match place.phrase.is_empty() {
            true => format!("{kind}{rest}"),
            false => format!("{kind} {preposition} {}{rest}", place.phrase),
        };
        self.style.prose(&match self.scaling(map) {
            Some(scaling) if motion == "identity" => scaling,
            Some(scaling) => format!("{scaling}, then {motion}"),
            None => motion,
        })
    }

    /// "t ↦ t + π", for an exact map.
    pub(super) fn mapping(&self, map: &Map, style: Style) -> Option<String> {
        let [from, to] = self.parameters.mapping(map.phi()?, style);
        Some(style.prose(&format!("${}$", style.arrow(&from, &to))))
    }

    /// The columns in which some map has something to say.
    pub(crate) fn table(&self) -> Table {
        let style = self.style;
        let place =
            if self.plane.is_some() { "centre or mirror line" } else { "axis, plane or centre" };
        let first = if self.is_comparison { "map" } else { "symmetry" };
        let headings =
            [first, place, "map of the parameter", "deviation", "isometry", "keeps the piece"];
        let has_piece = self.maps.iter().any(|map| !map.keeps_piece());
        let yes_or_no = |holds: bool| String::from(if holds { "yes" } else { "no" });
        let row = |(index, map): (usize, &Map)| {
            checkpoint();
            let MapName { kind, terse, place, .. } = self.name_of(map);
            let mapping = self.mapping(map, style.brief());
            // A map that is no isometry has no place, so its parameter tells it from the others.
            let tail = if map.motion().is_some() { Some(place.terse) } else { mapping.clone() };
            let cells = [
                Some(if self.is_comparison { self.name(index) } else { style.prose(&kind) }),
                Some(style.prose(&place.cell))
                    .filter(|cell| !self.is_comparison && !cell.is_empty()),
                mapping,
                map.deviation()
                    .map(|deviation| style.prose(&format!("${}$", style.bound(deviation)))),
                map.matrix()
                    .filter(|_| !self.is_comparison)
                    .map(|_| yes_or_no(map.element().is_some())),
                has_piece.then(|| yes_or_no(map.keeps_piece())),
            ];
            (cells, style.prose(format!("{terse} {}", tail.unwrap_or_default()).trim_end()))
        };
        let rows: Vec<_> = self.maps.iter().enumerate().map(row).collect();
        let is_used = |&column: &usize| rows.iter().any(|(cells, _)| cells[column].is_some());
        let used: Vec<_> = (0..headings.len()).filter(is_used).collect();
        let row = |(mut cells, terse): ([Option<String>; 6], String)| TableRow {
            cells: used.iter().map(|&column| cells[column].take().unwrap_or_default()).collect(),
            terse,
        };
        let headings = used.iter().map(|&column| headings[column].to_owned()).collect();
        let plain_columns = used.iter().filter(|&&column| column < 3).count();
        Table { headings, rows: rows.into_iter().map(row).collect(), plain_columns }
    }

    /// Whether a map is named as the reflection in a line of the curve's plane.
    pub(super) fn is_mirror_line(&self, index: usize) -> bool {
        self.maps[index].motion().is_some_and(|motion| self.lies_in_plane(motion))
    }

    fn lies_in_plane(&self, motion: &Motion) -> bool {
        self.plane.as_ref().is_some_and(|plane| motion.runs_across(&plane.normal))
    }

    fn scaling(&self, map: &Map) -> Option<String> {
        let (style, scale) = (self.style.brief(), &map.similarity()?.scale);
        let is_one = match map.deviation() {
            Some(deviation) => (scale.approx() - 1.0).abs() <= deviation + 1e-9,
            None => scale.equals(&Number::integer(1)) == Some(true),
        };
        (!is_one).then(|| format!("scaling by ${}$", style.marked_number(scale)))
    }

    fn name_of(&self, map: &Map) -> MapName {
        if let Some(motion) = map.motion() {
            return self.name_of_motion(motion);
        }
        let is_affine = map.matrix().is_some_and(|rows| rows[3][..3].iter().all(Number::is_zero));
        let word = if is_affine { "affine" } else { "projective" };
        let order = map.order().map(|order| format!(" of order {order}")).unwrap_or_default();
        MapName { kind: format!("{word} map{order}"), terse: word.to_owned(), ..MapName::default() }
    }

    fn name_of_motion(&self, motion: &Motion) -> MapName {
        let Motion { point, direction, shift, .. } = motion;
        let (places, angle) = (&self.places, self.signed_angle(motion.angle));
        let is_line_in_plane = self.lies_in_plane(motion);
        let (kind, terse, preposition) = match motion.kind {
            Kind::Identity if shift.is_some() => ("translation".into(), "shift".into(), ""),
            Kind::Identity => ("identity".into(), "identity".into(), ""),
            Kind::HalfTurn if !is_line_in_plane => {
                ("half-turn".into(), "half-turn".into(), "about")
            }
            Kind::HalfTurn | Kind::Reflection => ("reflection".into(), "mirror".into(), "in"),
            Kind::Inversion => ("inversion".into(), "inversion".into(), "in"),
            Kind::Rotation => (format!("rotation by {angle}"), format!("turn {angle}"), "about"),
            Kind::RotatoryReflection => {
                (format!("rotatory reflection by {angle}"), format!("rotoreflect {angle}"), "about")
            }
        };
        let mut rest = String::new();
        let place = match (point, direction) {
            (None, _) => PlaceWords::default(),
            (Some(centre), None) => places.point(centre),
            (Some(centre), Some(_)) if places.is_flat && !is_line_in_plane => places.point(centre),
            (Some(point), Some(normal)) if motion.kind == Kind::Reflection => {
                places.plane(point, normal)
            }
            (Some(point), Some(axis)) => {
                if motion.kind == Kind::RotatoryReflection {
                    rest = format!(" and in {}", places.plane(point, axis).phrase);
                }
                places.line(point, axis)
            }
        };
        if let Some(shift) = shift {
            let lead = if point.is_some() { ", then translation" } else { "" };
            rest += &format!("{lead} by ${}$", places.style.vector(shift));
        }
        let kind = if motion.is_doubtful { format!("$≈$ {kind}") } else { kind };
        MapName { kind, terse, preposition, place, rest }
    }

    /// A group's rotations count up to a full turn. A single map takes the short way round.
    fn signed_angle(&self, angle: Angle) -> String {
        match self.is_comparison && angle.turns() > 0.5 {
            true => self.style.angle("−", angle.reversed()),
            false => self.style.angle("", angle),
        }
    }
}
