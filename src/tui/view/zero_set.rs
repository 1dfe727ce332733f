//! The Zero set tab: G⁺ = 0 and G⁻ = 0 in the plane of (t, s).

use super::figure;
use super::painter::Painter;
use crate::figure::{Contours, Signs};
use crate::tui::layout::{Pane, rows};
use crate::tui::theme::Tone;

pub(super) fn draw(painter: &mut Painter) {
    let (study, viewpoint) = (&painter.app.study, &painter.app.viewpoint);
    let polynomials = match viewpoint.signs {
        Signs::Both => "G⁺ and G⁻",
        Signs::Plus => "G⁺",
        Signs::Minus => "G⁻",
    };
    let plane = if viewpoint.is_projective() { ", in the projective plane" } else { "" };
    let title = format!("Zero set of {polynomials}{plane}");
    let Some(area) = painter.pane(Pane::Figure, &title) else { return };
    let Some(set) = study.zero_set.get() else {
        let held = study.trace.held().filter(|_| !study.zero_set.is_busy());
        let doing = if held.is_some() { "Space runs the first step" } else { "finding G" };
        return painter.waiting(area, doing, study.zero_set.error().or(study.trace.failure()));
    };

    // Contours that were traced for another window still lie where they should.
    let none = Contours::default();
    let traced = study.contours.latest().filter(|((owner, _), _)| owner == set);
    let contours = traced.map_or(&none, |(_, contours)| contours);
    let window = viewpoint.window.unwrap_or_else(|| set.home());
    let (plot, below) = rows(area, area.height.saturating_sub(legend_height(area.width)));
    let grid = figure::screen(painter, plot).zero_set(set, contours, &window, viewpoint.signs);
    figure::paint(painter, plot, &grid);
    figure::legend(painter, below, &grid, |entry| entry.meaning.to_owned());

    let outer = painter.layout.outer(Pane::Figure);
    if let Some(error) = study.trace.failure().or(study.contours.error()) {
        painter.footnote(outer, error, Tone::Bad);
    } else if study.contours.is_busy() {
        painter.footnote(outer, &format!("{} tracing", painter.spinner()), Tone::Muted);
    }
}

/// The same whatever is in sight, so that the plot keeps its size while it is panned.
fn legend_height(width: u16) -> u16 {
    const FULLEST_LEGEND: u16 = 150;
    FULLEST_LEGEND.div_ceil(width).min(3)
}
