//! What follows from the choices: which panes there are, and what each shows.

use std::sync::Arc;

use super::study::Analysed;
use super::{App, Aspect};
use crate::figure::{Camera, CurveModel, Elements, Signs};
use crate::plot::View;
use crate::symm::{Comparison, Sign, Step};
use crate::tui::content::{self, Part, Quantity, Topic};
use crate::tui::keys::Context;
use crate::tui::layout::{Arrangement, Layout, Pane, Tab};
use crate::tui::work::chores::Export;

const NO_CURVE: &str = "No curve is listed. Esc drops the filter, and n takes a new curve.";
const NO_MARK: &str = "Press m to mark this curve, then select another. This tab says whether the \
    two are congruent, similar or different, gives each map exactly, and draws them together.";
const NO_STEPS: &str = "A point, a line and a circle have infinitely many symmetries, so the \
    steps of Symm± do not apply, and there is no G to draw. Tab 1 describes this one.";

fn trouble(analysed: &Analysed) -> Option<Topic> {
    match analysed.get() {
        Some(outcome) => outcome.as_ref().err().cloned().map(Topic::Refusal),
        None => analysed.error().map(|error| Topic::Failure(error.to_owned())),
    }
}

impl App {
    /// What takes the place of the whole view.
    pub(in crate::tui) fn obstacle(&self) -> Option<Topic> {
        if self.catalog().selected().is_none() {
            return Some(Topic::Hint(NO_CURVE));
        }
        trouble(&self.study.selected).or_else(|| match self.tab {
            Tab::Compare if self.catalog().marked.is_none() => Some(Topic::Hint(NO_MARK)),
            Tab::Compare => trouble(&self.study.marked)
                .or_else(|| self.study.pair.error().map(|error| Topic::Failure(error.to_owned()))),
            Tab::Steps | Tab::ZeroSet if self.has_infinite_group() => Some(Topic::Hint(NO_STEPS)),
            _ => None,
        })
    }

    fn has_infinite_group(&self) -> bool {
        self.study.subject().is_some_and(|subject| subject.analysis.group().is_none())
    }

    pub(in crate::tui) fn arrangement(&self) -> Arrangement {
        let comparison = self.study.pair.get().map(|pair| &pair.comparison);
        match self.tab {
            _ if self.obstacle().is_some() => Arrangement::SummaryAlone,
            Tab::Symmetries if self.has_infinite_group() => Arrangement::SummaryWithFigure,
            Tab::Compare if !matches!(comparison, Some(Comparison::Alike(_))) => {
                Arrangement::SummaryWithFigure
            }
            Tab::Compare if self.table_length() == Some(0) => Arrangement::SummaryWithFigure,
            Tab::Symmetries | Tab::Compare => Arrangement::TableWithFigure,
            Tab::Steps => Arrangement::TableAlone,
            Tab::ZeroSet | Tab::Curve => Arrangement::FigureAlone,
        }
    }

    pub(in crate::tui) fn focus(&self) -> Pane {
        let panes = self.arrangement().panes();
        if panes.contains(&self.chosen_pane) { self.chosen_pane } else { panes[1] }
    }

    pub(in crate::tui) fn layout(&self) -> Layout {
        Layout::new(self.size, self.arrangement(), self.focus(), self.enlarged)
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
            Tab::Symmetries => self.study.symmetries.get().map(Vec::len),
            Tab::Steps => Some(Step::ALL.len()),
            Tab::Compare => self.study.maps.get().map(Vec::len),
            Tab::ZeroSet | Tab::Curve => None,
        }
    }

    /// The names of the selected row's values.
    pub(in crate::tui) fn value_names(&self) -> Vec<&'static str> {
        match self.tab {
            Tab::Symmetries | Tab::Compare => Part::ALL.map(Part::name).into(),
            Tab::Steps => self.quantities().iter().map(|quantity| quantity.name()).collect(),
            Tab::ZeroSet | Tab::Curve => Vec::new(),
        }
    }

    fn quantities(&self) -> Vec<Quantity> {
        content::quantities(Step::ALL[self.choice().cursor.row])
    }

    pub(super) fn summary_topic(&self) -> Option<Topic> {
        self.obstacle().or_else(|| match self.tab {
            Tab::Compare => self.study.pair.get().cloned().map(Topic::Verdict),
            _ => {
                let entry = self.catalog().selected_item()?.entry.clone();
                Some(Topic::Curve(entry, self.study.subject().cloned()))
            }
        })
    }

    pub(super) fn value_topic(&self) -> Option<Topic> {
        let (row, value) = (self.choice().cursor.row, self.choice().value);
        if row >= self.table_length()? {
            return None;
        }
        match self.tab {
            Tab::Symmetries => {
                Some(Topic::Symmetry(self.study.subject()?.clone(), row, Part::ALL[value]))
            }
            Tab::Compare => Some(Topic::Map(self.study.pair.get()?.clone(), row, Part::ALL[value])),
            _ => {
                let trace = &self.study.trace;
                let step = Step::ALL[row];
                Some(match (trace.after(row), trace.failure()) {
                    (Some(steps), _) => {
                        let (steps, quantity) = (steps.clone(), self.quantities()[value]);
                        Topic::Quantity { steps, step, quantity, expanded: self.expanded }
                    }
                    (None, failure) => Topic::Unfinished(step, failure.map(str::to_owned)),
                })
            }
        }
    }

    /// What the user copies or writes: the value pane's, unless the summary has the focus.
    pub(super) fn selected_topic(&self) -> Option<Topic> {
        match self.arrangement() {
            _ if self.focus() == Pane::Summary => self.summary_topic(),
            Arrangement::TableWithFigure | Arrangement::TableAlone => self.value_topic(),
            Arrangement::FigureAlone if self.tab == Tab::ZeroSet => {
                let sign =
                    if self.viewpoint.signs == Signs::Minus { Sign::Minus } else { Sign::Plus };
                let (step, quantity) = (Step::Gcd(sign), Quantity::Gcd);
                let steps = self.study.trace.after_step(step)?.clone();
                Some(Topic::Quantity { steps, step, quantity, expanded: false })
            }
            _ => self.summary_topic(),
        }
    }

    /// The curve, or the two curves, of this tab's figure.
    pub(in crate::tui) fn model(&self) -> Option<&Arc<CurveModel>> {
        if self.tab != Tab::Compare {
            return self.study.model.get();
        }
        // While another map is drawn, the picture for the last one stays.
        let ((pair, _), model) = self.study.together.latest()?;
        (self.study.pair.get() == Some(pair)).then_some(model)
    }

    /// The camera that the user has set for this tab's figure.
    pub(in crate::tui) fn camera(&self) -> Option<Camera> {
        if self.tab == Tab::Compare { self.viewpoint.pair_camera } else { self.viewpoint.camera }
    }

    pub(in crate::tui) fn elements(&self) -> Elements {
        match self.tab {
            Tab::Symmetries if self.viewpoint.all_elements || self.has_infinite_group() => {
                Elements::All
            }
            Tab::Symmetries => Elements::Of(self.choice().cursor.row),
            Tab::Steps => Elements::All,
            Tab::ZeroSet | Tab::Curve | Tab::Compare => Elements::None,
        }
    }

    /// The view as it stands, if there is one.
    pub(super) fn export(&self) -> Option<Export> {
        let entry =
            self.catalog().selected_item().filter(|_| self.obstacle().is_none())?.entry.clone();
        let (mut name, mut model) = (entry.name().to_owned(), None);
        if self.tab == Tab::Compare {
            name = format!("{} and {name}", self.study.pair.get()?.first.entry.name());
            model = Some(self.study.together.get()?.clone());
        }
        let (view, projection) = match (self.tab, self.viewpoint.aspect) {
            (Tab::Steps, _) => (View::Sheet, None),
            (Tab::ZeroSet, _) => (View::ZeroSet, None),
            (Tab::Curve, Aspect::Flat(only)) => (View::Projections, Some(only)),
            _ => (View::Curve, None),
        };
        let shows_figure = !self.layout().outer(Pane::Figure).is_empty() || self.tab != Tab::Steps;
        Some(Export {
            name,
            entry,
            subject: self.study.subject().cloned(),
            model,
            pair: self.study.pair.get().filter(|_| self.tab == Tab::Compare).cloned(),
            view,
            projection,
            camera: self.camera(),
            elements: self.elements(),
            steps: self.study.trace.at_rest().cloned(),
            window: self.viewpoint.window.filter(|_| shows_figure),
            signs: if shows_figure { self.viewpoint.signs } else { Signs::Both },
        })
    }
}
