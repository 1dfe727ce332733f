//! The Steps tab: each step with its state and time, and the selected value.

use std::time::Duration;

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use super::{table, text, zero_set};
use crate::tui::layout::Pane;
use crate::tui::state::StepRow;
use crate::tui::theme::Tone;
use crate::tui::work::step_job::Stage;

/// As in `0.125 ms`.
const TIME_WIDTH: usize = 8;

pub(super) fn draw(painter: &mut Painter) {
    let run = &painter.app.results.step_run;
    let is_held = run.step_mode() && painter.app.has_exact_steps();
    let mut title =
        if is_held { "Steps, one at a time" } else { "Steps" }.to_owned() + &run.title_suffix();
    if let Some(t0) = run.t0() {
        title += &format!(", with t₀ = {t0}");
    }
    match painter.pane(Pane::Table, &title) {
        Some(area) if run.rows().is_empty() => painter.waiting(area, "analysing", run.failure()),
        Some(area) => list(painter, area, run.rows()),
        None => {}
    }
    text::value(painter);
    zero_set::draw(painter);
}

fn list(painter: &mut Painter, area: Rect, steps: &[StepRow]) {
    let theme = painter.theme;
    let parts = steps.iter().map(|step| step.outline.part.width()).max().unwrap_or(0);
    let title = |StepRow { outline, .. }: &StepRow| {
        theme.spell(format!("{:parts$} {}", outline.part, outline.title).trim_start())
    };
    let widest = steps.iter().map(|step| title(step).width()).max().unwrap_or(0);
    let is_timed = steps.iter().any(|step| step.stage != Stage::Done(None));
    let time_width = if is_timed { TIME_WIDTH + 1 } else { 0 };
    let room = usize::from(area.width).saturating_sub(widest + time_width + 7);
    for (index, step) in steps.iter().enumerate() {
        let (glyph, tone, remark, time) = state(painter, step);
        let time = time.map(duration).unwrap_or_default();
        let spans = vec![
            painter.span(format!("{glyph} "), tone),
            painter.column(&title(step), widest + 2, Tone::Plain),
            painter.column(&remark, room, if tone == Tone::Good { Tone::Plain } else { tone }),
            painter.span(format!("{time:>time_width$}"), Tone::Muted),
        ];
        table::row(painter, area, index, spans);
    }
    table::finish(painter, steps.len());
}

/// The step's glyph and tone, a few words on it, and its time so far.
fn state(painter: &Painter, step: &StepRow) -> (&'static str, Tone, String, Option<Duration>) {
    let theme = painter.theme;
    match step.stage {
        Stage::Waiting => (theme.pick("·", "."), Tone::Muted, String::new(), None),
        Stage::Held => (theme.pick("‖", "="), Tone::Warning, "waits for Space".to_owned(), None),
        Stage::Running { since, progress } => {
            let progress = progress.map(|(done, total)| format!("{done} of {total}"));
            (painter.spinner(), Tone::Accent, progress.unwrap_or_default(), Some(since.elapsed()))
        }
        Stage::Done(took) => {
            let outcome = step.outline.outcome.clone().unwrap_or_default();
            (theme.pick("✓", "+"), Tone::Good, outcome, took)
        }
        Stage::Failed => (theme.pick("✗", "x"), Tone::Bad, "failed".to_owned(), None),
    }
}

fn duration(time: Duration) -> String {
    match time.as_secs_f64() * 1e3 {
        milliseconds @ ..1.0 => format!("{milliseconds:.3} ms"),
        milliseconds @ ..10.0 => format!("{milliseconds:.2} ms"),
        milliseconds @ ..1000.0 => format!("{milliseconds:.0} ms"),
        _ => format!("{:.1} s", time.as_secs_f64()),
    }
}
