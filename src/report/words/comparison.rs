//! A comparison of two curves in sentences.

use super::MapWords;
use super::parameter::Parameters;
use crate::answer::{Comparison, Geometry};
use crate::group::Relation;
use crate::report::{Style, count};

/// What text and the explorer say about a comparison.
#[derive(Clone, Copy)]
pub(crate) struct ComparisonWords<'a> {
    comparison: &'a Comparison,
    style: Style,
}

impl<'a> ComparisonWords<'a> {
    pub(crate) fn new(comparison: &'a Comparison, style: Style) -> Self {
        let curves = comparison.answers();
        Self {
            comparison,
            style: Parameters { curves }.rational_style(style.for_answer(curves[0])),
        }
    }

    pub(crate) fn maps(self) -> MapWords<'a> {
        MapWords::of_comparison(self.comparison, self.style)
    }

    /// "They are similar, with scale √2."
    pub(crate) fn verdict(self) -> String {
        format!("They are {}.", self.relation(self.style))
    }

    /// "similar, with scale 3; 2 maps, both direct".
    pub(crate) fn summary(self) -> String {
        format!("{}; {}", self.relation(self.style.brief()), self.map_count())
    }

    /// How many maps there are, and what the answer holds for.
    pub(crate) fn remarks(self) -> Vec<String> {
        let (style, comparison) = (self.style, self.comparison);
        let maps = comparison.is_alike().then(|| {
            match (comparison.has_infinitely_many(), comparison.found_maps().len()) {
                (true, _) => "There are infinitely many maps; here is one.".to_owned(),
                (false, 1) => format!("There is {}.", self.map_count()),
                (false, _) => format!("There are {}.", self.map_count()),
            }
        });
        let measured = comparison.tolerance().map(|tolerance| {
            let tolerance = style.estimate(tolerance);
            format!("Measured, not proved, at a tolerance of ${tolerance}$ of the diameter.")
        });
        let values = style
            .stated_values(comparison.answers())
            .map(|values| format!("This holds at {values}."));
        let remarks = [maps, measured, values].into_iter().flatten();
        let mut remarks: Vec<_> = remarks.map(|remark| style.prose(&remark)).collect();
        if comparison.is_alike() {
            let curves = comparison.answers();
            let [first, second] =
                curves.map(|curve| Parameters { curves }.tracing_remarks(curve, style));
            let by_role = if first == second {
                vec![("Both", first)]
            } else {
                vec![("First", first), ("Second", second)]
            };
            for (role, own) in by_role {
                remarks.extend(own.iter().map(|remark| format!("{role}: {remark}")));
            }
        }
        remarks
    }

    fn relation(self, style: Style) -> String {
        let comparison = self.comparison;
        let geometry = comparison.answers()[0].geometry();
        let manner = if geometry == Geometry::Affine { "affinely" } else { "projectively" };
        let nearly = if comparison.tolerance().is_some() { "nearly " } else { "" };
        let mirrored = if comparison.is_mirror_only() { ", but only as mirror images" } else { "" };
        style.prose(&match (comparison.difference(), comparison.relation(), comparison.scale()) {
            (Some(difference), ..) if geometry == Geometry::Euclidean => {
                format!("different, told apart by {difference}")
            }
            (Some(difference), ..) => format!("{manner} different, told apart by {difference}"),
            (None, Relation::Similar, Some(scale)) => {
                format!("{nearly}similar, with scale ${}${mirrored}", style.marked_number(scale))
            }
            (None, Relation::Equivalent, _) => format!("{manner} equivalent"),
            _ => format!("{nearly}congruent{mirrored}"),
        })
    }

    /// "2 maps, both opposite".
    fn map_count(self) -> String {
        if self.comparison.has_infinitely_many() {
            return "infinitely many maps".into();
        }
        let maps = self.comparison.found_maps();
        let total = maps.len();
        if self.comparison.scale().is_none() {
            return count(total, "map");
        }
        let all = ["", "", "both "].get(total).unwrap_or(&"all ");
        let kinds = match maps.iter().filter(|map| map.det() > 0).count() {
            0 => format!("{all}opposite"),
            direct if direct == total => format!("{all}direct"),
            direct => format!("{direct} direct and {} opposite", total - direct),
        };
        format!("{}, {kinds}", count(total, "map"))
    }
}
