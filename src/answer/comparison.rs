//! How two curves stand to each other, proved or measured.

use std::sync::OnceLock;

use super::engines::proved;
use super::noise::Noise;
use super::{Answer, Map, Motion};
use crate::algebra::Number;
use crate::diagnostic::Diagnostic;
use crate::group::Relation;
use crate::measure::{self, MeasuredComparison};
use crate::symm;

/// Two answers, and the maps from the first curve onto the second.
#[derive(Debug)]
pub(crate) struct Comparison {
    answers: [Answer; 2],
    verdict: Verdict,
    found_maps: OnceLock<Vec<Map>>,
    maps: OnceLock<Vec<Map>>,
}

/// What the engine that compared the curves has found.
#[derive(Debug)]
enum Verdict {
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
        let verdict = Verdict::Measured(measure::compare(from, to));
        Ok(Self::new(answers, verdict))
    }

    pub(super) fn proved(answers: [&Answer; 2], found: symm::Comparison) -> Self {
        Self::new(answers.map(Answer::clone), Verdict::Proved(Box::new(found)))
    }

    fn new(answers: [Answer; 2], verdict: Verdict) -> Self {
        Self { answers, verdict, found_maps: OnceLock::new(), maps: OnceLock::new() }
    }

    pub(crate) fn answers(&self) -> [&Answer; 2] {
        self.answers.each_ref()
    }

    pub(crate) fn relation(&self) -> Relation {
        match &self.verdict {
            Verdict::Proved(found) => found.relation(),
            Verdict::Measured(found) => found.relation,
        }
    }

    pub(crate) fn is_alike(&self) -> bool {
        self.difference().is_none()
    }

    /// What tells different curves apart, in words.
    pub(crate) fn difference(&self) -> Option<String> {
        match &self.verdict {
            Verdict::Proved(found) if let symm::Comparison::Different(difference) = &**found => {
                Some(difference.to_string())
            }
            Verdict::Measured(found) if found.relation == Relation::Different => {
                Some("their distance: no similarity brings them within the tolerance".into())
            }
            _ => None,
        }
    }

    /// The tolerance of a measured comparison.
    pub(crate) fn tolerance(&self) -> Option<f64> {
        if let Verdict::Measured(found) = &self.verdict { Some(found.tolerance) } else { None }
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
        match &self.verdict {
            Verdict::Proved(found) => match &**found {
                symm::Comparison::Alike(alike) => alike.infinitely_many(),
                symm::Comparison::Equivalent(found) => found.infinitely_many(),
                symm::Comparison::Different(_) => false,
            },
            Verdict::Measured(found) => found.is_continuous,
        }
    }

    /// The maps in the engine's order, which JSON keeps.
    pub(crate) fn found_maps(&self) -> &[Map] {
        self.found_maps.get_or_init(|| match &self.verdict {
            Verdict::Proved(found) => Map::of_comparison(found, self.answers()),
            Verdict::Measured(found) => {
                let diameter = self.answers[1].measurement().map_or(0.0, |to| to.diameter());
                let noise = |deviation: f64| Noise::new(2.0 * deviation, diameter);
                found.maps.iter().map(|map| Map::measured(map, noise(map.deviation))).collect()
            }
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
