//! The steps of a measurement, in words.

use super::{Block, Detail, StepPage, StepValue, Style, count};
use crate::measure::{Form, Measurement, Rung, Trial};

/// What a step found in a few words, and its values.
type Findings = (String, Vec<StepValue>);
type Wording = fn(Words<'_>) -> Findings;

/// The title of each step, what it does and why, and how to word what it found.
const STEPS: [(&str, &str, Wording); 6] = [
    (
        "Path",
        "The curve is followed by its arc length $s$. Noise and retracing would lengthen it, so \
         the next two steps leave out what is traced again, and detail below the tolerance.",
        |words| words.path(),
    ),
    (
        "Mismatch",
        "A symmetry acts on arc length as a turn $s ↦ s + c$ or a flip $s ↦ c − s$. For each shift \
         $c$, the mismatch is what the best isometry leaves, as a root mean square.",
        |words| words.mismatch(),
    ),
    (
        "Proposals",
        "Dips of the mismatch propose turns and flips, as the principal axes do. A proposal proves \
         nothing: it only says where to place a group.",
        |words| words.proposals(),
    ),
    (
        "Fits",
        "From the largest down, each group is placed as a whole, with common axes, so that its \
         worst point is nearest the curve. It stays if it deviates clearly less than all larger ones.",
        |words| words.fits(),
    ),
    (
        "Ladder",
        "The groups that stay are the answers as the tolerance rises. The answer is the last one \
         whose deviation is within the tolerance.",
        |words| words.ladder(),
    ),
    (
        "Deviations",
        "Each symmetry gets an upper bound on how far it takes any point off the curve, between the \
         samples too. It is a fraction of the diameter.",
        |words| words.deviations(),
    ),
];

pub(crate) const MEASUREMENT_STEPS: usize = STEPS.len();
/// The page that the plot of the mismatch belongs to.
pub(crate) const MISMATCH_PAGE: usize = 1;
/// The lines of a list, unless all are asked for.
const LONGEST_LIST: usize = 24;

#[derive(Clone, Copy)]
struct Words<'a> {
    measurement: &'a Measurement,
    style: Style,
    detail: Detail,
}

/// The page of one of the [`MEASUREMENT_STEPS`].
pub(super) fn measurement_page(
    index: usize,
    measurement: &Measurement,
    style: Style,
    detail: Detail,
) -> StepPage {
    let (title, meaning, findings) = STEPS[index];
    let (outcome, values) = findings(Words { measurement, style, detail });
    StepPage {
        part: String::new(),
        title: title.to_owned(),
        meaning: style.prose(meaning),
        outcome: Some(style.prose(&outcome)),
        values: if detail == Detail::Outline { Vec::new() } else { values },
    }
}

impl Words<'_> {
    fn value(self, label: &str, sentence: &str, passes: Option<bool>) -> StepValue {
        let blocks = vec![Block::Sentence(self.style.prose(sentence))];
        StepValue { label: label.to_owned(), blocks, passes, has_more: false }
    }

    /// The first values, and a last one that counts the rest.
    fn list(self, values: impl ExactSizeIterator<Item = StepValue>) -> Vec<StepValue> {
        let shown =
            if matches!(self.detail, Detail::Expanded(_)) { values.len() } else { LONGEST_LIST };
        let rest = values.len().saturating_sub(shown);
        let more = || StepValue {
            has_more: true,
            ..self.value("more", &format!("And {rest} more."), None)
        };
        values.take(shown).chain((rest > 0).then(more)).collect()
    }

    fn rounded(self, value: f64) -> String {
        self.style.estimate(format!("{value:.2e}").parse().unwrap_or(value))
    }

    fn path(self) -> Findings {
        let (measurement, steps) = (self.measurement, self.measurement.steps());
        let shape = if measurement.is_closed() { "closed" } else { "open" };
        let (diameter, length) =
            (self.style.estimate(measurement.diameter()), self.rounded(steps.length));
        let size = format!(
            "The curve is {shape}, $≈{diameter}$ in diameter, and ${length}$ diameters long."
        );
        let mut values = vec![self.value("size", &size, None)];
        if steps.traced_once < 1.0 {
            let share = (100.0 * steps.traced_once).round().clamp(1.0, 99.0);
            let sentence = format!(
                "About {share} percent of it traces the whole curve, and the rest repeats that."
            );
            values.push(self.value("retracing", &sentence, None));
        }
        if steps.scale > 0.0 {
            let (scale, length) = (self.rounded(steps.scale), self.rounded(steps.seen_length));
            let sentence = format!("Without detail below ${scale}$, that is ${length}$ diameters.");
            values.push(self.value("scale", &sentence, None));
        }
        (format!("{shape}, length ${length}$"), values)
    }

    fn mismatch(self) -> Findings {
        let steps = self.measurement.steps();
        let (mut outcome, mut values) = ("one flip".to_owned(), Vec::new());
        if !steps.mismatch.turns.is_empty() {
            outcome = count(steps.samples, "shift");
            let range = |row: &[f64]| {
                let [least, most] =
                    [f64::min, f64::max].map(|pick| row.iter().copied().reduce(pick));
                format!(
                    "from ${}$ to ${}$",
                    self.rounded(least.unwrap_or(0.0)),
                    self.rounded(most.unwrap_or(0.0))
                )
            };
            let (turns, flips) = (range(&steps.mismatch.turns[1..]), range(&steps.mismatch.flips));
            let sentence = format!(
                "Over {outcome} around the loop, it runs {turns} for turns, and {flips} for flips."
            );
            values.push(self.value("mismatch", &sentence, None));
        }
        if let Some(reversal) = steps.reversal {
            let sentence = format!(
                "The one flip that swaps the two ends has the mismatch ${}$.",
                self.rounded(reversal)
            );
            values.push(self.value("ends", &sentence, None));
        }
        (outcome, values)
    }

    fn proposals(self) -> Findings {
        let steps = self.measurement.steps();
        if steps.mismatch.turns.is_empty() {
            let sentence = "The ends are apart, so there is no turn, and the flip must swap them.";
            return ("the flip".to_owned(), vec![self.value("flip", sentence, None)]);
        }
        let folds: Vec<_> = steps.folds.iter().take(LONGEST_LIST).map(usize::to_string).collect();
        let turns = match folds.is_empty() {
            true => "No turn lies in a dip.".to_owned(),
            false => format!(
                "All turns by multiples of $1/n$ of the length lie in dips for $n = {}$.",
                folds.join(", ")
            ),
        };
        let mut shifts = steps.flips.clone();
        shifts.sort_by(f64::total_cmp);
        let shifts: Vec<_> = shifts.iter().map(|shift| format!("{shift:.3}")).collect();
        let flips = match shifts.is_empty() {
            true => "No flip lies in a dip.".to_owned(),
            false => format!(
                "The deepest dips of the flips are at $c ≈ {}$ of the length.",
                shifts.join(", ")
            ),
        };
        let outcome = format!("{}, {}", count(folds.len(), "fold"), count(shifts.len(), "flip"));
        (outcome, vec![self.value("turns", &turns, None), self.value("flips", &flips, None)])
    }

    fn fits(self) -> Findings {
        // One group may be fitted in several places.
        let mut trials: Vec<Trial> = Vec::new();
        for &trial in self.measurement.trials() {
            match trials.iter_mut().find(|earlier| earlier.group == trial.group) {
                Some(earlier) => earlier.deviation = trial.deviation.or(earlier.deviation),
                None => trials.push(trial),
            }
        }
        let value = |trial: &Trial| {
            let sentence = match trial.deviation {
                Some(deviation) => {
                    format!("{} holds within ${}$.", trial.group, self.style.bound(deviation))
                }
                None => {
                    format!("{} does not get below ${}$.", trial.group, self.rounded(trial.ceiling))
                }
            };
            self.value(&trial.group.to_string(), &sentence, Some(trial.deviation.is_some()))
        };
        let mut values = self.list(trials.iter().map(value));
        if values.is_empty() {
            values.push(self.value("none", "No group is worth a fit.", None));
        }
        let holding = trials.iter().filter(|trial| trial.deviation.is_some()).count();
        (format!("{holding} of {} hold", trials.len()), values)
    }

    fn ladder(self) -> Findings {
        let measurement = self.measurement;
        let value = |(index, rung): (usize, &Rung)| {
            let mark = if index == measurement.rung_index() { ", which is the answer" } else { "" };
            let sentence =
                format!("From ${}$ on: {}{mark}.", self.style.bound(rung.deviation), rung.name());
            self.value(&rung.name(), &sentence, Some(index <= measurement.rung_index()))
        };
        let outcome = format!(
            "$≈${} at ${}$",
            measurement.rung().name(),
            self.style.estimate(measurement.tolerance())
        );
        (outcome, self.list(measurement.ladder().iter().enumerate().map(value)))
    }

    fn deviations(self) -> Findings {
        let (rung, style) = (self.measurement.rung(), self.style);
        let bound = style.bound(rung.deviation);
        let point = |point: glam::DVec3| {
            format!("({})", point.to_array().map(|x| style.estimate(x)).join(", "))
        };
        let worst = match (rung.departure, rung.form) {
            (None, _) => "No symmetry of the answer moves any point.".to_owned(),
            (Some([image, foot]), form) => {
                let what = if matches!(form, Form::Group(_)) {
                    "an image".to_owned()
                } else {
                    format!("the {}", rung.name())
                };
                format!(
                    "The worst place is where {what} at $≈{}$ misses the curve at $≈{}$.",
                    point(image),
                    point(foot)
                )
            }
        };
        let each =
            self.measurement.symmetries().iter().enumerate().skip(1).map(|(index, symmetry)| {
                let number = (index + 1).to_string();
                self.value(
                    &number,
                    &format!("Symmetry {number}: at most ${}$.", style.bound(symmetry.deviation)),
                    None,
                )
            });
        (
            format!("at most ${bound}$"),
            [vec![self.value("worst", &worst, None)], self.list(each)].concat(),
        )
    }
}
