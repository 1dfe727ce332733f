//! The Steps tab: each step of Symm± with its state and time, and the selected value.

use std::time::Duration;

use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use super::{table, text, zero_set};
use crate::symm::Step;
use crate::tui::content::{outcome, step_name};
use crate::tui::layout::Pane;
use crate::tui::state::Stage;
use crate::tui::theme::Tone;

/// As in `0.125 ms`.
const TIME_WIDTH: usize = 8;

pub(super) fn draw(painter: &mut Painter) {
    let trace = &painter.app.study.trace;
    let mut title = if trace.step_mode() { "Steps, one at a time" } else { "Steps" }.to_owned();
    if let Some(t0) = trace.t0() {
        title += &format!(", with t₀ = {t0}");
    }
    if let Some(area) = painter.pane(Pane::Table, &title) {
        let titles = Step::ALL.map(|step| step_name(step, painter.theme.notation()));
        let widest = titles.iter().map(|title| title.width()).max().unwrap_or(0);
        let room = usize::from(area.width).saturating_sub(widest + TIME_WIDTH + 8);
        for (index, title) in titles.iter().enumerate() {
            let spans = step_row(painter, index, painter.column(title, widest, Tone::Plain), room);
            table::row(painter, area, index, spans);
        }
        table::finish(painter, Step::ALL.len());
    }
    text::value(painter);
    zero_set::draw(painter);
}

fn step_row(
    painter: &Painter,
    index: usize,
    title: Span<'static>,
    room: usize,
) -> Vec<Span<'static>> {
    let (trace, theme) = (&painter.app.study.trace, painter.theme);
    let (glyph, tone, remark, time) = match trace.stages()[index] {
        Stage::Waiting => (theme.pick("·", "."), Tone::Muted, String::new(), None),
        Stage::Held => (theme.pick("‖", "="), Tone::Warning, "waits for Space".to_owned(), None),
        Stage::Running { since, progress } => {
            let progress = progress.map(|(done, total)| format!("{done} of {total}"));
            (painter.spinner(), Tone::Accent, progress.unwrap_or_default(), Some(since.elapsed()))
        }
        Stage::Done(took) => {
            let found = trace.after(index).and_then(|steps| outcome(Step::ALL[index], steps));
            (theme.pick("✓", "+"), Tone::Good, found.unwrap_or_default(), Some(took))
        }
        Stage::Failed => (theme.pick("✗", "x"), Tone::Bad, "failed".to_owned(), None),
    };
    let time = time.map(duration).unwrap_or_default();
    vec![
        painter.span(format!("{glyph} "), tone),
        title,
        "  ".into(),
        painter.column(&remark, room, if tone == Tone::Good { Tone::Plain } else { tone }),
        painter.span(format!(" {time:>TIME_WIDTH$}"), Tone::Muted),
    ]
}

fn duration(time: Duration) -> String {
    match time.as_secs_f64() * 1e3 {
        milliseconds @ ..1.0 => format!("{milliseconds:.3} ms"),
        milliseconds @ ..10.0 => format!("{milliseconds:.2} ms"),
        milliseconds @ ..1000.0 => format!("{milliseconds:.0} ms"),
        _ => format!("{:.1} s", time.as_secs_f64()),
    }
}
