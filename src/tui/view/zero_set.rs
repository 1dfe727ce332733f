//! The Zero set tab: G⁺ = 0 and G⁻ = 0 in the plane of (t, s), or the graphs of the maps there. For
//! a measured curve, the mismatch against the shift takes their place.

use ratatui::layout::Rect;

use super::figure;
use super::painter::Painter;
use crate::answer::Answer;
use crate::figure::{Contours, MismatchGraph, Role, ZeroSetView};
use crate::tui::content::wrap;
use crate::tui::layout::{Pane, rows};
use crate::tui::theme::Tone;

pub(super) fn draw(painter: &mut Painter) {
    match painter.app.results.answer().filter(|_| painter.app.is_measured()) {
        Some(answer) => mismatch(painter, answer),
        None => zero_set(painter),
    }
}

fn mismatch(painter: &mut Painter, answer: &Answer) {
    let Some(area) = painter.pane(Pane::Figure, "Mismatch against the shift") else { return };
    let why_not = "An open curve has one candidate, its reversal, so there is no shift to vary.";
    match MismatchGraph::of(answer) {
        Some(graph) => _ = figure::chart(painter, area, &|screen| screen.mismatch(graph)),
        None => say(painter, area, why_not, Tone::Plain),
    }
}

fn zero_set(painter: &mut Painter) {
    let (app, results, signs) = (painter.app, &painter.app.results, painter.app.signs());
    let name = results.zero_set().map_or("G", |set| set.name(signs));
    let plane = if app.figures.shows_whole_plane() { ", in ℙ¹×ℙ¹" } else { "" };
    let title = format!("Zero set of {name}{}{plane}", results.step_run.title_suffix());
    let Some(area) = painter.pane(Pane::Figure, &title) else { return };
    let Some(set) = results.zero_set() else {
        // Until the first step has run there is nothing to wait for, and nothing to draw.
        if results.step_run.held().is_none() || results.zero_set.is_busy() {
            let error = results.zero_set.error().or(results.step_run.failure());
            painter.waiting(area, "finding G", error);
        }
        return;
    };

    // Contours that were traced for another window still lie where they should.
    let none = Contours::default();
    let traced = results.contours.latest().filter(|((owner, _), _)| owner == set);
    let contours = traced.map_or(&none, |(_, contours)| contours);
    let window = app.figures.window.unwrap_or_else(|| set.home());
    let selected = (!app.hides_group()).then(|| app.selected_symmetry());
    let view = ZeroSetView { contours, window: &window, signs, selected };
    let grid = figure::chart(painter, area, &|screen| screen.zero_set(set, view));
    let has_branch = grid.legend().iter().any(|entry| entry.role != Role::Abscissa);
    match results.step_run.failure().or(results.contours.error()) {
        Some(error) => say(painter, area, error, Tone::Bad),
        None if has_branch || results.contours.is_busy() || results.step_run.held().is_some() => {}
        None if set.is_empty(signs.first()) => {
            say(painter, area, &format!("{name} is constant"), Tone::Plain)
        }
        None => say(painter, area, "no real branch in view", Tone::Plain),
    }

    if results.contours.is_busy() {
        let outer = painter.layout.outer(Pane::Figure);
        painter.footnote(outer, &format!("{} tracing", painter.spinner()));
    }
}

/// Sets a remark across the middle of the plot.
fn say(painter: &mut Painter, area: Rect, remark: &str, tone: Tone) {
    let remark = painter.theme.spell(remark);
    let below = rows(area, area.height / 3).1;
    for (text, row) in wrap(&remark, area.width.saturating_sub(14).into()).zip(below.rows()) {
        painter.line(row, painter.span(format!(" {text} "), tone).into_centered_line());
    }
}
