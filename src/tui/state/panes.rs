//! What follows from the choices: which panes there are, and what each shows.

use super::App;
use crate::answer::{Answer, Geometry};
use crate::report::MISMATCH_PAGE;
use crate::symm::Step;
use crate::tui::content::{StepTopic, Topic};
use crate::tui::keys::Context;
use crate::tui::layout::{Arrangement, ChartNeed, Pane, PaneLayout, Tab};
use crate::tui::work::Status;
use crate::tui::work::step_job::position_of;

const NO_CURVE: &str = "No curve is listed. Esc drops the filter, and n takes a new curve.";
const NO_MARK: &str = "Press m to mark this curve, then select another. This tab says whether the \
    two have one shape, gives each map between them, and draws them together.";
const INFINITE_GROUP: &str = "This curve has infinitely many symmetries, so there are no steps to \
    follow and no branches to draw. Tab 1 describes it.";
const STEPS_ARE_EUCLIDEAN: &str = "The steps of Symm± find isometries, so they belong to the \
    Euclidean geometry. P changes the geometry, and tab 3 shows the graphs of the maps.";

impl App {
    /// What takes the place of the whole view: an error, or why the tab has nothing to show.
    pub(in crate::tui) fn placeholder(&self) -> Option<Topic> {
        if self.catalog().selected().is_none() {
            return Some(Topic::Hint(NO_CURVE));
        }
        let results = &self.results;
        results.selected.failure(&|| self.advice()).or_else(|| match self.tab {
            Tab::Compare if self.catalog().marked.is_none() => Some(Topic::Hint(NO_MARK)),
            Tab::Compare => {
                results.marked.failure(&Vec::new).or_else(|| results.pair.failure(&Vec::new))
            }
            Tab::Steps | Tab::ZeroSet if self.is_measured() => None,
            Tab::Steps | Tab::ZeroSet if self.has_infinite_group() => {
                Some(Topic::Hint(INFINITE_GROUP))
            }
            Tab::Steps if self.geometry() != Geometry::Euclidean => {
                Some(Topic::Hint(STEPS_ARE_EUCLIDEAN))
            }
            _ => None,
        })
    }

    pub(in crate::tui) fn geometry(&self) -> Geometry {
        self.collection.options().geometry
    }

    pub(in crate::tui) fn is_measured(&self) -> bool {
        self.results.answer().is_some_and(|answer| answer.measurement().is_some())
    }

    /// Whether the steps are those of Symm±. They count as such until the answer has come.
    pub(in crate::tui) fn has_exact_steps(&self) -> bool {
        self.results.answer().is_none_or(Answer::has_exact_steps)
    }

    pub(super) fn has_infinite_group(&self) -> bool {
        self.results.answer().is_some_and(|answer| answer.headline().order().is_none())
    }

    /// In step mode no group is shown until the steps have reached that of the selected curve.
    pub(in crate::tui) fn hides_group(&self) -> bool {
        let run = &self.results.step_run;
        run.step_mode()
            && matches!(self.tab, Tab::Steps | Tab::ZeroSet)
            && self.has_exact_steps()
            && !run.settled_steps().is_some_and(|steps| steps.reveals_group())
    }

    /// What the list and the header say of a curve. The selected one may have been adjusted.
    pub(in crate::tui) fn status(&self, item: usize) -> Status {
        if self.catalog().selected() != Some(item) || self.adjustments.overrides.is_empty() {
            self.catalog().items()[item].status
        } else if self.results.selected.is_busy() {
            Status::Pending
        } else {
            Status::of(self.results.answer())
        }
    }

    pub(in crate::tui) fn arrangement(&self) -> Arrangement {
        let is_alike = self.results.pair.value().is_some_and(|pair| pair.comparison.is_alike());
        match self.tab {
            _ if self.placeholder().is_some() => Arrangement::SummaryAlone,
            Tab::Symmetries if self.has_infinite_group() => Arrangement::SummaryWithFigure,
            Tab::Compare if !is_alike || self.table_length() == Some(0) => {
                Arrangement::SummaryWithFigure
            }
            Tab::Symmetries | Tab::Compare => Arrangement::TableWithFigure,
            Tab::Steps => {
                let measurement = self.results.answer().and_then(|answer| answer.measurement());
                Arrangement::Steps(match measurement.is_some_and(|found| found.is_closed()) {
                    true if self.choice().cursor.row == MISMATCH_PAGE => ChartNeed::Selected,
                    true => ChartNeed::Needed,
                    false => ChartNeed::Optional,
                })
            }
            Tab::ZeroSet | Tab::Curve => Arrangement::FigureAlone,
        }
    }

    pub(in crate::tui) fn focus(&self) -> Pane {
        let panes = self.arrangement().panes();
        if panes.contains(&self.chosen_pane) { self.chosen_pane } else { panes[1] }
    }

    pub(in crate::tui) fn layout(&self) -> PaneLayout {
        let top_rows = match self.tab {
            Tab::Steps => self.table_length().unwrap_or(Step::ALL.len()),
            _ => self.summary.essential_rows(),
        };
        PaneLayout::new(self.size, self.arrangement(), self.focus(), self.enlarged, top_rows)
    }

    pub(in crate::tui) fn context(&self) -> Context {
        match (&self.prompt, self.help) {
            (Some(_), _) => Context::Typing,
            (None, Some(_)) => Context::Help,
            (None, None) => Context::Browsing(self.tab, self.focus()),
        }
    }

    /// `None` while the rows are not known.
    pub(super) fn table_length(&self) -> Option<usize> {
        match self.tab {
            Tab::Steps => Some(self.results.step_run.rows().len()).filter(|&rows| rows > 0),
            _ => self.results.table.get().map(|table| table.rows.len()),
        }
    }

    pub(super) fn summary_topic(&self) -> Option<Topic> {
        self.placeholder().or_else(|| match (self.tab, self.results.curve()) {
            (Tab::Compare, _) => self.results.pair.value().cloned().map(Topic::Verdict),
            (_, Some(curve)) => Some(Topic::Curve(curve.clone())),
            (_, None) => Some(Topic::Entry(self.catalog().selected_item()?.entry.clone())),
        })
    }

    pub(super) fn value_topic(&self) -> Option<Topic> {
        let (row, value) = (self.choice().cursor.row, self.choice().value);
        match self.tab {
            _ if row >= self.table_length()? => None,
            Tab::Steps => {
                // A finished step shows what later ones have added to it, such as the factors of G.
                let step = self.step_topic(row, value)?;
                let latest = self.results.step_run.settled_steps().filter(|_| step.steps.is_some());
                let steps = latest.cloned().or(step.steps);
                Some(Topic::Step(StepTopic { steps, expanded: self.expanded, ..step }))
            }
            tab => Some(Topic::Map(self.results.map_owner(tab)?, row, value)),
        }
    }

    fn step_topic(&self, position: usize, value: isize) -> Option<StepTopic> {
        let run = &self.results.step_run;
        let steps = run.rows().get(position)?.steps.clone();
        let failure = run.failure().filter(|_| steps.is_none()).map(str::to_owned);
        let curve = self.results.curve()?.clone();
        Some(StepTopic { curve, position, steps, failure, value, expanded: false })
    }

    /// What the user copies or writes: the value pane's, unless the summary has the focus.
    pub(super) fn selected_topic(&self) -> Option<Topic> {
        match self.arrangement() {
            _ if self.focus() == Pane::Summary => self.summary_topic(),
            Arrangement::TableWithFigure | Arrangement::Steps(_) => self.value_topic(),
            Arrangement::FigureAlone if self.tab == Tab::ZeroSet && self.has_exact_steps() => {
                self.step_topic(position_of(Step::Gcd(self.signs().first())), 0).map(Topic::Step)
            }
            _ => self.summary_topic(),
        }
    }
}
