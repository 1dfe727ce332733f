//! How two curves stand to each other, proved or measured.

use std::sync::OnceLock;

use super::engines::proved;
use super::noise::Noise;
use super::{Answer, Map, Motion};
use crate::algebra::Number;
use crate::diagnostic::Diagnostic;
use crate::measure::{self, MeasuredComparison};
use crate::symm::{self, Relation};

/// Two answers, and the maps from the first curve onto the second.
#[derive(Debug)]
pub(crate) struct Comparison {
    answers: [Answer; 2],
    finding: Finding,
    found_maps: OnceLock<Vec<Map>>,
    maps: OnceLock<Vec<Map>>,
}

#[derive(Debug)]
enum Finding {
    Proved(Box<symm::Comparison>),
    Measured(MeasuredComparison),
}

impl Comparison {
    /// Compares in the geometry of the first. If either curve is measured, so is the comparison, at
    /// the larger tolerance.
    pub(crate) fn of(first: &Answer, second: &Answer) -> Result<Self, Diagnostic> {
        if let Some((from, to)) = first.analysis().zip(second.analysis()) {
            let found = proved(|| symm::compare_in(from, to, first.geometry()))?;
            return Ok(Self::proved([first, second], found));
        }
        let measurements = [first, second].into_iter().filter_map(Answer::measurement);
        let tolerance = measurements.map(|found| found.tolerance()).fold(0.0, f64::max);
        let answers = [first.measured(tolerance)?, second.measured(tolerance)?];
        let [from, to] =
            answers.each_ref().map(|answer| answer.measurement().expect("it was just measured"));
        let finding = Finding::Measured(measure::compare(from, to));
        Ok(Self::new(answers, finding))
    }

    pub(super) fn proved(answers: [&Answer; 2], found: symm::Comparison) -> Self {
        Self::new(answers.map(Answer::clone), Finding::Proved(Box::new(found)))
    }

    fn new(answers: [Answer; 2], finding: Finding) -> Self {
        Self { answers, finding, found_maps: OnceLock::new(), maps: OnceLock::new() }
    }

    fn exact(&self) -> Option<&symm::Comparison> {
        if let Finding::Proved(found) = &self.finding { Some(found) } else { None }
    }

    fn measured(&self) -> Option<&MeasuredComparison> {
        if let Finding::Measured(found) = &self.finding { Some(found) } else { None }
    }

    pub(crate) fn answers(&self) -> [&Answer; 2] {
        self.answers.each_ref()
    }

    pub(crate) fn relation(&self) -> Relation {
        match &self.finding {
            Finding::Proved(found) => found.relation(),
            Finding::Measured(found) => found.relation,
        }
    }

    pub(crate) fn is_alike(&self) -> bool {
        self.difference().is_none()
    }

    /// What tells different curves apart, in words.
    pub(crate) fn difference(&self) -> Option<String> {
        match (self.exact(), self.measured().map(|found| found.relation)) {
            (Some(symm::Comparison::Different(difference)), _) => Some(difference.to_string()),
            (_, Some(Relation::Different)) => {
                Some("their distance: no similarity brings them within the tolerance".into())
            }
            _ => None,
        }
    }

    /// The tolerance of a measured comparison.
    pub(crate) fn tolerance(&self) -> Option<f64> {
        self.measured().map(|found| found.tolerance)
    }

    /// The size of the second curve over that of the first, if they are similar or congruent.
    pub(crate) fn scale(&self) -> Option<&Number> {
        self.found_maps().first()?.similarity().map(|similarity| &similarity.scale)
    }

    /// Whether only mirror images match.
    pub(crate) fn is_mirror_only(&self) -> bool {
        self.scale().is_some() && self.found_maps().iter().all(|map| map.det() < 0)
    }

    /// Whether the one map that is given stands for infinitely many.
    pub(crate) fn has_infinitely_many(&self) -> bool {
        match self.exact() {
            Some(symm::Comparison::Alike(alike)) => alike.infinitely_many(),
            Some(symm::Comparison::Equivalent(found)) => found.infinitely_many(),
            _ => self.measured().is_some_and(|found| found.is_continuous),
        }
    }

    /// The maps in the engine's order, which JSON keeps.
    pub(crate) fn found_maps(&self) -> &[Map] {
        self.found_maps.get_or_init(|| {
            let mut maps: Vec<_> = match self.exact() {
                Some(symm::Comparison::Alike(alike)) => {
                    alike.maps().iter().map(Map::proved).collect()
                }
                Some(symm::Comparison::Equivalent(found)) => {
                    found.maps().iter().map(|map| Map::of_collineation(map, None)).collect()
                }
                _ => {
                    let diameter = self.answers[1].measurement().map_or(0.0, |to| to.diameter());
                    let maps = self.measured().into_iter().flat_map(|found| &found.maps);
                    maps.map(|map| Map::measured(map, Noise::new(2.0 * map.deviation, diameter)))
                        .collect()
                }
            };
            maps.iter_mut().for_each(|map| map.act_on_inputs(self.answers()));
            maps
        })
    }

    /// The maps, the simplest first.
    pub(crate) fn maps(&self) -> &[Map] {
        self.maps.get_or_init(|| {
            let mut maps = self.found_maps().to_vec();
            maps.sort_by_cached_key(|map| {
                let entries = map.matrix().into_iter().flatten().flatten();
                let length: usize = entries.map(|entry| entry.to_string().len()).sum();
                (map.motion().map(Motion::complexity), length)
            });
            maps
        })
    }
}
