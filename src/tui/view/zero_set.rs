//! The Zero set tab: G⁺ = 0 and G⁻ = 0 in the plane of (t, s).

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::figure;
use super::painter::{Painter, row_of};
use crate::figure::{Contours, Grid, Role, Screen, Signs};
use crate::symm::Sign;
use crate::tui::content::wrap;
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
        // Until the first step has run there is nothing to wait for, and nothing to draw.
        if study.trace.held().is_none() || study.zero_set.is_busy() {
            painter.waiting(area, "finding G", study.zero_set.error().or(study.trace.failure()));
        }
        return;
    };

    // Contours that were traced for another window still lie where they should.
    let none = Contours::default();
    let traced = study.contours.latest().filter(|((owner, _), _)| owner == set);
    let contours = traced.map_or(&none, |(_, contours)| contours);
    let window = viewpoint.window.unwrap_or_else(|| set.home());
    let has_branch =
        plot(painter, area, |screen| screen.zero_set(set, contours, &window, viewpoint.signs, None));
    let failure = study.trace.failure().or(study.contours.error());
    let sign = if viewpoint.signs == Signs::Minus { Sign::Minus } else { Sign::Plus };
    match failure {
        Some(error) => say(painter, area, error, Tone::Bad),
        None if has_branch || study.contours.is_busy() || study.trace.held().is_some() => {}
        None if set.is_empty(sign) => {
            say(painter, area, &format!("{polynomials} is constant"), Tone::Plain)
        }
        None => say(painter, area, "no real branch in view", Tone::Plain),
    }

    if study.contours.is_busy() {
        let outer = painter.layout.outer(Pane::Figure);
        painter.footnote(outer, &format!("{} tracing", painter.spinner()), Tone::Muted);
    }
}

/// Sets a remark across the middle of the plot.
fn say(painter: &mut Painter, area: Rect, remark: &str, tone: Tone) {
    let remark = painter.theme.notation().text(remark);
    for (row, index) in
        wrap(&remark, area.width.saturating_sub(14).into()).zip(usize::from(area.height / 3)..)
    {
        painter.line(
            row_of(area, index),
            Line::from(painter.span(format!(" {row} "), tone)).centered(),
        );
    }
}

/// The plot takes the rows that its legend leaves, which are known only once it is drawn. Returns
/// whether it shows a branch.
fn plot(painter: &mut Painter, area: Rect, draw: impl Fn(Screen) -> Grid) -> bool {
    let with_legend_of = |height: usize| {
        let (above, below) = rows(area, area.height.saturating_sub(height as u16));
        let grid = draw(figure::screen(painter, above));
        let legend = figure::legend(painter, area.width, &grid, |entry| entry.meaning.to_owned());
        (above, below, grid, legend)
    };
    let mut parts = with_legend_of(1);
    if parts.3.len() > 1 {
        parts = with_legend_of(parts.3.len());
    }
    let (above, below, grid, legend) = parts;
    figure::paint(painter, above, &grid);
    figure::paint_legend(painter, below, legend);
    grid.legend().iter().any(|entry| entry.role != Role::Abscissa)
}
