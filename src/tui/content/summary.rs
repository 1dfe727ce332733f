//! The summary of a curve or of a comparison, or why there is none.

use std::time::Duration;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::PaneText;
use super::values::copied;
use crate::algebra::Cancel;
use crate::answer::{Answer, Comparison};
use crate::diagnostic::Diagnostic;
use crate::library::Entry;
use crate::report::{ComparisonWords, CurveWords, Notation, Style, printable};
use crate::tui::theme::Tone;

/// The user has not asked for the search for more symmetry, so it gets no more time than this.
const UNASKED_SEARCH: Duration = Duration::from_secs(5);

pub(super) fn pending(text: &mut PaneText, entry: &Entry) {
    text.say(Tone::Muted, "Analysing…");
    if let Some(understood) = entry.understood() {
        text.blocks(Tone::Plain, text.style.input(&understood));
    }
}

/// Shows the answer at once, and then what the slower search for more symmetry adds to it.
pub(super) fn curve(text: &mut PaneText, answer: &Answer, show: &dyn Fn(&PaneText)) {
    let words = CurveWords::new(answer, text.style);
    text.say(Tone::Strong, words.verdict());
    if let Some(contradiction) = answer.contradiction() {
        text.say(Tone::Bad, contradiction);
    }
    let mut first = text.clone();
    details(&mut first, answer.entry(), &words);
    show(&first);

    let search = || [words.near_symmetry(), words.larger_group()];
    let remarks = match Cancel::after(UNASKED_SEARCH).run(search) {
        Ok([None, None]) => return *text = first,
        Ok(remarks) => remarks,
        Err(_late) => {
            first.say(Tone::Muted, "The search for more symmetry was too slow to run unasked.");
            return *text = first;
        }
    };
    for (remark, key) in remarks.into_iter().zip(["T measures it.", "P changes the geometry."]) {
        remark.into_iter().for_each(|remark| text.say(Tone::Good, format!("{remark} {key}")));
    }
    details(text, answer.entry(), &words);
}

fn details(text: &mut PaneText, entry: &Entry, words: &CurveWords) {
    text.blocks(Tone::Plain, words.input());
    text.essential_rows = text.len();
    if let Some(note) = entry.note() {
        text.say(Tone::Plain, printable(note.trim()));
    }
    words.remarks().into_iter().for_each(|remark| text.say(Tone::Muted, remark));
    let tags = Some(entry.tags().join(", ")).filter(|tags| !tags.is_empty());
    let facts =
        [("Tags", tags), ("Source", entry.source().map(str::to_owned)), ("In", entry.place())];
    for (label, fact) in facts {
        if let Some(fact) = fact {
            text.say(Tone::Muted, format!("{label}: {}", printable(&fact)));
        }
    }
}

/// The curve as a line that the reader takes again, or in LaTeX as its equations. A drawing or a
/// table has no such line, and gives its verdict.
pub(super) fn copied_curve(answer: &Answer, style: Style) -> String {
    match style.notation {
        Notation::Latex => copied(style, CurveWords::new(answer, style).input()),
        _ => Some(answer.entry().text())
            .filter(|line| !line.is_empty())
            .unwrap_or_else(|| CurveWords::new(answer, style).verdict()),
    }
}

pub(super) fn comparison(text: &mut PaneText, comparison: &Comparison, show: &dyn Fn(&PaneText)) {
    let words = ComparisonWords::new(comparison, text.style);
    text.say(if comparison.is_alike() { Tone::Good } else { Tone::Warning }, words.verdict());
    for (role, answer) in ["First (marked)", "Second"].into_iter().zip(comparison.answers()) {
        let name = printable(answer.entry().name());
        text.say(Tone::Plain, format!("{role}: {name}, {}", answer.headline()));
    }
    text.essential_rows = text.len();
    show(text);
    words.remarks().into_iter().for_each(|remark| text.say(Tone::Muted, remark));
}

pub(super) fn refusal(text: &mut PaneText, diagnostic: &Diagnostic, advice: &[&str]) {
    let rendered = diagnostic.render();
    let lines: Vec<&str> = rendered.lines().collect();
    let carets =
        lines.iter().position(|line| line.trim_start().starts_with("| ") && line.ends_with('^'));
    for (number, line) in lines.iter().enumerate() {
        match carets {
            _ if number == 0 => text.say(Tone::Bad, line),
            Some(carets) if number + 1 == carets => excerpt(text, line, lines[carets]),
            Some(carets) if number == carets => {}
            _ => text.say(Tone::Plain, line),
        }
    }
    text.gap();
    advice.iter().for_each(|sentence| text.say(Tone::Muted, sentence));
}

/// Wrapping would part a line from its carets, so a narrow pane gets the piece around them.
fn excerpt(text: &mut PaneText, source: &str, carets: &str) {
    let room = text.width;
    let fits = source.width().max(carets.len()) <= room;
    let skipped = if fits { 0 } else { carets.find('^').unwrap_or(0).saturating_sub(room / 2) };
    for (tone, line) in [(Tone::Plain, source), (Tone::Bad, carets)] {
        let mut column = 0;
        let in_piece = |letter: &char| {
            column += letter.width().unwrap_or(0);
            (skipped + 1..=skipped + room).contains(&column)
        };
        text.say(tone, line.chars().filter(in_piece).collect::<String>());
    }
}
