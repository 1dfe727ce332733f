//! The steps of a measurement, in words.

use glam::DVec3;

use super::{Detail, PageWriter, StepPage};
use crate::group::Class;
use crate::measure::{Measurement, Trial};
use crate::report::{Style, count};

/// Adds the values of a step, and returns what the step found in a few words.
type Wording = fn(&mut PageWriter, &Measurement) -> String;

/// The title of each step, what it does and why, and how to word what it found.
const STEPS: [(&str, &str, Wording); 6] = [
    (
        "Path",
        "The curve is followed by its arc length $s$. Noise and retracing would lengthen it, so \
         the next two steps leave out what is traced again, and detail below the tolerance.",
        PageWriter::path,
    ),
    (
        "Mismatch",
        "A symmetry acts on arc length as a turn $s ↦ s + c$ or a flip $s ↦ c − s$. For each shift \
         $c$, the mismatch is what the best isometry leaves, as a root mean square.",
        PageWriter::mismatch,
    ),
    (
        "Proposals",
        "Dips of the mismatch propose turns and flips, as the principal axes do. A proposal proves \
         nothing: it only says where to place a group.",
        PageWriter::proposals,
    ),
    (
        "Fits",
        "From the largest down, each group is placed as a whole, with common axes, so that its \
         worst point is nearest the curve. It stays if it deviates clearly less than all larger ones.",
        PageWriter::fits,
    ),
    (
        "Ladder",
        "The groups that stay are the answers as the tolerance rises. The answer is the last one \
         whose deviation is within the tolerance.",
        PageWriter::ladder,
    ),
    (
        "Deviations",
        "Each symmetry gets an upper bound on how far it takes any point off the curve, between the \
         samples too. It is a fraction of the diameter.",
        PageWriter::deviations,
    ),
];

pub(crate) const MEASUREMENT_STEPS: usize = STEPS.len();
/// The page that the plot of the mismatch belongs to.
pub(crate) const MISMATCH_PAGE: usize = 1;
/// A list has at most this many lines, unless the user asks for all.
const LONGEST_LIST: usize = 24;

/// The page of one of the [`MEASUREMENT_STEPS`].
pub(crate) fn measurement_page(
    index: usize,
    measurement: &Measurement,
    style: Style,
    detail: Detail,
) -> StepPage {
    let (title, meaning, write) = STEPS[index];
    let mut writer = PageWriter::new(style, detail, 0);
    let outcome = write(&mut writer, measurement);
    StepPage {
        part: String::new(),
        title: title.to_owned(),
        meaning: style.prose(meaning),
        outcome: Some(style.prose(&outcome)),
        values: if detail == Detail::Outline { Vec::new() } else { writer.values },
    }
}

impl PageWriter {
    /// Adds the first of `total` values by their indices, and a last value that counts the rest.
    fn list(&mut self, total: usize, add: &dyn Fn(&mut Self, usize)) {
        let is_whole = matches!(self.detail, Detail::Expanded(_));
        let shown = if is_whole { total } else { total.min(LONGEST_LIST) };
        (0..shown).for_each(|index| add(self, index));
        if shown < total {
            self.say("more", &format!("And {} more.", total - shown)).has_more = true;
        }
    }

    fn three_digits(&self, value: f64) -> String {
        self.style.estimate(format!("{value:.2e}").parse().unwrap_or(value))
    }

    fn path(&mut self, measurement: &Measurement) -> String {
        let view = measurement.steps();
        let shape = if measurement.is_closed() { "closed" } else { "open" };
        let diameter = self.style.estimate(measurement.diameter());
        let length = self.three_digits(view.length);
        let size = format!(
            "The curve is {shape}, $≈{diameter}$ in diameter, and ${length}$ diameters long."
        );
        self.say("size", &size);
        if view.traced_once < 1.0 {
            let share = (100.0 * view.traced_once).round().clamp(1.0, 99.0);
            let sentence = format!(
                "About {share} percent of it traces the whole curve, and the rest repeats that."
            );
            self.say("retracing", &sentence);
        }
        if view.scale > 0.0 {
            let [scale, seen] = [view.scale, view.seen_length].map(|size| self.three_digits(size));
            self.say(
                "scale",
                &format!("Without detail below ${scale}$, that is ${seen}$ diameters."),
            );
        }
        format!("{shape}, length ${length}$")
    }

    fn mismatch(&mut self, measurement: &Measurement) -> String {
        let (view, mut outcome) = (measurement.steps(), "one flip".to_owned());
        if let [_no_shift, turns @ ..] = &view.mismatch.turns[..] {
            outcome = count(view.samples, "shift");
            let range = |row: &[f64]| {
                let extreme = |pick| row.iter().copied().reduce(pick).unwrap_or(0.0);
                let [least, most] =
                    [f64::min, f64::max].map(|pick| self.three_digits(extreme(pick)));
                format!("from ${least}$ to ${most}$")
            };
            let (turns, flips) = (range(turns), range(&view.mismatch.flips));
            let sentence = format!(
                "Over {outcome} around the loop, it runs {turns} for turns, and {flips} for flips."
            );
            self.say("mismatch", &sentence);
        }
        if let Some(size) = view.reversal.map(|size| self.three_digits(size)) {
            let sentence =
                format!("The one flip that swaps the two ends has the mismatch ${size}$.");
            self.say("ends", &sentence);
        }
        outcome
    }

    fn proposals(&mut self, measurement: &Measurement) -> String {
        let view = measurement.steps();
        if view.mismatch.turns.is_empty() {
            self.say(
                "flip",
                "The ends are apart, so there is no turn, and the flip must swap them.",
            );
            return "the flip".to_owned();
        }
        let folds: Vec<_> = view.folds.iter().take(LONGEST_LIST).map(usize::to_string).collect();
        let turns = match folds.join(", ").as_str() {
            "" => "No turn lies in a dip.".to_owned(),
            n => {
                format!("All turns by multiples of $1/n$ of the length lie in dips for $n = {n}$.")
            }
        };
        self.say("turns", &turns);
        let mut shifts = view.flips.clone();
        shifts.sort_by(f64::total_cmp);
        let shifts: Vec<_> = shifts.iter().map(|shift| format!("{shift:.3}")).collect();
        let flips = match shifts.join(", ").as_str() {
            "" => "No flip lies in a dip.".to_owned(),
            c => format!("The deepest dips of the flips are at $c ≈ {c}$ of the length."),
        };
        self.say("flips", &flips);
        format!("{}, {}", count(folds.len(), "fold"), count(shifts.len(), "flip"))
    }

    fn fits(&mut self, measurement: &Measurement) -> String {
        // One group may be fitted in several places.
        let mut trials: Vec<Trial> = Vec::new();
        for &trial in measurement.trials() {
            match trials.iter_mut().find(|earlier| earlier.group == trial.group) {
                Some(earlier) => earlier.deviation = trial.deviation.or(earlier.deviation),
                None => trials.push(trial),
            }
        }
        self.list(trials.len(), &|page, index| {
            let Trial { group, ceiling, deviation } = trials[index];
            let sentence = match deviation {
                Some(deviation) => {
                    format!("{group} holds within ${}$.", page.style.bound(deviation))
                }
                None => format!("{group} does not get below ${}$.", page.three_digits(ceiling)),
            };
            page.say(&group.to_string(), &sentence).passes = Some(deviation.is_some());
        });
        if trials.is_empty() {
            self.say("none", "No group is worth a fit.");
        }
        let holding = trials.iter().filter(|trial| trial.deviation.is_some()).count();
        format!("{holding} of {} hold", trials.len())
    }

    fn ladder(&mut self, measurement: &Measurement) -> String {
        let (rungs, answer) = (measurement.ladder(), measurement.rung_index());
        self.list(rungs.len(), &|page, index| {
            let (name, from) = (rungs[index].name(), page.style.bound(rungs[index].deviation));
            let mark = if index == answer { ", which is the answer" } else { "" };
            page.say(&name, &format!("From ${from}$ on: {name}{mark}.")).passes =
                Some(index <= answer);
        });
        format!("$≈${} at ${}$", rungs[answer].name(), self.style.estimate(measurement.tolerance()))
    }

    fn deviations(&mut self, measurement: &Measurement) -> String {
        let (rung, style) = (measurement.rung(), self.style);
        let coordinates = |point: DVec3| point.to_array().map(|x| style.estimate(x)).join(", ");
        let what = match rung.class() {
            Class::Group(_) => "an image".to_owned(),
            class => format!("the {class}"),
        };
        let worst = match rung.departure.map(|ends| ends.map(coordinates)) {
            None => "No symmetry of the answer moves any point.".to_owned(),
            Some([image, foot]) => format!(
                "The worst place is where {what} at $≈({image})$ misses the curve at $≈({foot})$."
            ),
        };
        self.say("worst", &worst);
        // The identity is number 1, and is left out.
        let others = measurement.symmetries().get(1..).unwrap_or_default();
        self.list(others.len(), &|page, index| {
            let (number, bound) = (index + 2, style.bound(others[index].map.deviation));
            page.say(&number.to_string(), &format!("Symmetry {number}: at most ${bound}$."));
        });
        format!("at most ${}$", style.bound(rung.deviation))
    }
}
