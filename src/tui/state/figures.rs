//! What each tab's figure shows, and how keys change that.

use super::cursor::cycled_among;
use super::gesture::Gesture;
use super::{App, CurveView};
use crate::figure::{Camera, CurveModel, Elements, Projection, Scene, Signs};
use crate::plot::View;
use crate::tui::layout::{Pane, Tab};
use crate::tui::output::Export;
use crate::tui::work::Shared;

impl App {
    /// The curve, or the two curves, of this tab's figure.
    pub(in crate::tui) fn model(&self) -> Option<&Shared<CurveModel>> {
        if self.tab != Tab::Compare {
            return self.results.model.get();
        }
        // While another map is drawn, the picture for the last one stays.
        let ((pair, _), model) = self.results.pair_model.latest()?;
        (self.results.pair.value() == Some(pair)).then_some(model)
    }

    /// The camera of this tab's figure, unless it is the figure's own choice.
    pub(in crate::tui) fn camera(&self) -> Option<Camera> {
        let along = || self.model()?.camera_along(self.selected_symmetry());
        match self.tab {
            Tab::Compare => self.figures.pair_camera,
            _ => self.figures.camera.or_else(|| self.figures.looks_along.then(along)?),
        }
    }

    pub(in crate::tui) fn scene(&self) -> Scene {
        let phase = self.figures.playback.phase();
        let shows_all = self.figures.all_elements && phase.is_none() || self.has_infinite_group();
        // The trails of the running points would be lost beside the fundamental piece.
        let fundamental = !self.figures.hides_fundamental_piece && phase.is_none();
        match self.tab {
            Tab::Symmetries if shows_all => Scene { fundamental, ..Elements::All.into() },
            Tab::Symmetries => {
                Scene { elements: Elements::Of(self.selected_symmetry()), phase, fundamental }
            }
            Tab::Steps => Elements::All.into(),
            Tab::ZeroSet | Tab::Curve | Tab::Compare => Elements::None.into(),
        }
    }

    /// The signs that the zero set shows. Some zero sets have only one.
    pub(in crate::tui) fn signs(&self) -> Signs {
        let has_one = self.results.zero_set().is_some_and(|set| !set.has_two_signs());
        if has_one { Signs::Both } else { self.figures.signs }
    }

    /// What the Curve tab shows. A projection in which the curve is flat is left out.
    pub(in crate::tui) fn curve_view(&self) -> CurveView {
        match self.figures.curve_view {
            CurveView::Flat(plane) if !self.projections().contains(&plane) => CurveView::Everything,
            view => view,
        }
    }

    fn projections(&self) -> Vec<Projection> {
        self.model().map_or(Projection::ALL.into(), |model| model.projections())
    }

    pub(super) fn next_view(&mut self) {
        match self.tab {
            Tab::Symmetries => self.figures.all_elements ^= true,
            Tab::Steps => {}
            Tab::ZeroSet => {
                let all = [Signs::Both, Signs::Plus, Signs::Minus];
                self.figures.signs = cycled_among(&all, self.figures.signs, 1);
            }
            Tab::Curve => {
                let flat = self.projections().into_iter().map(CurveView::Flat);
                let views = [CurveView::Everything, CurveView::Space].into_iter().chain(flat);
                self.figures.curve_view =
                    cycled_among(&Vec::from_iter(views), self.curve_view(), 1);
            }
            Tab::Compare => self.figures.carried ^= true,
        }
    }

    pub(super) fn gesture(&mut self, gesture: Gesture) {
        if self.tab == Tab::ZeroSet {
            let window = self.figures.window.or_else(|| Some(self.results.zero_set()?.home()));
            self.figures.window = window.map(|window| gesture.move_window(window));
            return;
        }
        let camera = self.camera().or_else(|| Some(self.model()?.home()));
        let camera = camera.map(|camera| gesture.move_camera(camera));
        if self.tab == Tab::Compare {
            self.figures.pair_camera = camera;
        } else {
            self.figures.camera = camera;
            self.figures.looks_along &= !matches!(gesture, Gesture::Steer(_) | Gesture::Turn(_));
        }
    }

    /// The view as it stands, if there is one.
    pub(super) fn export(&self) -> Option<Export> {
        let entry = self.adjusted_entry().filter(|_| self.placeholder().is_none())?;
        let (mut name, mut pair) = (entry.name().to_owned(), None);
        if self.tab == Tab::Compare {
            let compared = self.results.pair.value()?;
            name = format!("{} and {name}", compared.curves[0].answer.entry().name());
            pair = Some((compared.clone(), self.results.pair_model.get()?.clone()));
        }
        let (view, projection) = match (self.tab, self.curve_view()) {
            (Tab::Steps, _) => (View::Sheet, None),
            (Tab::ZeroSet, _) => (View::ZeroSet, None),
            (Tab::Curve, CurveView::Flat(only)) => (View::Projections, Some(only)),
            _ => (View::Curve, None),
        };
        let shows_figure = !self.layout().outer(Pane::Figure).is_empty() || self.tab != Tab::Steps;
        Some(Export {
            name,
            entry,
            options: self.collection.options(),
            curve: self.results.curve().cloned(),
            pair,
            view,
            projection,
            camera: self.camera(),
            scene: self.scene(),
            steps: self.results.step_run.settled_steps().cloned(),
            window: self.figures.window.filter(|_| shows_figure),
            signs: if shows_figure { self.signs() } else { Signs::Both },
        })
    }
}
